find_package(benchmark REQUIRED)
add_executable(benchmarks instruction_trace.cpp kernels.cpp main.cpp operation_count.cpp peak.cpp ranks.cpp steps.cpp)
set_target_properties(benchmarks PROPERTIES OUTPUT_NAME fluxlab_benchmarks)
set_source_files_properties(kernels.cpp main.cpp operation_count.cpp ranks.cpp steps.cpp
  PROPERTIES COMPILE_OPTIONS "${FLUXLAB_QUICK_BUILD}")
target_link_libraries(benchmarks PRIVATE verification benchmark::benchmark)
add_dependencies(benchmarks program)
