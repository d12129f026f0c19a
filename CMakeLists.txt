cmake_minimum_required(VERSION 3.22)
project(fluxlab VERSION 0.1.0 DESCRIPTION "Verification and benchmarking of shock-capturing schemes" LANGUAGES C CXX)

set(FLUXLAB_ARCH native CACHE STRING "The CPU to compile for: native, x86-64-v3 (AVX2), x86-64 (SSE2), or any -march")
option(FLUXLAB_PORTABLE "Compile for any x86-64 CPU with AVX2: short for FLUXLAB_ARCH=x86-64-v3" OFF)
option(FLUXLAB_MPI "Use MPI if it and parallel HDF5 are found" ON)
option(FLUXLAB_TESTS "Build the tests" ON)
option(FLUXLAB_BENCHMARKS "Build the benchmarks" ON)
option(FLUXLAB_WERROR "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(solver)
add_subdirectory(verification)
add_subdirectory(studies)
