# Writes OUTPUT, which holds each of FILES under its name with dashes, as `fluxlab show` prints it: a file of a
# user's, with one header, and in a namespace where it meets no built-in struct.
set(entries "")
foreach(file IN LISTS FILES)
  cmake_path(GET file STEM name)
  file(READ ${file} text)
  if(NOT text MATCHES "\nvoid ${name}\\(")
    continue() # It holds parts that formulas share.
  endif()
  string(REPLACE "#pragma once\n\n" "" text "${text}")
  string(REGEX REPLACE "(#include \"[^\n]*\n)+" "#include <fluxlab/extend.hpp>\n" text "${text}")
  string(REGEX REPLACE "\n// For the variants of .*" "" text "${text}")
  string(REPLACE "(auto& registry)" "(Registry& registry)" text "${text}")
  string(REPLACE "namespace fluxlab::general" "namespace fluxlab::schemes" text "${text}")
  string(REGEX REPLACE "namespace fluxlab( {|\n)" "namespace fluxlab::copied\\1" text "${text}")
  string(REPLACE _ - name ${name})
  string(APPEND entries "{\"${name}\", R\"source(${text})source\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"studies/list/sources.hpp\"
const std::map<std::string, std::string_view>& fluxlab::studies::built_in_sources() {
static const std::map<std::string, std::string_view> sources = {
${entries}};
return sources;
}
")
