#include "solver/engine/simulation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "solver/base/errors.hpp"
#include "solver/engine/choose_scales.hpp"
#include "solver/engine/diagnosis.hpp"
#include "solver/engine/guard.hpp"
#include "solver/engine/sources.hpp"

namespace fluxlab {

using detail::Fault;
using detail::Speeds;

/// The time loop.
class Simulation::Stepper {
 public:
  Stepper(Setup setup, const Settings& settings, detail::Team& team, const detail::Restart* restart)
      : setup_(std::move(setup)), settings_(settings), mesh_(settings.mesh(setup_)), team_(&team) {
    team.together([&] {
      settings.validate(setup_, team.size(), team.ranks_on_machine());
      subdomain_ = std::make_unique<detail::Subdomain>(setup_, settings, team);
      for (int r = 0; r < integrator().registers(); ++r) registers_.push_back(subdomain_->make_field());
      restart != nullptr
          ? restore(*restart)
          : sample_initial_data(setup_, mesh_, subdomain_->rows(), settings.sampling, registers_[0]);
    });
    if (restart == nullptr) progress_.scales = choose_scales(setup_, mesh_, registers_[0], team);
    team.together([&] {
      subdomain_->start(settings, progress_.scales);
      if (detail::Sources::exist_in(setup_))
        sources_.emplace(setup_, mesh_, subdomain_->rows(), settings.scheme, progress_.scales,
                         subdomain_->make_field());
    });
    fixed_boundary_speeds_ = over_team(subdomain_->boundaries().speeds());
    speeds_ = over_team(subdomain_->speeds(registers_[0]));
    if (settings.dt && restart == nullptr) {
      if (const auto complaint = unstable(std::min(*settings.dt, end_time()))) throw InputError(*complaint);
    }
  }

  void step(double limit) {
    const double remaining = (limit - progress_.t) + progress_.t_rounding;
    double dt = time_step();
    // A step that reaches the limit to within rounding lands on it as it is, and leaves no sliver.
    const double rounding = std::isfinite(limit) ? 8 * std::numeric_limits<double>::epsilon() * limit : 0;
    bool lands = dt >= remaining - rounding;
    if (dt > remaining + rounding) dt = std::max(remaining, rounding);
    if (const auto complaint = settings_.dt ? unstable(dt) : std::nullopt) throw Breakdown(*complaint);

    Progress next = progress_;
    for (int halvings = 0;; dt /= 2, lands = false) {
      // At such a pace a run would never end.
      if (!(dt > 0 && std::isfinite(dt)) || (!lands && dt < (settings_.dt ? 1e-14 : 1e-9) * progress_.t)) {
        throw Breakdown(explain_short_step(dt));
      }
      const Attempt attempt = try_step(dt);
      if (attempt.outran_data) continue;
      if (!attempt.fault) {
        next.guarded_faces += attempt.guarded_faces;
        next.guarded_cells += attempt.guarded_cells;
        break;
      }
      if (!settings_.guard || ++halvings > most_halvings)
        throw Breakdown(explain_fault(*attempt.fault, most_halvings, standing()));
      ++next.halved_steps;
    }
    const double increment = dt - progress_.t_rounding;
    next.t = lands ? limit : progress_.t + increment;
    next.t_rounding = lands ? 0 : (next.t - progress_.t) - increment;
    ++next.steps;
    progress_ = next;
  }

  double time_step() {
    if (settings_.dt) return *settings_.dt;
    double dt = settings_.cfl / crossing_rate(speeds_with_ghosts());
    // A forward Euler stage takes (g Δt)²/2 from the internal energy, so g Δt must stay below the sound
    // speed.
    if (progress_.scales.chosen)
      dt = std::min(dt, settings_.cfl / integrator().ssp_coefficient / falling_rate());
    if (sources_) dt = std::min(dt, settings_.cfl / stiffness());
    // Sources and boundary data can start a flow in a medium at rest, where the CFL condition sets no bound.
    const double time_scale = std::max(setup_.t_end > 0 ? setup_.t_end : end_time(), progress_.t);
    // For a manufactured flow that bound shrinks as the CFL step does, or it would spoil the measured order.
    const double fewest_steps =
        setup_.manufactured ? std::max(mesh_.x.cells, mesh_.y.cells) / (4 * settings_.cfl) : 100;
    if ((sources_ || subdomain_->boundaries().vary_in_time()) && time_scale > 0)
      dt = std::min(dt, time_scale / fewest_steps);
    return dt;
  }

  [[nodiscard]] double end_time() const { return settings_.end_time(setup_); }

 private:
  friend class Simulation;
  static constexpr int most_halvings = 10;

