#include "studies/report/cost_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "studies/cost/equal_time.hpp"
#include "studies/report/document.hpp"
#include "studies/report/map_plot.hpp"
#include "studies/report/text.hpp"

namespace fluxlab::report {
namespace {

using studies::Cost;
using studies::CostRequest;
using studies::CostRow;
using studies::Feature;
using studies::Run;

std::vector<CostRow> all_rows(const Cost& cost) {
  std::vector<CostRow> rows;
  for (const auto& series : cost.series) rows.insert(rows.end(), series.begin(), series.end());
  return rows;
}

std::vector<std::string> feature_names(const Cost& cost) {
  std::vector<std::string> names;
  for (const CostRow& row : all_rows(cost)) {
    for (std::size_t f = names.size(); f < row.features.size(); ++f) names.push_back(row.features[f].name);
  }
  return names;
}

double time_ratio(const CostRow& row, const Cost& cost) {
  return row.timed.cpu.median / cost.series[0][0].timed.cpu.median;
}

std::string error_cell(const CostRow& row) {
  if (!row.error) return "too fine for the reference";
  return scientific(row.error->l1) + (row.at_rounding_level ? " (rounding: not ranked)" : "");
}

Table runs_table(const CostRequest& request, const Cost& cost) {
  Table table{{"scheme", "cells", "CPU seconds (quartiles)", "repeats"}};
  if (request.equal_time) table.header.emplace_back("time over the first's");
  if (cost.truth) table.header.push_back("L1 error of " + request.variable_name());
  std::ranges::copy(feature_names(cost), std::back_inserter(table.header));
  for (const CostRow& row : all_rows(cost)) {
    const bool finished = row.timed.run.finished();
    auto& cells = table.rows.emplace_back(
        std::vector{row.scheme(), row.mesh().label(), finished ? with_spread(row.timed.cpu) : "failed"});
    if (!finished) continue;
    cells.push_back(std::to_string(row.timed.repeats));
    const double ratio = time_ratio(row, cost);
    if (request.equal_time)
      cells.push_back(fmt::format(
          "{:.3f}{}", ratio, std::abs(ratio - 1) > studies::equal_time_tolerance ? " (not within 5 %)" : ""));
    if (cost.truth) cells.push_back(error_cell(row));
    for (const Feature& feature : row.features) cells.push_back(brief(feature.value));
  }
  return table;
}

Table ranking_table(const CostRequest& request, const Cost& cost) {
  const auto curves = cost.curves();
  const auto targets =
      request.target_error ? std::vector{*request.target_error} : studies::target_errors(curves);
  Table table{{"rank", "scheme"}};
  if (targets.empty()) return table;
  for (const double target : targets)
    table.header.push_back(fmt::format("seconds to an error of {:.2g}", target));
  std::vector<std::optional<studies::TimeToError>> times;
  times.reserve(curves.size());
  for (const auto& curve : curves) times.push_back(time_to_reach(curve, targets[0]));
  const auto ranks = studies::ranks(times);
  std::vector<std::size_t> order(curves.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [&](std::size_t s) { return times[s] ? times[s]->cpu.median : HUGE_VAL; });
  for (const std::size_t s : order) {
    const auto& mine = times[s];
    const auto ties = std::ranges::count_if(times, [&](const auto& other) {
      return mine && other && !other->upper_bound && other->cpu.ties_with(mine->cpu);
    });
    auto& cells = table.rows.emplace_back(
        std::vector{ranks[s] ? fmt::format("{}{}", ranks[s].value_or(0), ties > 1 ? " (tied)" : "") : "",
                    request.schemes[s].name()});
    for (const double target : targets) {
      const auto time = time_to_reach(curves[s], target);
      cells.push_back(time ? (time->upper_bound ? "at most " : "") + with_spread(time->cpu) : "not reached");
    }
  }
  return table;
}

std::string matched_error_cell(std::optional<double> error, double target) {
  if (!error) return "not run: mesh and time are extrapolated";
  const double miss = *error / target - 1;
  return scientific(*error) + (std::abs(miss) > studies::equal_error_tolerance
                                   ? fmt::format(" (closest found: {:+.1f} %)", 100 * miss)
                                   : "");
}

Table equal_error_table(const Cost& cost) {
  Table table{{"scheme", "cells", "CPU seconds", "time over the first's", "L1 error"}};
  const CostRow& first = cost.series[0][0];
  const double target = first.error.value_or(verification::Norms()).l1;
  for (const CostRow& row : all_rows(cost)) {
    auto match = row.equal_error;
    if (first.error && row.scheme() == first.scheme()) match = {row.mesh(), row.timed.cpu.median, target};
    table.rows.push_back(match ? std::vector{row.scheme(), match->mesh.label(), brief(match->cpu_seconds),
                                             brief(match->cpu_seconds / first.timed.cpu.median),
                                             matched_error_cell(match->error, target)}
                               : std::vector<std::string>{row.scheme(), "no mesh found"});
  }
  return table;
}

std::vector<LinePanel> feature_panels(const Cost& cost) {
  std::vector<LinePanel> panels;
  for (const std::string& name : feature_names(cost)) {
    LinePanel panel{"", {.label = "CPU seconds", .logarithmic = true}, {name}};
    for (const auto& series : cost.series) {
      Curve& curve = panel.curves.emplace_back(Curve{series[0].scheme()});
      for (const CostRow& row : series) {
        if (!row.features.empty()) curve.add(row.timed.cpu.median, row.features[panels.size()].value);
      }
    }
    panels.push_back(std::move(panel));
  }
  return panels;
}

/// Each scheme's finest solution, side by side, and its spectrum.
void show_solutions(Document& document, const CostRequest& request, const Cost& cost, const Path& folder) {
  const Problem& problem = request.problem;
  const std::string& quantity = problem.equation.primitive_names[0];
  std::vector<MapPanel> maps;
  LinePanel profiles{"", {"x"}, {quantity}};
  LinePanel spectra{"",
                    {.label = "waves across the domain", .logarithmic = true},
                    {.label = "kinetic energy", .logarithmic = true}};
  const auto profile = [](const std::string& label, const verification::Solution& s, Curve::Style style) {
    return Curve{label, verification::centres(s.mesh.x), verification::component(s.row(0), 0), style};
  };
  if (cost.truth && problem.mesh.dimensions == 1) {
    const Mesh fine = problem.mesh.with_cells({std::min(2000, 2 * cost.truth->finest_mesh())});
    profiles.curves.push_back(
        profile("reference", cost.truth->on(fine, Sampling::averages), Curve::Style::reference));
  }
  for (const auto& series : cost.series) {
    const CostRow& row = series.back();
    if (!row.timed.run.finished()) continue;
    const auto solution = row.timed.run.solution();
    const std::string label =
        fmt::format("{}, {} cells, {}", row.scheme(), row.mesh().label(), duration(row.timed.cpu.median));
    if (problem.mesh.dimensions == 2) maps.push_back({label, solution});
    if (problem.mesh.dimensions == 1) profiles.curves.push_back(profile(label, solution, Curve::Style::line));
    if (const auto spectrum = studies::measure_spectrum(problem, solution))
      spectra.curves.push_back({label, spectrum->wavenumber, spectrum->energy, Curve::Style::line});
  }
  if (!maps.empty()) draw_maps(folder, "solutions", maps, quantity);
  if (!maps.empty() || draw_lines(folder, "solutions", {profiles}))
    document.figure("solutions", problem.title + ", with each run's CPU time.");
  if (draw_lines(folder, "spectrum", {spectra}))
    document.figure("spectrum", "Kinetic-energy spectra along x.");
}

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
          run.finished() ? "finished" : "failed"};
}

