#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "solver/base/errors.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/speed/speed_report.hpp"

namespace fluxlab::studies {
namespace {

/// Google Benchmark's JSON, with each repetition's counters.
void read_samples(const Path& path, report::Benchmarks& benchmarks) {
  try {
    const auto json = nlohmann::json::parse(detail::read_file(path, 64 << 20));
    benchmarks.machine = json.at("context").at("fluxlab");
    for (const auto& run : json.at("benchmarks")) {
      if (run.at("run_type") != "iteration" || run.contains("error_occurred")) continue;
      const std::string name = run.at("run_name");
      auto& counters = benchmarks.samples[name.substr(0, name.find('/'))];
      for (const char* counter : {"rate", "ratio", "operations"}) {
        if (run.contains(counter)) counters[counter].push_back(run.at(counter));
      }
    }
  } catch (const nlohmann::json::exception& error) {
    throw InputError(
        fmt::format("{} is not the JSON output of fluxlab's benchmarks ({})", path.string(), error.what()));
  }
}

int bench_report(const Arguments& arguments) {
  if (arguments.operands.empty()) throw InputError("name the JSON files that the benchmarks wrote");
  report::Benchmarks benchmarks;
  for (const std::string& file : arguments.operands) read_samples(file, benchmarks);
  report::write_speed(benchmarks, prepare_study(arguments, "speed").path(), arguments.command_line);
  return 0;
}

}  // namespace

Command bench_report_command() {
  return {.name = "bench-report",
          .summary = "Turn the benchmarks' output into a report",
          .operand = "FILE...",
          .operand_help = "JSON files from the benchmarks, as `./run bench` writes them",
          .options = {{"--out", "DIR", "Where the output goes (default: out/speed)"}},
          .examples = {"bench-report out/benchmarks/*.json --out reports/speed"},
          .run = bench_report};
}

}  // namespace fluxlab::studies
