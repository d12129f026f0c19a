# Writes OUTPUT, which holds the text of each of FILES under its name with dashes, for `fluxlab show`.
set(entries "")
foreach(file IN LISTS FILES)
  cmake_path(GET file STEM name)
  string(REPLACE _ - name ${name})
  file(READ ${file} text)
  string(APPEND entries "{\"${name}\", R\"source(${text})source\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"studies/list/sources.hpp\"
const std::map<std::string, std::string_view>& fluxlab::studies::built_in_sources() {
static const std::map<std::string, std::string_view> sources = {
${entries}};
return sources;
}
")
