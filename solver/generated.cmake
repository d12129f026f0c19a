# Writes the two lists that are made at build time: the registry's calls, and the embedded problem files.

set(declarations "")
set(calls "")
foreach(file IN LISTS FLUXLAB_SCHEMES)
  cmake_path(GET file STEM name)
  string(APPEND declarations "void ${name}(Registry&);\n")
  string(APPEND calls "  schemes::${name}(registry);\n")
endforeach()
file(CONFIGURE OUTPUT built_in_schemes.cpp @ONLY CONTENT [[
#include "solver/catalogue/registry.hpp"
namespace fluxlab::schemes {
@declarations@}
void fluxlab::detail::add_built_in_schemes(Registry& registry) {
@calls@}
]])

file(GLOB problem_files CONFIGURE_DEPENDS problems/built_in/*.toml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${problem_files})
list(TRANSFORM problem_files REPLACE "^.*/([^/]*)[.]toml$" "\\1" OUTPUT_VARIABLE problem_names)
list(SORT problem_names COMPARE NATURAL)
set(entries "")
foreach(name IN LISTS problem_names)
  file(READ problems/built_in/${name}.toml text)
  string(APPEND entries "{\"${name}\", R\"toml(${text})toml\"},\n")
endforeach()
file(CONFIGURE OUTPUT embedded_problems.cpp @ONLY CONTENT [[
#include "solver/problems/problem.hpp"
const std::vector<fluxlab::detail::EmbeddedProblem>& fluxlab::detail::embedded_problems() {
static const std::vector<EmbeddedProblem> problems = {
@entries@};
return problems;
}
]])
