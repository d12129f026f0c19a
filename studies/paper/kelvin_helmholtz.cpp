// Example 8, with its Cesàro means.
#include <fmt/format.h>

#include <algorithm>

#include "studies/paper/plane_examples.hpp"
#include "verification/measures/norms.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

constexpr int levels = 6;
constexpr int first_drawn_mean = 3;
constexpr std::array periodic = {true, true};

/// The mean density difference, on the second one's mesh.
double distance(const Solution& coarse, const Solution& fine) {
  return errors(projected(coarse, fine.mesh.cells(), periodic), fine, Equation::euler(2))[0].error.l1;
}

/// The data repeat every half box in x, so only rounding can make the two halves differ.
double gap_between_halves(const Solution& flow) {
  const auto swapped = [=](int j) {
    verification::Row row = flow.row(j);
    std::ranges::rotate(row, row.begin() + flow.mesh.x.cells / 2);
    return row;
  };
  return distance(flow, {flow.mesh, swapped, flow.sampling});
}

/// `runs` go from coarse to fine, Old then New on each mesh.
void add_cesaro_means(ExampleResult& result, const std::vector<Run>& runs, const PaperOptions& options) {
  Figure figure{"example-8-cesaro",
                fmt::format("Example 8: Cesàro means of the density at t = {}, over meshes that double from "
                            "{} cells, after minmod projection onto the finest.",
                            runs[0].job.end_time(), runs[0].job.mesh().label())};
  std::array<std::vector<Solution>, 2> solutions;
  std::array<std::vector<Solution>, 2> means;
  std::array<std::vector<double>, 2> solution_changes;
  std::array<std::vector<double>, 2> mean_changes;
  std::vector<double> gaps;
  result.tables.emplace_back();
  for (int level = 0; level < levels; ++level) {
    for (int s = 0; s < 2; ++s) {
      const Run& run = runs[2 * level + s];
      solutions[s].push_back(run.solution());
      means[s].push_back(cesaro_mean(solutions[s], periodic));
      if (level < first_drawn_mean) continue;
      figure.maps.push_back(
          {fmt::format("{}, mean up to {}", options.name_of(run), run.job.mesh().label()), means[s][level]});
      solution_changes[s].push_back(
          result.note(run, "change of the density", distance(solutions[s][level - 1], solutions[s][level])));
      mean_changes[s].push_back(
          result.note(run, "change of the mean", distance(means[s][level - 1], means[s][level])));
      result.note(run, "gap between the halves", gap_between_halves(solutions[s][level]));
    }
    if (level >= first_drawn_mean)
      gaps.push_back(result.note(runs[2 * level + 1], "gap to the Old mean",
                                 distance(means[0][level], means[1][level])));
  }
  result.figures.push_back(std::move(figure));
  result.remark =
      "A change is the mean absolute difference from the same on the mesh before. The weight of a new member "
      "alone shrinks a mean's change by 5/6 from the fifth mesh to the sixth, even for means that drift for "
      "ever, so only a ratio well below that shows convergence.\n\n"
      "In exact arithmetic the left and right halves of the box are the same. The gap between their "
      "densities is rounding that the instability has amplified: where it is large, the details hang on the "
      "last bit of the data.";
  const auto last_ratios = [](const auto& changes) {
    return std::minmax({changes[0][2] / changes[0][1], changes[1][2] / changes[1][1]});
  };
  // Convergence at half order would give 0.71.
  result.claims.push_back({"The solutions themselves do not converge",
                           "last change of the density over the one before, the lower of the two schemes'",
                           last_ratios(solution_changes).first,
                           {.low = 0.85},
                           {.low = 0.71}});
  result.claims.push_back({"Their Cesàro means converge",
                           "last change of the mean over the one before, the higher of the two schemes'",
                           last_ratios(mean_changes).second,
                           {.high = (1 - plane_margin) * 5 / 6},
                           {.high = 1 + plane_margin}});
  result.claims.push_back({"The two schemes' means stay apart as meshes are added, which suggests two limits",
                           "gap between the schemes' last means over that two meshes earlier",
                           gaps.back() / gaps.front(),
                           {.low = 1 - plane_margin},
                           {.low = 0.5}});
}

ExampleResult measure(const std::vector<Run>& runs, const PaperOptions& options) {
  ExampleResult result{.runs = runs};
  const std::vector<Run> finest = {runs.end() - 2, runs.end()};
  std::vector<Frame> frames;
  std::vector<Features> features;
  for (const auto snapshot : std::initializer_list<std::optional<std::size_t>>{0, 1, std::nullopt}) {
    for (const Run& run : finest)
      features.push_back(note_features(result, frames.emplace_back(Frame{run, snapshot})));
  }
  result.figures = {
      density_maps(8, frames, "by the Old (left) and New (right) schemes at three times", options),
      spectrum_figure(8, finest, options)};
  result.claims = {more_of("enstrophy", "The New scheme's early vortex streets are more pronounced",
                           features[0], features[1], "New/Old at the first time"),
                   more_of("contact length", "The New scheme's final mixing is much more intricate",
                           features[4], features[5])};
  add_cesaro_means(result, runs, options);
  return result;
}

}  // namespace

Example kelvin_helmholtz_example(const PaperOptions& options) {
  std::vector<Job> jobs;
  for (int level = 0; level < levels; ++level) {
    for (const Scheme& scheme : {options.old_scheme, options.new_scheme}) {
      Job job = options.job("kelvin-helmholtz", scheme, options.scaled(32) << level);
      job.is_coarse_by_design =
          level + 1 < levels;  // The paper's mean starts from meshes far wider than the layer.
      jobs.push_back(level + 1 == levels ? with_snapshots(job, {1, 2.5}) : job);
    }
  }
  return {8, jobs, [=](const RunStore& store) { return measure(get_runs(jobs, store), options); }};
}

}  // namespace fluxlab::studies
