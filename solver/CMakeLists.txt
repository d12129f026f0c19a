include(schemes.cmake)
include(generated.cmake)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     */*.cpp equations/parts/*.cpp)
# Formulas come from schemes.cmake and generated.cmake.
list(FILTER sources EXCLUDE REGEX "^(equations|fluxes|integrators|reconstructions|switches)/[^/]*$")
if(FLUXLAB_HAS_MPI)
  list(REMOVE_ITEM sources parallel/cluster_serial.cpp)
else()
  list(REMOVE_ITEM sources parallel/cluster_mpi.cpp)
endif()
list(APPEND sources ${CMAKE_CURRENT_BINARY_DIR}/built_in_schemes.cpp ${CMAKE_CURRENT_BINARY_DIR}/embedded_problems.cpp)

# These set no run's pace.
set(support "^(base|problems|runs)/|(butcher|diagnosis|eigensystem|equation|guards|parser|registry|scheme|scope|validation|schemes|problems)[.]cpp$")
set(support_sources ${sources})
list(FILTER support_sources INCLUDE REGEX ${support})
list(FILTER sources EXCLUDE REGEX ${support})
set_source_files_properties(runs/build_info.cpp PROPERTIES COMPILE_DEFINITIONS
  "FLUXLAB_VERSION=\"${PROJECT_VERSION}\";FLUXLAB_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} -march=${FLUXLAB_ARCH}\"")
if(FLUXLAB_ARCH STREQUAL x86-64-v3)
  set_source_files_properties(base/cpu_check.cpp PROPERTIES COMPILE_OPTIONS -march=x86-64 COMPILE_DEFINITIONS FLUXLAB_NEEDS_AVX2)
endif()

# A shared library of its own, so that stored runs can be keyed by the code that computed them.
add_library(solver_support OBJECT ${support_sources})
set_target_properties(solver_support PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(solver_support PRIVATE ${FLUXLAB_QUICK_BUILD})
add_library(solver SHARED ${sources} $<TARGET_OBJECTS:solver_support>)
set_target_properties(solver PROPERTIES OUTPUT_NAME fluxlab_solver)
foreach(target solver solver_support)
  fluxlab_compile_together(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PUBLIC ${FLUXLAB_ARITHMETIC_FLAGS} PRIVATE ${FLUXLAB_SELF_BINDING_COMPILE})
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/fluxlab/detail>)
  target_link_libraries(${target}
    PUBLIC $<BUILD_INTERFACE:xsimd>
    PRIVATE Eigen3::Eigen OpenMP::OpenMP_CXX fmt::fmt nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus
            PkgConfig::libxxhash $<BUILD_INTERFACE:fluxlab_hdf5> ${FLUXLAB_SYSTEM_LIBRARIES})
endforeach()
# Each formula is compiled alone, as a user's is.
target_sources(solver PRIVATE ${FLUXLAB_SCHEMES} ${FLUXLAB_EQUATIONS})
# Its calls stay inside it, even where a program brings its own copy of an inline function.
target_link_options(solver PRIVATE ${FLUXLAB_SELF_BINDING_LINK})

# Every file would otherwise spend seconds on reading the same templates.
target_precompile_headers(solver PRIVATE ${FLUXLAB_COMMON_HEADERS} kernels/equation_kernel.hpp kernels/flux_kernel.hpp
                          kernels/reconstruction_kernel.hpp)
