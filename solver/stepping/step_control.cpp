#include "solver/stepping/step_control.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/boundaries/cleaning.hpp"

namespace fluxlab::detail {
namespace {

constexpr double rounding = std::numeric_limits<double>::epsilon();
/// Of the data, in radians or their like. A pulse's total is then right to a quarter of a percent.
double change_per_step(const Integrator& integrator) { return integrator.order > 2 ? 0.25 : 0.1; }
/// Of a step: the length of one that crosses a jump in the data.
constexpr double crossing_share = 1e-9;

}  // namespace

StepControl::StepControl(const Setup& setup, const Settings& settings, const Progress& progress,
                         Subdomain& subdomain, Sources* sources, Team& team)
    : setup_(setup),
      settings_(settings),
      progress_(progress),
      mesh_(settings.mesh(setup)),
      integrator_(settings.scheme.integrator()),
      subdomain_(subdomain),
      sources_(sources),
      team_(team),
      fixed_boundary_speeds_(subdomain.boundaries().speeds()) {
  team.maximise(fixed_boundary_speeds_.fastest);
}

Step StepControl::longest(Field& solution, const Speeds& speeds) {
  if (settings_.dt) return {*settings_.dt, StepBound::fixed};
  const double cfl = settings_.cfl;
  Step step{cfl / crossing_rate(larger(speeds, boundary_speeds_at(progress_.t, solution))), StepBound::cfl};
  step.shorten(cfl / crossing_rate(fan_speeds(solution)), StepBound::fan);
  // A forward Euler stage takes (g Δt)²/2 from the internal energy, so g Δt must stay below the sound speed.
  step.shorten(cfl / integrator_.largest_cfl() /
                   (std::hypot(setup_.gravity[0], setup_.gravity[1]) * speeds.per_celerity),
               StepBound::gravity);
  if (is_driven()) step.shorten(cfl / stiffness(solution), StepBound::source);
  // Sources and boundary data can start a flow in a medium at rest, where the CFL condition sets no bound.
  const double time_scale =
      std::max(setup_.t_end > 0 ? setup_.t_end : settings_.end_time(setup_), progress_.t);
  // For a manufactured flow that bound shrinks as the CFL step does, or it would spoil the measured order.
  const double fewest_steps = setup_.manufactured ? std::max(mesh_.x.cells, mesh_.y.cells) / (4 * cfl) : 100;
  if ((is_driven() || subdomain_.boundaries().vary_in_time()) && time_scale > 0)
    step.shorten(time_scale / fewest_steps, is_driven() ? StepBound::source : StepBound::boundary);
  return step;
}

Step StepControl::towards(double limit, Field& solution, const Speeds& speeds) {
  Step step = longest(solution, speeds);
  const double remaining = (limit - progress_.t) + progress_.t_rounding;
  // A step that reaches the limit to within rounding lands on it as it is, and leaves no sliver.
  const double slack = std::isfinite(limit) ? 8 * rounding * limit : 0;
  const bool lands = step.dt >= remaining - slack;
  if (step.dt > remaining + slack) step.shorten(std::max(remaining, slack), StepBound::output);
  step.lands = lands;
  if (sources_ != nullptr) heed_data(step, StepBound::source);
  if (subdomain_.boundaries().vary_in_time()) heed_data(step, StepBound::boundary);
  if (!settings_.dt) return step;
  if (const auto objection = objection_to(step.dt, solution, speeds)) throw Breakdown(*objection);
  if (is_driven() && step.dt * stiffness(solution) > integrator_.largest_cfl()) step.is_unresolved = true;
  return step;
}

/// A step ends where the data would no longer be smooth over it. A jump gets a very short step to itself.
void StepControl::heed_data(Step& step, StepBound cause) const {
  const double t = progress_.t;
  const double resolution = settings_.dt ? 1 : change_per_step(integrator_);
  const auto is_rough = [&](double from, double to) {
    const Span time = {t + from, t + to};
    return Variation::rough == (cause == StepBound::source
                                    ? sources_->variation_in(time, resolution)
                                    : subdomain_.boundaries().variation_in(time, resolution));
  };
  const double shortest = std::max(crossing_share * step.dt, 64 * rounding * t);
  if (!(step.dt > 4 * shortest) || !is_rough(0, step.dt)) return;
  if (settings_.dt) {
    step.is_unresolved = step.is_unresolved || is_rough(shortest, step.dt - shortest);
    return;
  }
  double smooth = shortest;
  if (!is_rough(0, shortest)) {
    for (double rough = step.dt; rough - smooth > shortest / 2;) {
      const double middle = (smooth + rough) / 2;
      (is_rough(0, middle) ? rough : smooth) = middle;
    }
  } else if (is_rough(2 * shortest, 3 * shortest)) {
    step.is_unresolved = true;
    return;
  }
  step.shorten(smooth, cause);
  step.meets_jump = true;
}

std::optional<std::string> StepControl::objection_to(double dt, Field& solution, const Speeds& speeds) {
  const double cleaning = setup_.equation.cleaning ? cleaning_speed(mesh_, speeds) : 0;
  const Speeds all = larger(larger(speeds, {{cleaning, cleaning}}),
                            larger(boundary_speeds_at(progress_.t, solution), fan_speeds(solution)));
  // In 2-D the two directions' CFL numbers add up, and the shortest wave grows once they pass about 5/4.
  const double both =
      mesh_.dimensions == 2 ? dt * (all[0] / mesh_.x.spacing() + all[1] / mesh_.y.spacing()) : 0;
  const double most = integrator_.largest_cfl();
  const bool alone = beyond_stability(dt, all);
  if (!alone && both <= 1.25 * most) return std::nullopt;
  return fmt::format(
      "at t = {:.6g} the fixed time step {} has a CFL number of {:.3g}{}, and {} allows at most {}",
      progress_.t, settings_.dt.value_or(dt), alone ? dt * crossing_rate(all) : both,
      alone ? "" : " in x and y together", integrator_.name, alone ? most : 1.25 * most);
}

bool StepControl::has_collapsed(const Step& step) const {
  if (!(step.dt > 0 && std::isfinite(step.dt))) return true;
  return !step.lands && !step.meets_jump && step.dt < (settings_.dt ? 1e-14 : 1e-9) * progress_.t;
}

bool StepControl::allows_boundaries(Step& step, const Stage& stage, const Field& solution) {
  if (!subdomain_.boundaries().vary_in_time()) return true;
  const double t = progress_.t + stage.time * step.dt;
  const Speeds speeds = boundary_speeds_at(t, solution);
  if (!beyond_stability(step.dt, speeds)) return true;
  if (settings_.dt) {
    throw Breakdown(fmt::format(
        "at t = {:.6g} a state on the boundary gives the fixed time step {} a CFL number of {:.3g}, and {} "
        "allows at most {}",
        t, *settings_.dt, step.dt * crossing_rate(speeds), integrator_.name, integrator_.largest_cfl()));
  }
  step.shorten(step.dt / 2, StepBound::boundary);
  return false;
}

bool StepControl::allows_sources(Step& step, const Stage& stage, const Field& from) {
  // A predictor looks to the end of the step. If it stopped on a switch, its corrector would never move.
  const double reach = integrator_.stages.back().from_base && stage.time < 1 ? 1 - stage.time : stage.step;
  Sources::Switches found;
  team_.together(
      [&] { found = sources_->heed_switches(from, progress_.t + stage.time * step.dt, reach * step.dt); });
  std::array most = {static_cast<double>(found.halvings), static_cast<double>(found.met)};
  team_.maximise(most);
  const auto [halvings, met] = most;
  // A tableau mixes rates with weights of both signs, so rates that each stop at the switch can overshoot it.
  if (met > 0 && integrator_.is_from_tableau()) {
    throw Breakdown(
        fmt::format("at t = {:.6g} the source switches within a step, which {} cannot follow: use ssprk3",
                    progress_.t, integrator_.name));
  }
  if (met > 0) step.switches_met += team_.total(found.met);
  if (halvings == 0) return true;
  if (settings_.dt) return step.is_unresolved = true;
  step.shorten(step.dt / std::exp2(halvings), StepBound::source);
  return false;
}

bool StepControl::allows_result(Step& step, const Speeds& speeds) {
  if (!is_driven() || settings_.dt || !beyond_stability(step.dt / 2, speeds)) return true;
  step.shorten(step.dt / 2, StepBound::source);
  return false;
}

Speeds StepControl::boundary_speeds_at(double t, const Field& solution) {
  Boundaries& boundaries = subdomain_.boundaries();
  if (!boundaries.vary_in_time() && !boundaries.have_parts()) return fixed_boundary_speeds_;
  std::pair<Speeds, SideCounts> parts = {};
  team_.together([&] {
    boundaries.move_to(t);
    if (boundaries.have_parts()) parts = boundaries.survey_parts(solution, subdomain_.threads());
  });
  if (t == progress_.t) side_events_ = parts.second;
  Speeds speeds = larger(boundaries.speeds(), parts.first);
  team_.maximise(speeds.fastest);
  return speeds;
}

void StepControl::count_side_events(SideCounts& counts) const {
  if (!subdomain_.boundaries().have_parts()) return;
  constexpr std::size_t kinds = side_event_names.size();
  std::array<double, side_names.size() * kinds> met{};
  for (std::size_t k = 0; k < met.size(); ++k)
    met[k] = static_cast<double>(side_events_[k / kinds][k % kinds]);
  team_.maximise(met);
  for (std::size_t k = 0; k < met.size(); ++k) counts[k / kinds][k % kinds] += met[k] > 0 ? 1 : 0;
}

/// Where the flux is not convex, a fan between two cells can be faster than either.
Speeds StepControl::fan_speeds(Field& solution) {
  if (setup_.equation.is_convex()) return {};
  Speeds speeds = subdomain_.speeds_between_cells(solution);
  team_.maximise(speeds.fastest);
  return speeds;
}

/// Cells that the fastest wave crosses in unit time.
double StepControl::crossing_rate(const Speeds& speeds) const {
  return std::max(speeds[0] / mesh_.x.spacing(), mesh_.dimensions == 2 ? speeds[1] / mesh_.y.spacing() : 0);
}

bool StepControl::beyond_stability(double dt, const Speeds& speeds) const {
  return dt * crossing_rate(speeds) > integrator_.largest_cfl() * (1 + 1e-9);
}

bool StepControl::is_driven() const {
  return sources_ != nullptr || (setup_.is_balance_law() && setup_.equation.has_explicit_source());
}

double StepControl::stiffness(const Field& solution) {
  double rate = 0;
  team_.together([&] {
    rate = subdomain_.stiffness(solution) +
           (sources_ != nullptr ? sources_->stiffness(solution, progress_.t) : 0);
  });
  team_.maximise({&rate, 1});
  return rate;
}

}  // namespace fluxlab::detail
