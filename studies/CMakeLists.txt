add_library(fluxlab SHARED
    cli/command.cpp
    cli/command_line.cpp
    cli/shared_options.cpp
    commands/bench_report.cpp
    commands/converge.cpp
    commands/cost.cpp
    commands/league.cpp
    commands/list.cpp
    commands/paper.cpp
    commands/solve.cpp
    commands/verify.cpp
    convergence.cpp
    cost/cost_study.cpp
    cost/equal_time.cpp
    cost/ranking.cpp
    cost/side_by_side.cpp
    cost/spread.cpp
    cost/timing.cpp
    flow_features.cpp
    paper/example.cpp
    paper/implosion.cpp
    paper/kelvin_helmholtz.cpp
    paper/line_examples.cpp
    paper/plane_examples.cpp
    report/card_report.cpp
    report/convergence_report.cpp
    report/cost_figures.cpp
    report/cost_report.cpp
    report/cost_results.cpp
    report/document.cpp
    report/flow_curves.cpp
    report/gnuplot.cpp
    report/league_report.cpp
    report/line_plot.cpp
    report/map_plot.cpp
    report/paper_report.cpp
    report/progress.cpp
    report/run_files.cpp
    report/speed_report.cpp
    report/table.cpp
    report/text.cpp
    run_store.cpp
    truth.cpp)
add_library(fluxlab::fluxlab ALIAS fluxlab)
target_compile_options(fluxlab PRIVATE ${FLUXLAB_NO_OPTIMISATION})
target_precompile_headers(fluxlab PRIVATE ${FLUXLAB_COMMON_HEADERS})
target_link_libraries(fluxlab PUBLIC solver PRIVATE $<BUILD_INTERFACE:verification> CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)

add_executable(program main.cpp)
set_target_properties(program PROPERTIES OUTPUT_NAME fluxlab)
target_link_libraries(program PRIVATE fluxlab)

# These two handle every cell of a field.
set_source_files_properties(report/map_plot.cpp report/run_files.cpp PROPERTIES
  COMPILE_OPTIONS "${FLUXLAB_QUICK_BUILD}" SKIP_PRECOMPILE_HEADERS ON)
