// Examples 1 to 4.
#include <fmt/format.h>

#include <algorithm>

#include "studies/output/flow_curves.hpp"
#include "studies/paper/example.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

using report::Curve;
using report::profile;

/// The reference of the paper's figures has errors of its own, so ours are against a finer one by a third
/// flux.
constexpr int drawn_reference_cells = 4000;
constexpr int error_reference_cells = 16000;
/// About the error reference's own share of an error.
constexpr double margin = 0.02;

struct LineCase {
  std::string problem;
  std::vector<Interval> zooms;
  std::string statement;
  Interval judged = {};  ///< Where the statement applies.
  std::string remark = {};
};

const LineCase& line_case(int number) {
  static const std::vector<LineCase> cases = {
      {"shock-bubble", {{-0.65, -0.1}, {-0.5, -0.4}}, "The New scheme is sharper"},
      {"shock-entropy",
       {{0, 3}},
       "The New scheme is substantially more accurate",
       {},
       "The paper calls this shock Mach 1.1. Its velocity and pressure are those of Mach 1.3, whose density "
       "is 1.515695, not the printed 1.51695. The printed numbers are used."},
      {"stationary-contact", {{0.75, 0.95}}, "The New scheme resolves the contact better", {0.75, 0.85}},
      {"blast-wave",
       {{0.55, 0.85}},
       "The New scheme resolves the second density spike slightly better",
       {0.74, 0.81}}};
  return cases[number - 1];
}

std::vector<double> within(const Curve& curve, const Interval& window) {
  std::vector<double> values;
  for (std::size_t i = 0; i < curve.x.size(); ++i) {
    if (window.contains(curve.x[i])) values.push_back(curve.y[i]);
  }
  return values;
}

/// Σ |ρ - ρ_ref| Δx over the window.
double error_within(const Solution& computed, const Solution& truth, const Interval& window) {
  const auto mine = within(profile("", computed, {}), window);
  const auto theirs = within(profile("", truth, {}), window);
  double sum = 0;
  for (std::size_t i = 0; i < mine.size(); ++i) sum += std::abs(mine[i] - theirs[i]);
  return sum * computed.mesh.x.spacing();
}

std::string span_of(const Interval& window) { return fmt::format("[{}, {}]", window.low, window.high); }

Figure density_figure(int number, const std::vector<Run>& runs) {
  const Axis axis = runs[0].job.mesh().x;
  const auto style = axis.cells > 500 ? Curve::Style::line : Curve::Style::marked;
  const std::vector curves = {profile("Reference", runs[2].solution(), Curve::Style::reference),
                              profile("Old CU (cu)", runs[0].solution(), style),
                              profile("New CU (lcd)", runs[1].solution(), style)};
  Figure figure{fmt::format("example-{}", number),
                fmt::format("Example {}: density at t = {} on {} cells. The reference is the Old scheme on "
                            "{} cells, as in the paper.",
                            number, runs[0].job.end_time(), axis.cells, drawn_reference_cells)};
  figure.lines.push_back(
      {runs[0].job.problem.title, {.label = "x", .range = {{axis.lower, axis.upper}}}, {"density"}, curves});
  for (const Interval& zoom : line_case(number).zooms) {
    figure.lines.push_back(
        {"Zoom at " + span_of(zoom), {.label = "x", .range = {{zoom.low, zoom.high}}}, {"density"}, curves});
  }
  figure.columns = static_cast<int>(figure.lines.size());
  return figure;
}

/// How far the density goes up and down in a window, beyond what the truth does.
double excess_variation(const Solution& computed, const Solution& truth, const Interval& window) {
  const auto back_and_forth = [&](const Solution& solution) {
    const auto values = within(profile("", solution, {}), window);
    return verification::total_variation(values) - std::abs(values.back() - values.front());
  };
  return std::max(0.0, back_and_forth(computed) - back_and_forth(truth));
}

ExampleResult measure(int number, const std::vector<Run>& runs) {
  const LineCase& example = line_case(number);
  const Job& job = runs[0].job;
  const StateFunction exact = verification::exact_solution(job.problem, job.end_time());
  const Solution truth = exact ? verification::sampled(job.problem.equation, exact, job.mesh(),
                                                       job.end_time(), Sampling::averages)
                               : restricted(runs[3].solution(), job.mesh().cells(), Sampling::averages);
  ExampleResult result{.figures = {density_figure(number, runs)}, .runs = {runs.begin(), runs.begin() + 3}};
  result.remark =
      fmt::format("The error is the sum of |ρ − ρ_ref| Δx, against the cell averages of {}. {}",
                  exact ? "the exact solution" : fmt::format("`hllc` on {} cells", error_reference_cells),
                  example.remark);
  const auto new_over_old = [&](const std::string& name, const Interval& window, const auto& measure_of) {
    const double old_value = result.note(runs[0], name, measure_of(runs[0].solution(), truth, window));
    return result.note(runs[1], name, measure_of(runs[1].solution(), truth, window)) / old_value;
  };
  std::string name = "error";
  double ratio = new_over_old(name, {}, error_within);
  if (std::isfinite(example.judged.low)) {
    name += " on " + span_of(example.judged);
    ratio = new_over_old(name, example.judged, error_within);
  }
  result.claims.push_back(below_one(example.statement, name + ", New/Old", ratio, margin));
  if (number == 1) {
    const Interval& contact = example.zooms[1];
    name = "excess variation on " + span_of(contact);
    result.claims.push_back(below_one("The New scheme oscillates less at the contact", name + ", New/Old",
                                      new_over_old(name, contact, excess_variation), margin));
  }
  return result;
}

}  // namespace

Example line_example(int number, const PaperOptions& options) {
  const std::string& problem = line_case(number).problem;
  std::vector jobs = {options.job(problem, "cu"), options.job(problem, "lcd"),
                      options.job(problem, "cu", drawn_reference_cells)};
  if (!jobs[0].problem.riemann) jobs.push_back(options.job(problem, "hllc", error_reference_cells));
  return {number, jobs, [=](const RunStore& store) { return measure(number, get_runs(jobs, store)); }};
}

}  // namespace fluxlab::studies
