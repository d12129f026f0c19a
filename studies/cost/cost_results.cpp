// The results.csv of a cost study.
#include <algorithm>

#include "studies/cost/cost_report.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Cost;
using studies::CostRequest;
using studies::CostRow;
using studies::Feature;
using studies::Run;

std::vector<std::string> run_cells(const CostRow& row) {
  const Run& run = row.timed.run;
  const auto time = [&](double value) { return run.finished() ? exact(value) : ""; };
  const auto norm = [&](double verification::Norms::*which) {
    return row.error ? exact(*row.error.*which) : "";
  };
  return {row.scheme(),
          std::to_string(row.mesh().x.cells),
          time(row.timed.cpu.median),
          norm(&verification::Norms::l1),
          norm(&verification::Norms::l2),
          norm(&verification::Norms::linf),
          time(row.timed.cpu.low),
          time(row.timed.cpu.high),
          time(row.timed.repeats),
          row.mesh().dimensions == 2 ? std::to_string(row.mesh().y.cells) : "",
          std::to_string(run.outcome.progress.steps),
          std::to_string(run.outcome.threads),
          std::to_string(run.outcome.ranks),
          run.finished() ? "finished" : "failed",
          exact(run.job.settings.cfl)};
}

std::vector<std::string> equal_time_cells(const CostRow& row, const Cost& cost) {
  const std::string ratio = row.timed.run.finished() ? exact(cost.time_ratio(row)) : "";
  const auto& match = row.equal_error;
  if (!match) return {ratio, "", "", ""};
  return {ratio, std::to_string(match->mesh.x.cells), exact(match->cpu_seconds), exact(match->error)};
}

}  // namespace

Table cost_results(const CostRequest& request, const Cost& cost) {
  Table table{{"scheme", "cells", "cpu_seconds", "l1", "l2", "linf", "cpu_low", "cpu_high", "repeats",
               "cells_y", "steps", "threads", "ranks", "status", "cfl"}};
  if (request.equal_time)
    table.header.insert(table.header.end(),
                        {"time_ratio", "equal_error_cells", "equal_error_cpu_seconds", "equal_error_l1"});
  for (std::string name : cost.feature_names()) {
    std::ranges::replace(name, ' ', '_');
    table.header.push_back(name);
  }
  const std::size_t own_columns = table.header.size();
  std::ranges::copy(note_columns(), std::back_inserter(table.header));
  for (const CostRow& row : cost.rows()) {
    auto& cells = table.rows.emplace_back(run_cells(row));
    if (request.equal_time) std::ranges::copy(equal_time_cells(row, cost), std::back_inserter(cells));
    for (const Feature& feature : row.features) cells.push_back(exact(feature.value));
    cells.resize(own_columns);
    std::ranges::copy(note_cells(row.timed.run, row.error.has_value(), row.uncertainty),
                      std::back_inserter(cells));
  }
  return table;
}

}  // namespace fluxlab::report
