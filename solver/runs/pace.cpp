#include "solver/runs/pace.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fluxlab::detail {
namespace {

constexpr std::int64_t steps_in_a_span = 64;
constexpr std::size_t spans_kept = 3;
/// After a point blast the steps are short too, but they grow faster than this over the spans.
constexpr double least_recovery = 1.05;
/// A strong shock or a focus shortens the step by less.
constexpr double collapse_factor = 30;
/// The times that a wave which set the step would yet cross the mesh. A usual run has under ten, and one at a
/// Mach number of 0.001 some thousands, which are too many only if the step has collapsed.
constexpr double many_crossings = 100;
constexpr double endless_crossings = 1e5;
/// A shorter wait needs no explaining.
constexpr double long_wait_seconds = 10;

double mean_step(const Progress& from, const Progress& to) {
  return (to.t - from.t) / static_cast<double>(to.steps - from.steps);
}

StepBound commonest_bound(const Progress& from, const Progress& to) {
  auto counts = to.steps_set_by;
  std::ranges::transform(counts, from.steps_set_by, counts.begin(), std::minus());
  return static_cast<StepBound>(std::ranges::max_element(counts) - counts.begin());
}

std::string in_words(double seconds) {
  for (const auto& [unit, name] : {std::pair(365 * 86400.0, "years"), std::pair(86400.0, "days"),
                                   std::pair(3600.0, "hours"), std::pair(60.0, "minutes")}) {
    if (seconds >= 2 * unit) return fmt::format("{:.3g} {}", std::round(seconds / unit), name);
  }
  return fmt::format("{:.0f} seconds", seconds);
}

}  // namespace

std::optional<std::string> PaceWatch::collapse_of(Simulation& simulation) {
  const Progress& now = simulation.progress();
  if (is_told_ || job_.settings.dt || now.steps % steps_in_a_span != 0) return std::nullopt;
  marks_.push_back({now, std::chrono::steady_clock::now()});
  if (marks_.size() < 2) return std::nullopt;
  const Mark& before = marks_[marks_.size() - 2];
  const double dt = mean_step(before.progress, now);
  longest_step_ = std::max(longest_step_, dt);
  if (marks_.size() <= spans_kept) return std::nullopt;
  const double earlier_dt = mean_step(marks_[0].progress, marks_[1].progress);
  const std::chrono::duration<double> taken = marks_.back().clock - marks_.front().clock;
  marks_.pop_front();

  const Mesh& mesh = simulation.mesh();
  const double cfl = job_.settings.cfl;
  const double width = std::min(mesh.x.spacing(), mesh.axis(mesh.dimensions - 1).spacing());
  const double usual = std::max(longest_step_, cfl * width / now.scales.speed);
  const double steps_left = (job_.end_time() - now.t) / dt;
  const double crossings = steps_left * cfl / std::max(mesh.x.cells, mesh.y.cells);
  if (dt > least_recovery * earlier_dt ||
      crossings < (dt < usual / collapse_factor ? many_crossings : endless_crossings))
    return std::nullopt;
  double seconds_left = steps_left * taken.count() / (spans_kept * steps_in_a_span);
  team_.maximise({&seconds_left, 1});
  if (seconds_left < long_wait_seconds) return std::nullopt;
  is_told_ = true;
  return fmt::format("at this pace the run would take about {} more, since {}", in_words(seconds_left),
                     simulation.explain_steps(dt, commonest_bound(before.progress, now)));
}

}  // namespace fluxlab::detail