  struct Attempt {
    std::int64_t guarded_faces = 0;
    std::int64_t guarded_cells = 0;
    std::optional<Fault> fault = {};
    bool outran_data = false;
  };

  [[nodiscard]] const Integrator& integrator() const { return settings_.scheme.integrator(); }

  void restore(const detail::Restart& restart) {
    progress_ = restart.progress;
    detail::Field& field = registers_[0];
    for (int j = subdomain_->rows().begin; j < subdomain_->rows().end; ++j) {
      for (int c = 0; c < setup_.equation.size(); ++c) {
        restart.read_row(c, j, {field.row(j) + c * field.stride(), static_cast<std::size_t>(mesh_.x.cells)});
      }
      for (int i = 0; i < mesh_.x.cells; ++i) {
        const Unknowns cell = field.get(i, j);
        if (setup_.equation.admissible(cell)) continue;
        throw InputError(
            "the stored state is damaged: " +
            describe(Fault{{j, i}, false, setup_.equation.to_primitive(cell)}, setup_.equation, mesh_));
      }
    }
  }

  Speeds over_team(Speeds speeds) {
    team_->maximise(speeds);
    return speeds;
  }

  /// Brings the boundaries to time t, and returns the speeds of their states.
  Speeds boundary_speeds_at(double t) {
    if (!subdomain_->boundaries().vary_in_time()) return fixed_boundary_speeds_;
    team_->together([&] { subdomain_->boundaries().move_to(t); });
    return over_team(subdomain_->boundaries().speeds());
  }

  Speeds speeds_with_ghosts() {
    const Speeds ghosts = boundary_speeds_at(progress_.t);
    const Speeds fans =
        setup_.equation.is_convex() ? Speeds{} : over_team(subdomain_->speeds_between_cells(registers_[0]));
    return detail::larger(speeds_, detail::larger(ghosts, fans));
  }

  /// g/c in the coldest cell. In the free fall of cold gas this bounds the step before any wave does.
  [[nodiscard]] double falling_rate() const {
    return std::hypot(setup_.gravity[0], setup_.gravity[1]) * speeds_[2];
  }

  double stiffness() {
    double rate = 0;
    team_->together([&] { rate = sources_ ? sources_->stiffness(registers_[0], progress_.t) : 0; });
    team_->maximise({&rate, 1});
    return rate;
  }

  /// Cells that the fastest wave crosses in unit time.
  [[nodiscard]] double crossing_rate(const Speeds& speeds) const {
    return std::max(speeds[0] / mesh_.x.spacing(), mesh_.dimensions == 2 ? speeds[1] / mesh_.y.spacing() : 0);
  }

  [[nodiscard]] bool beyond_stability(double dt, const Speeds& speeds) const {
    return dt * crossing_rate(speeds) > integrator().ssp_coefficient * (1 + 1e-9);
  }

  /// The guard would otherwise carry an unstable fixed step through to a wrong answer.
  std::optional<std::string> unstable(double dt) {
    const Speeds speeds = speeds_with_ghosts();
    // In 2-D the two directions' CFL numbers add up, and the shortest wave grows once they pass about 5/4.
    const double both =
        mesh_.dimensions == 2 ? dt * (speeds[0] / mesh_.x.spacing() + speeds[1] / mesh_.y.spacing()) : 0;
    const double most = integrator().ssp_coefficient;
    const bool alone = beyond_stability(dt, speeds);
    if (!alone && both <= 1.25 * most) return std::nullopt;
    return fmt::format(
        "at t = {:.6g} the fixed time step {} has a CFL number of {:.3g}{}, and {} allows at most {}",
        progress_.t, settings_.dt.value_or(dt), alone ? dt * crossing_rate(speeds) : both,
        alone ? "" : " in x and y together", integrator().name, alone ? most : 1.25 * most);
  }

  /// Runs all stages, and keeps the result if every one is admissible.
  Attempt try_step(double dt) {
    Attempt attempt;
    Speeds speeds{};
    for (const Stage& stage : integrator().stages) {
      detail::StageTask task{.from = &registers_[stage.from],
                             .base = &registers_[stage.base],
                             .into = &registers_[stage.into],
                             .weight = stage.weight,
                             .dt = stage.step * dt,
                             .from_base = stage.from_base,
                             .faces = stage.faces,
                             .find_speeds = &stage == &integrator().stages.back()};
      if (stage.step == 0) {
        subdomain_->blend(task);
        if (task.find_speeds) speeds = over_team(subdomain_->speeds(*task.into));
        continue;
      }
      attempt.outran_data = beyond_stability(dt, boundary_speeds_at(progress_.t + stage.time * dt));
      if (attempt.outran_data) return attempt;
      if (sources_)
        team_->together([&] { task.source = &sources_->rates(*task.from, progress_.t + stage.time * dt); });
      speeds = guarded_stage(registers_[stage.from], task, attempt);
      if (attempt.fault) return attempt;
    }
    attempt.outran_data = sources_ && !settings_.dt && beyond_stability(dt / 2, speeds);
    if (attempt.outran_data) return attempt;
    std::swap(registers_[0], registers_[integrator().stages.back().into]);
    speeds_ = speeds;
    return attempt;
  }

