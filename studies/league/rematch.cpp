#include "studies/league/rematch.hpp"

#include <algorithm>
#include <set>

#include "studies/timing/rounds.hpp"
#include "studies/timing/side_by_side.hpp"

namespace fluxlab::studies {
namespace {

/// Rounds are repeated within about this time. Runs take turns within a round, so even one is fair.
constexpr double seconds_for_rounds = 5;
constexpr double most_rounds = 7;
/// In time. That is a mesh about three times as fine in 2-D.
constexpr double longest_extrapolation = 30;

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

void time_side_by_side(Rematch& rematch, Heats& heats, Observer& observer) {
  const CostRequest& request = rematch.contest->request.cost;
  std::vector<Entrant> entrants;
  std::vector<WorkPoint*> points;
  double seconds = 1e-9;
  for (Heat& heat : rematch.heats) {
    Settings settings = request.settings;
    settings.cfl = heat.cfl;
    for (const std::size_t m : deciding_meshes(heat.curve, rematch.errors)) {
      WorkPoint& point = heat.curve[m];
      entrants.push_back({accuracy_job(request.problem, settings, heat.scheme, request.ladder[m]),
                          point.steps, point.cpu.median});
      points.push_back(&point);
      seconds += point.cpu.median;
    }
  }
  if (entrants.empty()) return;
  const SideBySide runs(std::move(entrants), [&](const Job& job) { return heats.start(job); });
  std::vector<Laps> laps(points.size());
  const auto rounds = static_cast<std::size_t>(std::clamp(seconds_for_rounds / seconds, 1.0, most_rounds));
  hold_rounds(
      laps, [&](std::size_t done) { return done < rounds; },
      [&](std::size_t round) { return runs.time(round, observer); });
  laps = at_even_pace(laps);
  for (std::size_t k = 0; k < laps.size(); ++k)
    points[k]->cpu = seconds_per_step(laps[k]).times(static_cast<double>(points[k]->steps));
}

}  // namespace

const Heat* Rematch::heat_of(const std::string& scheme) const {
  const auto found = std::ranges::find(heats, scheme, [](const Heat& heat) { return heat.scheme.name(); });
  return found != heats.end() ? &*found : nullptr;
}

const Heat* Rematch::fastest(double error) const {
  const auto found =
      std::ranges::min_element(heats, {}, [&](const Heat& heat) { return heat.seconds_to(error); });
  return found != heats.end() && std::isfinite(found->seconds_to(error)) ? &*found : nullptr;
}

std::optional<TimeRatio> time_ratio(const Heat& heat, const Heat& unit, double error) {
  const double seconds = unit.seconds_to(error);
  if (std::isinf(seconds) || heat.curve.empty()) return std::nullopt;
  using enum TimeRatio::Kind;
  if (const auto own = time_to_reach(heat.curve, error))
    return TimeRatio{own->cpu.median / seconds, own->upper_bound ? at_most : measured};
  // The errors are the baseline's own, so without this a far cheaper scheme would lose for a narrow miss.
  const WorkPoint& finest = heat.curve.back();
  const WorkPoint& before = heat.curve[heat.curve.size() > 1 ? heat.curve.size() - 2 : 0];
  const double on_finest = finest.cpu.median / seconds;
  if (finest.error >= before.error || finest.cpu.median <= before.cpu.median)
    return TimeRatio{on_finest, over};
  const double factor = std::pow(finest.cpu.median / before.cpu.median,
                                 std::log(error / finest.error) / std::log(finest.error / before.error));
  return TimeRatio{on_finest * std::min(factor, longest_extrapolation),
                   factor > longest_extrapolation ? over : about};
}

bool same_output(const Heat& a, const Heat& b) {
  const auto [left, right] =
      std::ranges::mismatch(a.curve, b.curve, {}, &WorkPoint::error, &WorkPoint::error);
  return left != a.curve.begin() && (left == a.curve.end() || right == b.curve.end());
}

Rematch hold_rematch(const Contest& contest, const std::vector<Scheme>& schemes,
                     const std::vector<double>& errors, bool measure_cfl, Observer& observer) {
  Rematch rematch{&contest, errors, {}};
  if (!contest.cost.truth) return rematch;
  Heats heats(contest.request.cost, *contest.cost.truth, measure_cfl);
  for (const Scheme& scheme : schemes) {
    // A heat that was cut short in the rounds would pass for one that misses the error.
    const auto known = measure_cfl ? contest.place_of(scheme) : std::nullopt;
    const bool is_whole = known && std::isfinite(contest.finalists[*known].seconds_to(errors.back()));
    const Heat heat = is_whole ? contest.finalists[*known] : heats.run(scheme, errors.back(), HUGE_VAL);
    if (!heat.curve.empty()) rematch.heats.push_back(heat);
  }
  time_side_by_side(rematch, heats, observer);
  return rematch;
}

Rematch final_of(const Contest& contest, const std::vector<double>& errors) {
  Rematch result{&contest, errors, {}};
  const std::vector<WorkCurve> curves = contest.cost.curves();
  for (std::size_t k = 0; k < curves.size(); ++k) {
    if (std::ranges::all_of(contest.cost.series[k],
                            [](const CostRow& row) { return row.timed.run.finished(); }))
      result.heats.push_back({contest.finalists[k].scheme, contest.finalists[k].cfl, curves[k]});
  }
  return result;
}

}  // namespace fluxlab::studies
