find_package(benchmark REQUIRED)
add_executable(benchmarks instruction_trace.cpp kernels.cpp main.cpp operation_count.cpp peak.cpp plain_water.cpp ranks.cpp
               ratios.cpp steps.cpp)
set_target_properties(benchmarks PROPERTIES OUTPUT_NAME fluxlab_benchmarks)
set_source_files_properties(kernels.cpp main.cpp operation_count.cpp ranks.cpp steps.cpp
  PROPERTIES COMPILE_OPTIONS "${FLUXLAB_QUICK_BUILD}")
# The baseline gets all the help that a compiler can give it.
set_source_files_properties(plain_water.cpp PROPERTIES COMPILE_OPTIONS "-fopenmp-simd;-ffp-contract=fast")
target_link_libraries(benchmarks PRIVATE verification benchmark::benchmark)
add_dependencies(benchmarks program)