  /// Returns the new field's speeds, if the task asks for them.
  Speeds guarded_stage(detail::Field& from, const detail::StageTask& task, Attempt& attempt) {
    const detail::Findings found = subdomain_->sweep(from, task);
    // One reduction serves the usual stage, in which the guard has nothing to do.
    std::array shared = {found.speeds[0],
                         found.speeds[1],
                         found.speeds[2],
                         static_cast<double>(found.misuse),
                         static_cast<double>(found.guarded_faces),
                         static_cast<double>(found.faults.size())};
    team_->maximise(shared);
    const auto [speed_x, speed_y, per_celerity, misuse, most_faces, most_faults] = shared;
    if (misuse > 0)
      throw InputError(describe(static_cast<detail::Misuse>(misuse), settings_.scheme, setup_.equation));
    if (most_faces > 0)
      attempt.guarded_faces += std::llround(team_->sum(static_cast<double>(found.guarded_faces)));
    if (most_faults == 0) return {speed_x, speed_y, per_celerity};

    auto faults = detail::share_faults(found.faults, *team_);
    if (!settings_.guard) {
      attempt.fault = faults.front();
      return {};
    }
    const detail::Repair repair = repair_stage(std::move(faults), task, *subdomain_, setup_, mesh_, *team_);
    attempt.guarded_cells += repair.cells;
    attempt.fault = repair.incurable;
    return task.find_speeds ? over_team(subdomain_->speeds(*task.into)) : Speeds{};
  }

  /// Names whichever bound on the step is the tightest.
  std::string explain_short_step(double dt) {
    using detail::StepBound;
    const double by_waves = crossing_rate(speeds_with_ghosts());
    const StepBound bound = stiffness() > std::max(by_waves, falling_rate()) ? StepBound::source
                            : falling_rate() > by_waves                      ? StepBound::gravity
                                                                             : StepBound::waves;
    return detail::explain_short_step(dt, bound, standing());
  }

  [[nodiscard]] detail::Standing standing() const {
    return {setup_, settings_, progress_, registers_[0], *team_};
  }

  Setup setup_;
  Settings settings_;
  Mesh mesh_;
  detail::Team* team_;
  std::unique_ptr<detail::Subdomain> subdomain_;
  std::optional<detail::Sources> sources_;
  std::vector<detail::Field> registers_;  ///< The first holds the solution.
  Progress progress_;
  Speeds speeds_ = {};
  Speeds fixed_boundary_speeds_ = {};
};

Simulation::Simulation(const Setup& setup, const Settings& settings)
    : Simulation(setup, settings, detail::solo_team(), nullptr) {}

Simulation::Simulation(const Setup& setup, const Settings& settings, detail::Team& team,
                       const detail::Restart* restart)
    : stepper_(std::make_unique<Stepper>(setup, settings, team, restart)) {}

Simulation::Simulation(Simulation&& other) noexcept = default;
Simulation& Simulation::operator=(Simulation&& other) noexcept = default;
Simulation::~Simulation() = default;

void Simulation::step(double limit) {
  if (time() < limit) stepper_->step(limit);
}

void Simulation::advance_to(double t) {
  if (!(t >= time()) || !std::isfinite(t))
    throw InputError(fmt::format("cannot advance from t = {} to {}", time(), t));
  while (time() < t) step(t);
}

void Simulation::run() { advance_to(stepper_->end_time()); }
const Progress& Simulation::progress() const { return stepper_->progress_; }
const Mesh& Simulation::mesh() const { return stepper_->mesh_; }
const Equation& Simulation::equation() const { return stepper_->setup_.equation; }
double Simulation::time_step() { return stepper_->time_step(); }
int Simulation::threads() const { return stepper_->subdomain_->threads(); }

Values Simulation::conserved(int i, int j) const { return equation().four_of(all_conserved(i, j)); }
Values Simulation::primitive(int i, int j) const { return equation().four_of(all_primitive(i, j)); }

Unknowns Simulation::all_conserved(int i, int j) const {
  if (!Range{0, mesh().x.cells}.contains(i) || !stepper_->subdomain_->rows().contains(j)) {
    throw std::out_of_range(
        fmt::format("cell ({}, {}) is outside the mesh of {} cells", i, j, mesh().label()));
  }
  return stepper_->registers_[0].get(i, j);
}

}  // namespace fluxlab
