# Writes OUTPUT, which holds the text of each of FILES under its name with dashes, for `fluxlab show`.
set(entries "")
foreach(file IN LISTS FILES)
  cmake_path(GET file STEM name)
  file(READ ${file} text)
  # A formula that others share is in a header of the same name. Whoever copies the file wants to edit it too.
  string(REGEX REPLACE "[.]cpp$" ".hpp" header ${file})
  if(NOT header STREQUAL file AND EXISTS ${header})
    file(READ ${header} formula)
    string(REPLACE "#pragma once\n\n" "" formula "${formula}")
    string(REPLACE "#include \"solver/fluxes/${name}.hpp\"\n" "${formula}" text "${text}")
    string(REPLACE "}  // namespace fluxlab::schemes\n\nnamespace fluxlab::schemes {\n" "" text "${text}")
  endif()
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
