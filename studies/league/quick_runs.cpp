#include "studies/league/quick_runs.hpp"

#include <algorithm>
#include <set>

#include "solver/base/errors.hpp"
#include "solver/runs/turns.hpp"
#include "studies/league/noisy_flow.hpp"
#include "studies/timing/rounds.hpp"
#include "studies/timing/side_by_side.hpp"
#include "verification/measures/continued.hpp"

namespace fluxlab::studies {
namespace {

/// A run that needs this many times the usual steps has grown a spurious hot spot.
constexpr double stalling_factor = 10;

/// Cold caches can double the time of so short a run, and the better of two costs little.
constexpr double seconds_worth_repeating = 0.002;
/// Rounds are repeated within about this time. Runs take turns within a round, so even one is fair.
constexpr double seconds_for_rounds = 5;
constexpr double most_rounds = 7;

double cfl_at(std::size_t share, const Scheme& scheme) {
  return std::round(1000 * cfl_shares[share] * scheme.integrator().largest_cfl()) / 1000;
}

/// The meshes on both sides of each error, or else the first, or the last two.
std::set<std::size_t> deciding_meshes(const WorkCurve& curve, const std::vector<double>& errors) {
  std::set<std::size_t> meshes;
  for (const double error : errors) {
    const auto first = static_cast<std::size_t>(
        std::ranges::find_if(curve, [&](const WorkPoint& point) { return point.error <= error; }) -
        curve.begin());
    if (first < curve.size()) meshes.insert(first);
    if (first > 0) meshes.insert(first - 1);
    if (first > 1 && first == curve.size()) meshes.insert(first - 2);
  }
  return meshes;
}

}  // namespace

bool same_output(const Contender& a, const Contender& b) {
  const auto [left, right] =
      std::ranges::mismatch(a.curve, b.curve, {}, &WorkPoint::error, &WorkPoint::error);
  return left != a.curve.begin() && (left == a.curve.end() || right == b.curve.end());
}

double Contender::seconds_to(double error) const {
  const auto time = time_to_reach(curve, error);
  return time ? time->cpu.median : HUGE_VAL;
}

QuickRuns::QuickRuns(const CostRequest& request, Truth truth, bool measure_cfl)
    : problem_(request.problem),
      settings_(request.settings),
      ladder_(request.ladder),
      variable_(request.variable),
      truth_(std::move(truth)),
      measure_cfl_(measure_cfl) {}

Simulation QuickRuns::start(const Job& job) {
  const Simulation& first = [&]() -> const Simulation& {
    const detail::Turn turn;
    return starts_.try_emplace({job.mesh().label(), job.settings.sampling}, job.problem, job.settings)
        .first->second;
  }();
  return verification::continued(first, job.problem, job.settings);
}

Job QuickRuns::job_for(const Scheme& scheme, double cfl, Cells cells) const {
  Settings settings = settings_;
  settings.cfl = cfl;
  return accuracy_job(problem_, settings, scheme, cells);
}

const Solution& QuickRuns::truth_for(const Solution& computed) {
  const detail::Turn turn;
  const std::pair key(computed.mesh.label(), computed.sampling);
  if (!truths_.contains(key)) truths_.emplace(key, remembered(truth_.on(computed.mesh, computed.sampling)));
  return truths_.at(key);
}

std::optional<WorkPoint> QuickRuns::attempt(const Scheme& scheme, double cfl, Cells cells, bool may_halve) {
  const Job job = job_for(scheme, cfl, cells);
  Simulation simulation = start(job);
  const auto crossings = [&] { return static_cast<double>(simulation.progress().steps) * cfl / cells.x; };
  const auto is_healthy = [&](const Progress& progress) {
    return (progress.halved_steps == 0 || may_halve) &&
           (progress.steps <= 100 || crossings() <= stalling_factor * crossings_);
  };
  double seconds = 0;
  try {
    seconds = timed_steps(simulation, job.end_time(), is_healthy).seconds;
  } catch (const Breakdown&) {
    return std::nullopt;
  }
  if (!is_healthy(simulation.progress())) return std::nullopt;
  if (std::isinf(crossings_)) crossings_ = crossings();
  const Solution computed = verification::solution_of(simulation, scheme);
  const auto found = verification::errors(computed, truth_for(computed), problem_.equation)[variable_];
  return WorkPoint{std::max(found.error.l1, found.rounding_level),
                   {seconds, seconds, seconds},
                   simulation.progress().steps};
}

std::optional<WorkPoint> QuickRuns::best_attempt(const Scheme& scheme, double cfl, Cells cells,
                                                 bool may_halve) {
  const auto first = attempt(scheme, cfl, cells, may_halve);
  if (!first || first->cpu.median > seconds_worth_repeating) return first;
  const auto second = attempt(scheme, cfl, cells, may_halve);
  return second && second->cpu.median < first->cpu.median ? second : first;
}

std::size_t QuickRuns::stable_share(const Scheme& scheme) {
  const Cells cells = ladder_[(ladder_.size() - 1) / 3];
  const auto lowest = attempt(scheme, cfl_at(0, scheme), cells, true);
  if (!lowest) return 0;
  const NoisyFlow noisy(start(job_for(scheme, cfl_at(0, scheme), cells)));
  std::size_t stable = 0;
  for (std::size_t unstable = cfl_shares.size(); unstable - stable > 1;) {
    const std::size_t middle = (stable + unstable + 1) / 2;
    const double cfl = cfl_at(middle, scheme);
    const auto point = noisy.stays_quiet(scheme, cfl) ? attempt(scheme, cfl, cells, false) : std::nullopt;
    (point && point->error <= most_error_growth * lowest->error ? stable : unstable) = middle;
  }
  return stable;
}

bool QuickRuns::is_worth_refining(const Contender& contender, const Goal& goal) const {
  const WorkCurve& curve = contender.curve;
  const WorkPoint& last = curve.back();
  if (std::isfinite(contender.seconds_to(goal.error)) || last.cpu.median > goal.seconds) return false;
  if (curve.size() < 2 || std::isinf(goal.seconds)) return true;
  // An error may stall on coarse meshes and then fall fast, so the scheme is given the benefit of the doubt.
  const double refinement = 1.0 * ladder_[curve.size() - 1].x / ladder_[curve.size() - 2].x;
  const double so_far = verification::observed_order(curve[curve.size() - 2].error, last.error, refinement);
  const double order = std::max(3.0, 1 + 1.5 * so_far);
  return last.cpu.median * std::pow(last.error / goal.error, (problem_.mesh.dimensions + 1) / order) <=
         goal.seconds;
}

Contender QuickRuns::run(const Scheme& scheme, const std::vector<Goal>& goals) {
  const detail::OutOfTurn computing;
  // An instability may show on finer meshes alone, and then the scheme starts again one number lower.
  for (std::size_t share = measure_cfl_ ? stable_share(scheme) : 0;; --share) {
    Contender contender{scheme, measure_cfl_ ? cfl_at(share, scheme) : settings_.cfl};
    bool stable = true;
    for (const Cells cells : ladder_) {
      const auto point = best_attempt(scheme, contender.cfl, cells, share == 0);
      stable = point && (share == 0 || contender.curve.empty() ||
                         point->error <= most_error_growth * contender.curve.back().error);
      if (!stable) break;
      contender.curve.push_back(*point);
      if (std::ranges::none_of(goals, [&](const Goal& goal) { return is_worth_refining(contender, goal); }))
        break;
    }
    if (stable) return contender;
    if (share == 0) return {scheme, contender.cfl};
  }
}

void QuickRuns::time_again(std::vector<Contender>& contenders, const std::vector<double>& errors,
                           Observer& observer) {
  std::vector<Entrant> entrants;
  std::vector<WorkPoint*> points;
  double seconds = 1e-9;
  for (Contender& contender : contenders) {
    for (const std::size_t m : deciding_meshes(contender.curve, errors)) {
      WorkPoint& point = contender.curve[m];
      entrants.push_back(
          {job_for(contender.scheme, contender.cfl, ladder_[m]), point.steps, point.cpu.median});
      points.push_back(&point);
      seconds += point.cpu.median;
    }
  }
  if (entrants.empty()) return;
  SideBySide runs(std::move(entrants), [&](const Job& job) { return start(job); });
  std::vector<Laps> laps(points.size());
  const auto rounds = static_cast<std::size_t>(std::clamp(seconds_for_rounds / seconds, 1.0, most_rounds));
  hold_rounds(
      laps, [&](std::size_t done) { return done < rounds; },
      [&](std::size_t round) { return runs.time(round, observer); });
  laps = at_even_pace(laps);
  for (std::size_t k = 0; k < laps.size(); ++k)
    points[k]->cpu = seconds_per_step(laps[k]).times(static_cast<double>(points[k]->steps));
}

}  // namespace fluxlab::studies