std::vector<std::string> equal_time_cells(const CostRow& row, const Cost& cost) {
  const std::string ratio = row.timed.run.finished() ? exact(time_ratio(row, cost)) : "";
  const auto& match = row.equal_error;
  if (!match) return {ratio, "", "", ""};
  return {ratio, std::to_string(match->mesh.x.cells), exact(match->cpu_seconds), exact(match->error)};
}

}  // namespace

std::string with_spread(const studies::Quartiles& seconds) {
  return fmt::format("{} ({} to {})", brief(seconds.median), brief(seconds.low), brief(seconds.high));
}

std::string timing_method(const Cost& cost) {
  int threads = 1;
  int ranks = 1;
  for (const CostRow& row : all_rows(cost)) {
    threads = std::max(threads, row.timed.run.outcome.threads);
    ranks = std::max(ranks, row.timed.run.outcome.ranks);
  }
  return fmt::format(
      "Times are CPU seconds of the stepping alone, summed over threads and ranks, without waiting. Threads: "
      "{}. Ranks: {}. After a warm-up, the runs took turns in rounds. Short runs ran whole in each round, "
      "side by side, and long ones went a slice further. Where there are rivals, each round is scaled to the "
      "machine's mean pace. The spread is the range between the rounds' quartiles. Two schemes are tied if "
      "their ranges overlap, or their times are within {:.0f} %.",
      threads, ranks, 100 * studies::timing_resolution);
}

