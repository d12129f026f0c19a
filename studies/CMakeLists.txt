file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(fluxlab SHARED ${sources})
add_library(fluxlab::fluxlab ALIAS fluxlab)
target_compile_definitions(fluxlab PRIVATE FLUXLAB_BUILDING)
target_compile_options(fluxlab PRIVATE ${FLUXLAB_NO_OPTIMISATION})
target_precompile_headers(fluxlab PRIVATE ${FLUXLAB_COMMON_HEADERS})
target_link_libraries(fluxlab PUBLIC solver PRIVATE $<BUILD_INTERFACE:verification> CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)

add_executable(program main.cpp)
set_target_properties(program PROPERTIES OUTPUT_NAME fluxlab)
target_link_libraries(program PRIVATE fluxlab)

# These two handle every cell of a field.
set_source_files_properties(output/map_images.cpp solve/run_files.cpp PROPERTIES
  COMPILE_OPTIONS "${FLUXLAB_QUICK_BUILD}" SKIP_PRECOMPILE_HEADERS ON)
