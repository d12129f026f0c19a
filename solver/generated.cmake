# Writes what is made at build time: the registry's calls, a source for each equation and general flux, and the embedded problem files.

set(declarations "")
set(calls "")

# Every file in equations/ is one, with a function `void NAME(auto& registry)` or `void NAME(Registry& registry)`.
file(GLOB equation_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} equations/*.hpp equations/*.cpp)
set(FLUXLAB_EQUATIONS "")
foreach(file IN LISTS equation_files)
  file(READ ${file} text)
  if(NOT text MATCHES "void +([A-Za-z0-9_]+) *\\((auto|(fluxlab::)?Registry) *&")
    message(FATAL_ERROR "solver/${file} has no function `void NAME(Registry& registry)` to register its equation")
  endif()
  set(function ${CMAKE_MATCH_1})
  cmake_path(GET file STEM stem)
  string(MAKE_C_IDENTIFIER "add_${stem}_equation" name)
  file(CONFIGURE OUTPUT ${name}.cpp @ONLY CONTENT [[
#include "solver/fluxes/general.hpp"
#include "solver/@file@"
namespace fluxlab::schemes {
void @name@(Registry& registry) { @function@(registry); }
}
]])
  list(APPEND FLUXLAB_EQUATIONS ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endforeach()

foreach(file IN LISTS FLUXLAB_SCHEMES)
  cmake_path(GET file STEM name)
  if(file MATCHES "[.]hpp$")
    file(CONFIGURE OUTPUT ${name}.cpp @ONLY CONTENT [[
#include "solver/@file@"
namespace fluxlab::schemes {
void @name@(Registry& registry) { general::@name@(registry); }
}
]])
    list(TRANSFORM FLUXLAB_SCHEMES REPLACE "^${file}$" ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  endif()
endforeach()

foreach(file IN LISTS FLUXLAB_EQUATIONS FLUXLAB_SCHEMES)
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
