// Examples 1 to 4.
#include <fmt/format.h>

#include <algorithm>

#include "studies/figures/flow_curves.hpp"
#include "studies/paper/example.hpp"
#include "studies/truth/truth.hpp"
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
constexpr int full_error_reference_cells = 16000;
/// A sixth of the work. It too has every initial jump, and every edge of the judged meshes, on an edge.
constexpr int quick_error_reference_cells = 6400;
/// About the full reference's own share of an error. The quick one moves no ratio by half as much.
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

Figure density_figure(int number, const std::vector<Run>& runs, const PaperOptions& options) {
  const Axis axis = runs[0].job.mesh().x;
  const auto style = axis.cells > 500 ? Curve::Style::line : Curve::Style::marked;
  const auto label = [&](const Run& run) {
    return options.name_of(run) +
           (options.has_papers_schemes() ? " (" + run.job.settings.scheme.name() + ")" : "");
  };
  const std::vector curves = {profile("Reference", runs[2].solution(), Curve::Style::reference),
                              profile(label(runs[0]), runs[0].solution(), style),
                              profile(label(runs[1]), runs[1].solution(), style)};
  Figure figure{
      fmt::format("example-{}", number),
      fmt::format("Example {}: density at t = {} on {} cells. The reference is {} on "
                  "{} cells, as in the paper.",
                  number, runs[0].job.end_time(), axis.cells,
                  options.old_scheme.name() == "cu" ? "the Old scheme" : "cu", drawn_reference_cells)};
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

/// `runs` are the Old and the New scheme's, the drawn reference, and, without an exact solution, that for
/// errors.
ExampleResult measure(int number, const std::vector<Run>& runs, const PaperOptions& options) {
  const LineCase& example = line_case(number);
  const Job& job = runs[0].job;
  const StateFunction exact = verification::exact_solution(job.problem, job.end_time());
  ExampleResult result{.figures = {density_figure(number, runs, options)},
                       .runs = {runs.begin(), runs.begin() + 3}};
  const bool has_points =
      runs[0].solution().sampling == Sampling::centres || runs[1].solution().sampling == Sampling::centres;
  result.remark = fmt::format(
      "The error is the sum of |ρ − ρ_ref| Δx, against the cell averages of {}{}. {}{}",
      exact ? "the exact solution" : fmt::format("`hllc` on {} cells", runs[3].job.mesh().label()),
      has_points ? ", or for A-WENO its point values" : "", example.remark,
      lost_exact_solution(job.problem, job.settings));
  const auto against_truth = [&](const Run& run, const std::string& name, const Interval& window,
                                 const auto& measure_of) {
    const Solution computed = run.solution();
    const Solution truth = exact ? verification::sampled(job.problem.equation, exact, job.mesh(),
                                                         job.end_time(), computed.sampling)
                                 : restricted(runs[3].solution(), job.mesh().cells(), computed.sampling);
    const double value = result.note(run, name, measure_of(computed, truth, window));
    result.tables.back().back().is_error = true;
    return value;
  };
  const auto new_over_old = [&](const std::string& name, const Interval& window, const auto& measure_of) {
    const double old_value = against_truth(runs[0], name, window, measure_of);
    return against_truth(runs[1], name, window, measure_of) / old_value;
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
  std::vector jobs = {options.job(problem, options.old_scheme), options.job(problem, options.new_scheme),
                      options.job(problem, Scheme("cu"), drawn_reference_cells)};
  if (!has_exact_solution(jobs[0].problem, options.settings)) {
    jobs.push_back(options.job(problem, Scheme("hllc"),
                               options.scale < 1 ? quick_error_reference_cells : full_error_reference_cells));
  }
  return {number, jobs, [=](const RunStore& store) {
            std::vector<Run> runs = get_runs({jobs[0], jobs[1]}, store);
            for (const Job& reference : std::span(jobs).subspan(2))
              runs.push_back(store.get_reference(reference));
            return measure(number, runs, options);
          }};
}

}  // namespace fluxlab::studies