LinePanel work_precision_panel(const CostRequest& request, const Cost& cost) {
  LinePanel panel{"",
                  {.label = "CPU seconds", .logarithmic = true},
                  {.label = "L1 error of " + request.variable_name(), .logarithmic = true}};
  const auto curves = cost.curves();
  for (std::size_t s = 0; s < curves.size(); ++s) {
    Curve& curve = panel.curves.emplace_back(Curve{request.schemes[s].name()});
    for (const auto& [error, cpu] : curves[s]) {
      curve.add(cpu.median, error);
      curve.x_spread.emplace_back(cpu.low, cpu.high);
    }
  }
  return panel;
}

Table cost_results(const CostRequest& request, const Cost& cost) {
  Table table{{"scheme", "cells", "cpu_seconds", "l1", "l2", "linf", "cpu_low", "cpu_high", "repeats",
               "cells_y", "steps", "threads", "ranks", "status"}};
  if (request.equal_time)
    table.header.insert(table.header.end(),
                        {"time_ratio", "equal_error_cells", "equal_error_cpu_seconds", "equal_error_l1"});
  for (std::string name : feature_names(cost)) {
    std::ranges::replace(name, ' ', '_');
    table.header.push_back(name);
  }
  for (const CostRow& row : all_rows(cost)) {
    auto& cells = table.rows.emplace_back(run_cells(row));
    if (request.equal_time) std::ranges::copy(equal_time_cells(row, cost), std::back_inserter(cells));
    for (const Feature& feature : row.features) cells.push_back(exact(feature.value));
  }
  return table;
}

void write_cost(const CostRequest& request, const Cost& cost, const Path& folder,
                const std::string& command) {
  Document document((request.equal_time ? "Equal time: " : "Cost: ") + request.problem.title, command);
  const auto show = [&](const std::string& title, const Table& table) {
    if (table.rows.empty()) return;
    document.section(title);
    document.table(table);
    fmt::print("{}:\n{}\n", title, table.plain());
  };
  document.paragraph(fmt::format(
      "At t = {}, with a CFL number of {}. {}", request.settings.end_time(request.problem),
      request.settings.cfl,
      cost.truth
          ? fmt::format("Errors are mean magnitudes, against {}.", cost.truth->description())
          : "There is no exact solution or reference, so features of the flow stand in for an error."));
  if (cost.truth && request.problem.mesh.dimensions == 2 && cost.truth->finest_mesh() < max_cells_per_side) {
    document.paragraph(
        "A finer run is a fair reference only for a flow that converges, which `fluxlab converge` can "
        "check.");
  }
  if (request.equal_time && !cost.truth && !studies::is_unstable_example(request.problem)) {
    const std::string advice =
        "For errors, and the mesh that each rival needs to match the first scheme's, give `--reference N`.";
    document.paragraph(advice);
    fmt::print("{}\n", advice);
  }
  document.paragraph(timing_method(cost));
  if (!request.equal_time) {
    if (draw_lines(folder, "work-precision", {work_precision_panel(request, cost)}))
      document.figure("work-precision", "Error against CPU time. The bars span the quartiles.");
    if (!cost.truth && draw_lines(folder, "features", feature_panels(cost)))
      document.figure("features", "Features of the flow against CPU time.");
    show("Ranking", ranking_table(request, cost));
  }
  show(request.equal_time ? "At equal time" : "Runs", runs_table(request, cost));
  for (const CostRow& row : all_rows(cost)) {
    if (!row.timed.run.finished())
      document.paragraph(fmt::format("**Failed on {} cells:** {}.", row.mesh().label(),
                                     for_markdown(row.timed.run.outcome.failure)));
  }
  if (request.equal_time || !cost.truth) show_solutions(document, request, cost, folder);
  if (request.equal_time && cost.truth) show("At equal error", equal_error_table(cost));
  document.save(folder, cost_results(request, cost));
}

}  // namespace fluxlab::report
