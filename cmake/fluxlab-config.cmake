include(CMakeFindDependencyMacro)
find_dependency(xsimd)
include(${CMAKE_CURRENT_LIST_DIR}/fluxlab-targets.cmake)
# Only its headers: Debian's xsimd target also names xtl, which its package does not bring.
set_property(TARGET fluxlab::solver APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES ${xsimd_INCLUDE_DIRS})

# An unoptimised flux would be a hundred times slower than the built-in ones that it is compared with.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set_property(TARGET fluxlab::fluxlab APPEND PROPERTY INTERFACE_COMPILE_OPTIONS -O3)
endif()
