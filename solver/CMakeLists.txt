include(schemes.cmake)
include(generated.cmake)

set(core_sources
    boundaries.cpp
    equation.cpp
    field.cpp
    guard.cpp
    kernels/cell_kernels.cpp
    parallel/team.cpp
    parallel/threads.cpp
    sampling.cpp
    simulation.cpp
    subdomain.cpp
    sweep.cpp
    tile_queue.cpp)

set(support_sources
    equations/linear.cpp
    io/build_info.cpp
    io/execute.cpp
    io/files.cpp
    io/hdf5.cpp
    io/job.cpp
    io/run_folder.cpp
    io/snapshot.cpp
    names.cpp
    parallel/launcher.cpp
    problems/boundary_reader.cpp
    problems/entry.cpp
    problems/expression_text.cpp
    problems/problem.cpp
    problems/reader.cpp
    problems/scope.cpp
    problems/source_text.cpp
    problems/value_reader.cpp
    registry.cpp
    scheme.cpp
    settings.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/built_in_schemes.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/embedded_problems.cpp)
if(FLUXLAB_HAS_MPI)
  list(APPEND support_sources parallel/cluster_mpi.cpp)
else()
  list(APPEND support_sources parallel/cluster_serial.cpp)
endif()
set_source_files_properties(${support_sources} PROPERTIES COMPILE_OPTIONS "${FLUXLAB_QUICK_BUILD}")
set_source_files_properties(io/build_info.cpp PROPERTIES COMPILE_DEFINITIONS
  "FLUXLAB_VERSION=\"${PROJECT_VERSION}\";FLUXLAB_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} -march=${FLUXLAB_ARCH}\"")
if(FLUXLAB_ARCH STREQUAL x86-64-v3)
  set_source_files_properties(cpu_check.cpp PROPERTIES COMPILE_OPTIONS -march=x86-64 COMPILE_DEFINITIONS FLUXLAB_NEEDS_AVX2)
endif()

# A shared library of its own, so that stored runs can be keyed by the code that computed them.
add_library(solver SHARED cpu_check.cpp ${FLUXLAB_SCHEMES} ${core_sources} ${support_sources})
set_target_properties(solver PROPERTIES OUTPUT_NAME fluxlab_solver)
target_compile_features(solver PUBLIC cxx_std_20)
target_compile_options(solver PUBLIC ${FLUXLAB_ARITHMETIC_FLAGS} PRIVATE -fno-semantic-interposition)
target_include_directories(solver PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/fluxlab/detail>)
target_link_libraries(solver
  PUBLIC $<BUILD_INTERFACE:xsimd>
  PRIVATE Eigen3::Eigen OpenMP::OpenMP_CXX fmt::fmt nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus
          PkgConfig::muparser $<BUILD_INTERFACE:fluxlab_hdf5>)
# Its calls stay inside it, even where a program brings its own copy of an inline function.
target_link_options(solver PRIVATE LINKER:-Bsymbolic-functions)
