#include "solver/stepping/simulation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "solver/base/errors.hpp"
#include "solver/boundaries/given_states.hpp"
#include "solver/guards/shore.hpp"
#include "solver/parallel/threads.hpp"
#include "solver/sampling/solids.hpp"
#include "solver/sampling/thin_barriers.hpp"
#include "solver/stepping/cold_pressure.hpp"
#include "solver/stepping/diagnosis.hpp"
#include "solver/stepping/step_control.hpp"
#include "solver/stepping/survey.hpp"
#include "solver/stepping/switching.hpp"

namespace fluxlab {

using detail::Fault;
using detail::Speeds;
using detail::StageTask;
using detail::Step;

/// The time loop.
class Simulation::Stepper {
 public:
  Stepper(Setup setup, const Settings& settings, detail::Team& team, const detail::Restart* restart)
      : setup_(std::move(setup)), settings_(settings), mesh_(settings.mesh(setup_)), team_(&team) {
    team.together([&] {
      settings.validate(setup_, team.size(), team.ranks_on_machine());
      if (restart != nullptr ? restart->progress.hydrostatic : settings.chooses_guards()) balance_gravity();
      subdomain_ = std::make_unique<detail::Subdomain>(setup_, settings, team);
      stages_ = settings.scheme.integrator().stages;
      if (!settings.scheme.switches().empty()) stages_ = detail::Switching::without_overwriting(stages_);
      for (int r = 0; r < registers_of(stages_); ++r) registers_.push_back(subdomain_->make_field());
    });
    start(restart);
  }

  /// From a stored state, or without one from the initial data.
  void start(const detail::Restart* restart) {
    team_->together([&] {
      if (!settings_.scheme.switches().empty())
        switching_ = std::make_unique<detail::Switching>(setup_, settings_, *subdomain_, *team_);
      restart != nullptr
          ? restore(*restart)
          : sample_initial_data(setup_, mesh_, subdomain_->rows(), settings_.sampling, registers_[0]);
    });
    if (restart == nullptr) begin_afresh();
    subdomain_->boundaries().load_top(progress_.risen_mass);
    subdomain_->start(settings_, progress_);
    team_->together([&] { start_sources(); });
    control_ = std::make_unique<detail::StepControl>(setup_, settings_, progress_, *subdomain_,
                                                     sources_.get(), *team_);
    start_cold_pressure();
    if (cold_pressure_ && restart == nullptr && settings_.sampling != Sampling::centres) {
      subdomain_->fill_ghosts(registers_[0]);
      progress_.corrected.isentropic = team_->total(cold_pressure_->start(registers_[0]));
    }
    if (switching_) restart != nullptr ? switching_->resume() : look_back(registers_[0], 0);
    speeds_ = speeds_of(registers_[0]);
    if (!settings_.dt || restart != nullptr) return;
    if (const auto objection =
            control_->objection_to(std::min(*settings_.dt, end_time()), registers_[0], speeds_))
      throw InputError(*objection);
  }

  void step(double limit) {
    if (setup_.equation.cleaning) setup_.equation.set_cleaning_speed(detail::cleaning_speed(mesh_, speeds_));
    Step step = control_->towards(limit, registers_[0], speeds_);
    for (int halvings = 0;;) {
      if (control_->has_collapsed(step))
        throw Breakdown(explain_short_step(step.dt, step.bound, last_good_state()));
      const std::optional<Attempt> attempt = try_step(step);
      if (!attempt) continue;
      if (!attempt->fault) return keep(step, *attempt, halvings, limit);
      if (!keeps_positivity() || settings_.dt || ++halvings > detail::most_step_halvings)
        throw Breakdown(explain_fault(*attempt->fault, last_good_state()));
      last_fault_ = attempt->fault;
      step.shorten(step.dt / 2, StepBound::positivity);
    }
  }

  [[nodiscard]] double end_time() const { return settings_.end_time(setup_); }

 private:
  friend class Simulation;

  /// What the stages of a step have found so far.
  struct Attempt {
    Speeds speeds = {};
    detail::FaceCounts faces = {};
    ShoreCounts shore = {};
    std::int64_t first_order_cells = 0;
    CorrectedCells corrected = {};  ///< This rank's.
    std::optional<Fault> fault = {};
  };

  [[nodiscard]] bool keeps_positivity() const { return progress_.guards.contains(Guard::positivity); }

  void balance_gravity() {
    StateFunction found = detail::hydrostatic_state(setup_, mesh_);
    if (!found) return;
    setup_.steady = std::move(found);
    setup_.steady_is_found = progress_.hydrostatic = true;
  }

  void begin_afresh() {
    progress_.scales = choose_scales(setup_, mesh_, registers_[0], *team_);
    progress_.guards = settings_.fixed_guards();
    if (may_have_dry_cells(setup_, mesh_, registers_[0], *team_) || detail::may_have_sink(setup_) ||
        (setup_.equation.has_dry_land() && detail::needs_balance(setup_, settings_.scheme, progress_)))
      progress_.shore.emplace();
    if (could_act(Guard::entropy)) call_for(Guard::entropy);
    if (could_act(Guard::cold) && starts_cold(setup_, mesh_, registers_[0], *team_)) call_for(Guard::cold);
  }

  [[nodiscard]] bool could_act(Guard guard) const {
    if (guard == Guard::cold && progress_.shore) return false;  // A shore has a reconstruction of its own.
    return !detail::stand_ins_of(guard, settings_.scheme, setup_.equation).empty();
  }

  void call_for(Guard guard) {
    progress_.called_for_at[static_cast<int>(guard)] = progress_.t;
    if (settings_.chooses_guards()) progress_.guards = progress_.guards.with({guard});
  }

  void start_sources() {
    if (!detail::Sources::exist_in(setup_)) return;
    sources_ = std::make_unique<detail::Sources>(setup_, mesh_, subdomain_->rows(), subdomain_->solid(),
                                                 settings_.scheme, progress_.scales, subdomain_->threads(),
                                                 subdomain_->make_field());
    if (const detail::Field* steady = subdomain_->steady(); steady != nullptr && !setup_.steady_is_found)
      subdomain_->set_steady_source(sources_->rates(*steady, 0));
  }

  void start_cold_pressure() {
    cold_pressure_.reset();
    if (progress_.guards.contains(Guard::cold) && could_act(Guard::cold) &&
        detail::ColdPressure::serves(setup_)) {
      cold_pressure_ = std::make_unique<detail::ColdPressure>(
          setup_, mesh_, subdomain_->rows(), subdomain_->solid(), progress_.scales, subdomain_->threads(),
          subdomain_->make_field());
    }
  }

  void watch_for_cold(const Speeds& before) {
    if (progress_.time_of_call_for(Guard::cold) ||
        !detail::may_have_turned_cold(setup_.equation, progress_.steps, before, speeds_) ||
        !could_act(Guard::cold) || !has_turned_cold(setup_, mesh_, registers_[0], *team_))
      return;
    call_for(Guard::cold);
    subdomain_->start(settings_, progress_);
    start_cold_pressure();
  }

  void watch_for_dry_land(const Speeds& before) {
    if (progress_.shore || !keeps_positivity() ||
        !detail::has_run_dry(setup_.equation, progress_.scales, before, speeds_))
      return;
    progress_.shore.emplace();
    subdomain_->start(settings_, progress_);
  }

  [[nodiscard]] std::vector<detail::KeptComponent> kept_of_switches() const {
    return switching_ ? switching_->kept() : std::vector<detail::KeptComponent>();
  }

  void look_back(const detail::Field& start, double dt) {
    if (subdomain_->boundaries().vary_in_time())
      team_->together([&] { subdomain_->boundaries().move_to(progress_.t); });
    switching_->look_back(registers_[0], start, dt);
  }

  void restore(const detail::Restart& restart) {
    progress_ = restart.progress;
    detail::Field& field = registers_[0];
    std::vector parts = kept_of_switches();
    for (int c = 0; c < setup_.equation.size(); ++c)
      parts.push_back({"conserved/" + setup_.equation.conserved_names[c], &field, c});
    for (int j = subdomain_->rows().begin; j < subdomain_->rows().end; ++j) {
      for (const detail::KeptComponent& part : parts)
        restart.read_row(part.dataset, j, {part.row(j), static_cast<std::size_t>(mesh_.x.cells)});
      for (int i = 0; i < mesh_.x.cells; ++i) {
        if (subdomain_->solid().covers(i, j)) field.set(i, j, subdomain_->filler());
        const Unknowns cell = field.get(i, j);
        if (setup_.equation.admissible(cell)) continue;
        throw InputError(
            "the stored state is damaged: " +
            describe(Fault{{j, i}, false, setup_.equation.to_primitive(cell)}, setup_.equation, mesh_));
      }
    }
  }

  Speeds speeds_of(const detail::Field& field) {
    Speeds speeds = subdomain_->speeds(field);
    team_->maximise(speeds.fastest);
    team_->maximise({&speeds.per_celerity, 1});
    return speeds;
  }

  void keep(const Step& step, const Attempt& attempt, int halvings, double limit) {
    std::swap(registers_[0], registers_[stages_.back().into]);
    if (const auto& cleaning = setup_.equation.cleaning) {
      subdomain_->multiply(registers_[0], cleaning->potential,
                           detail::potential_decay(mesh_, setup_.equation.along[0].cleaning_speed, step.dt));
    }
    progress_.risen_mass += step.dt * subdomain_->boundaries().outflow_at_top(*team_);
    subdomain_->boundaries().load_top(progress_.risen_mass);
    const double start = progress_.t;
    const double increment = step.dt - progress_.t_rounding;
    progress_.t = step.lands ? limit : start + increment;
    progress_.t_rounding = step.lands ? 0 : (progress_.t - start) - increment;
    ++progress_.steps;
    ++progress_.steps_set_by[static_cast<int>(step.bound)];
    progress_.unresolved_steps += step.is_unresolved ? 1 : 0;
    progress_.switches_met += step.switches_met;
    control_->count_side_events(progress_.side_events);
    progress_.guarded_faces += attempt.faces[detail::tally_of(Guard::positivity)];
    progress_.cold_faces += attempt.faces[detail::tally_of(Guard::cold)];
    progress_.entropy_faces += attempt.faces[detail::tally_of(Guard::entropy)];
    progress_.guarded_cells += attempt.first_order_cells;
    progress_.halved_steps += halvings;
    for (const auto count :
         {&CorrectedCells::sinks, &CorrectedCells::friction, &CorrectedCells::isentropic}) {
      if (sources_ || cold_pressure_) progress_.corrected.*count += team_->total(attempt.corrected.*count);
    }
    if (progress_.shore) {
      detail::add(*progress_.shore, attempt.shore);
      progress_.shore->faces += attempt.faces[detail::shore_tally];
    }
    if (switching_) {
      switching_->count(progress_.switched_faces);
      look_back(registers_[stages_.back().into], step.dt);
    }
    const Speeds before = std::exchange(speeds_, attempt.speeds);
    watch_for_dry_land(before);
    watch_for_cold(before);
  }

  StageTask task_of(const Stage& stage, const Step& step) {
    return {.from = &registers_[stage.from],
            .base = &registers_[stage.base],
            .into = &registers_[stage.into],
            .weight = stage.weight,
            .dt = stage.step * step.dt,
            .from_base = stage.from_base,
            .faces = stage.faces,
            .find_speeds = &stage == &stages_.back()};
  }

  /// Runs the stages until one has a fault. Empty if the step control has shortened the step instead.
  std::optional<Attempt> try_step(Step& step) {
    // Part of a state needs more cells at the half step than one pass has ready.
    if (!sources_ && !cold_pressure_ && !subdomain_->boundaries().have_parts() &&
        subdomain_->steps_in_one_pass()) {
      const auto attempt = try_in_one_pass(step);
      if (!attempt || !attempt->fault) return attempt;
    }
    return try_stage_by_stage(step);
  }

  std::optional<Attempt> try_stage_by_stage(Step& step) {
    Attempt attempt;
    if (switching_) switching_->begin_step();
    for (const Stage& stage : stages_) {
      StageTask task = task_of(stage, step);
      if (stage.step == 0) {
        subdomain_->blend(task);
        if (task.find_speeds) attempt.speeds = speeds_of(*task.into);
        continue;
      }
      if (!control_->allows_boundaries(step, stage, registers_[0])) return std::nullopt;
      const detail::SourceStage of_source = source_stage(stage, step, task);
      if (sources_ && !add_sources(task, of_source, stage, step)) return std::nullopt;
      detail::Field& from = registers_[stage.from];
      detail::Findings found =
          switching_ ? switching_->sweep(from, registers_[stage.base], task) : subdomain_->sweep(from, task);
      if (cold_pressure_) carry_cold_pressure(task, of_source.t, found, attempt);
      if (pool(found, attempt)) repair(detail::share_faults(found.faults, *team_), task, attempt);
      if (attempt.fault) return attempt;
      if (sources_) finish_sources(of_source, task.find_speeds, attempt);
    }
    return control_->allows_result(step, attempt.speeds) ? std::optional(attempt) : std::nullopt;
  }

  [[nodiscard]] detail::SourceStage source_stage(const Stage& stage, const Step& step,
                                                 const StageTask& task) const {
    return {.from = *task.from,
            .start = task.from_base ? *task.base : *task.from,
            .into = *task.into,
            .t = progress_.t + stage.time * step.dt,
            .dt = task.dt,
            .weight = task.weight,
            .is_predictor = stages_.back().from_base && !task.from_base};
  }

  /// False if the step control has shortened the step instead.
  bool add_sources(StageTask& task, const detail::SourceStage& of_source, const Stage& stage, Step& step) {
    team_->together([&] { sources_->rates(*task.from, of_source.t); });
    if (!control_->allows_sources(step, stage, *task.from)) return false;
    task.source = &sources_->rates_for(of_source);
    task.has_dry_friction = setup_.equation.has_dry_land() && team_->any(sources_->grips());
    return true;
  }

  void finish_sources(const detail::SourceStage& stage, bool find_speeds, Attempt& attempt) {
    CorrectedCells cells;
    team_->together([&] { cells = sources_->finish(stage); });
    attempt.corrected.sinks += cells.sinks;
    attempt.corrected.friction += cells.friction;
    if (find_speeds && team_->any(cells.sinks + cells.friction > 0)) attempt.speeds = speeds_of(stage.into);
  }

  void carry_cold_pressure(const StageTask& task, double t, detail::Findings& found, Attempt& attempt) {
    const std::int64_t cells = cold_pressure_->find(task, t);
    if (cells == 0) return;
    attempt.corrected.isentropic += cells;
    cold_pressure_->impose(*task.into, found.faults);
    if (task.find_speeds) found.speeds = subdomain_->speeds(*task.into);
  }

  /// A fault here has no place, and only calls for the stages one by one.
  std::optional<Attempt> try_in_one_pass(Step& step) {
    const detail::HancockTask task{task_of(stages_[0], step), task_of(stages_[1], step)};
    if (!control_->allows_boundaries(step, stages_[0], registers_[0])) return std::nullopt;
    if (Attempt rim; pool(subdomain_->sweep_rim(registers_[0], task.predictor), rim))
      return Attempt{.fault = Fault()};
    if (!control_->allows_boundaries(step, stages_[1], registers_[0])) return std::nullopt;
    Attempt attempt;
    const bool has_bad_cells = pool(subdomain_->sweep(task), attempt);
    if (has_bad_cells || (!keeps_positivity() && attempt.faces[detail::tally_of(Guard::positivity)] > 0))
      attempt.fault = Fault();
    return attempt;
  }

  /// Adds up the ranks' findings, and returns whether any has a fault.
  bool pool(const detail::Findings& found, Attempt& attempt) {
    // One reduction serves the usual stage, in which no guard has anything to do.
    std::array shared = {found.speeds[0],
                         found.speeds[1],
                         found.speeds.per_celerity,
                         static_cast<double>(found.misuse),
                         found.thrown ? 1.0 : 0.0,
                         static_cast<double>(std::ranges::max(found.faces)),
                         static_cast<double>(found.faults.size())};
    team_->maximise(shared);
    const auto [speed_x, speed_y, per_celerity, misuse, thrown, most_faces, most_faults] = shared;
    if (thrown > 0)
      team_->together([&] { return found.thrown ? std::rethrow_exception(found.thrown) : void(); });
    if (misuse > 0)
      throw InputError(describe(static_cast<detail::Misuse>(misuse), settings_.scheme, setup_.equation));
    attempt.speeds = {{speed_x, speed_y}, per_celerity};
    for (std::size_t guard = 0; guard < found.faces.size() && most_faces > 0; ++guard)
      attempt.faces[guard] += team_->total(found.faces[guard]);
    if (progress_.shore)
      detail::add(attempt.shore,
                  {0, team_->total(found.shore.drained_cells), team_->total(found.shore.slowed_films)});
    return most_faults > 0;
  }

  void repair(std::vector<Fault> faults, StageTask task, Attempt& attempt) {
    if (!keeps_positivity()) {
      attempt.fault = faults.front();
      return;
    }
    const auto redo = [&](std::span<const Range> bands, std::span<const detail::CellIndex> cells) {
      task.first_order = cells;
      std::vector<Fault> left = subdomain_->sweep_again(bands, task).faults;
      if (cold_pressure_) cold_pressure_->impose(*task.into, left);
      return detail::share_faults(left, *team_);
    };
    const auto done =
        detail::repair_stage(std::move(faults), mesh_, {setup_.periodic(0), setup_.periodic(1)}, redo);
    attempt.first_order_cells += done.cells;
    attempt.fault = done.incurable;
    if (task.find_speeds) attempt.speeds = speeds_of(*task.into);
  }

  [[nodiscard]] detail::LastGoodState last_good_state() const {
    return {setup_, settings_, progress_, registers_[0], *team_, last_fault_};
  }

  Setup setup_;
  Settings settings_;
  Mesh mesh_;
  detail::Team* team_;
  std::unique_ptr<detail::Subdomain> subdomain_;
  std::unique_ptr<detail::Sources> sources_;
  std::unique_ptr<detail::ColdPressure> cold_pressure_;
  std::unique_ptr<detail::Switching> switching_;
  std::vector<Stage> stages_;
  std::vector<detail::Field> registers_;  ///< The first holds the solution.
  Progress progress_;
  Speeds speeds_ = {};
  std::optional<Fault> last_fault_;
  std::unique_ptr<detail::StepControl> control_;
};

Simulation::Simulation(const Setup& setup, const Settings& settings)
    : Simulation(setup, settings, detail::solo_team(), nullptr) {
  if (settings.sampling == Sampling::automatic && setup.sampling == Sampling::automatic)
    detail::require_barriers(setup, settings);
}

Simulation::Simulation(const Setup& setup, const Settings& settings, detail::Team& team,
                       const detail::Restart* restart)
    : stepper_(std::make_unique<Stepper>(setup, settings.resolved(setup), team, restart)) {}

Simulation::Simulation(Simulation&& other) noexcept = default;
Simulation& Simulation::operator=(Simulation&& other) noexcept = default;
Simulation::~Simulation() = default;

void Simulation::step(double limit) {
  if (time() < limit) detail::with_threads(threads(), detail::Stay::brief, [&] { stepper_->step(limit); });
}

void Simulation::advance_to(double t) {
  if (!(t >= time()) || !std::isfinite(t))
    throw InputError(fmt::format("cannot advance from t = {} to {}", time(), t));
  detail::with_threads(threads(), detail::Stay::long_lasting, [&] {
    while (time() < t) stepper_->step(t);
  });
}

void Simulation::rewind(const detail::Restart& restart) { stepper_->start(&restart); }

void Simulation::run() { advance_to(stepper_->end_time()); }
const Progress& Simulation::progress() const { return stepper_->progress_; }
const Settings& Simulation::settings() const { return stepper_->settings_; }
const Mesh& Simulation::mesh() const { return stepper_->mesh_; }
const Equation& Simulation::equation() const { return stepper_->setup_.equation; }
double Simulation::time_step() {
  return stepper_->control_->longest(stepper_->registers_[0], stepper_->speeds_).dt;
}
std::string Simulation::explain_steps(double dt, StepBound bound) {
  return explain_short_step(dt, bound, stepper_->last_good_state());
}
int Simulation::threads() const { return stepper_->subdomain_->threads(); }

std::optional<Divergence> Simulation::divergence() {
  if (!equation().cleaning) return std::nullopt;
  detail::Field& solution = stepper_->registers_[0];
  stepper_->subdomain_->fill_ghosts(solution);
  return detail::measure_divergence(stepper_->setup_, mesh(), solution, *stepper_->team_);
}

std::vector<detail::KeptComponent> Simulation::kept_of_switches() const {
  return stepper_->kept_of_switches();
}

double Simulation::switched(std::string_view name, int i, int j) const {
  const auto& all = settings().scheme.switches();
  const auto found =
      std::ranges::find(all, name, [](const auto& chosen) -> std::string_view { return chosen.entry->name; });
  if (found == all.end())
    throw InputError(fmt::format("the scheme {} has no switch '{}'", settings().scheme.name(), name));
  return is_solid(conserved(i, j)) ? NAN : stepper_->switching_->acted(i, j)[found - all.begin()];
}

Unknowns Simulation::fields(int i, int j) const {
  const detail::Field* const cells = stepper_->subdomain_->fields();
  if (is_solid(conserved(i, j))) return solid_cell;
  return cells != nullptr ? cells->get(i, j) : equation().standard_fields();
}

Unknowns Simulation::conserved(int i, int j) const {
  if (!Range{0, mesh().x.cells}.contains(i) || !stepper_->subdomain_->rows().contains(j)) {
    throw std::out_of_range(
        fmt::format("cell ({}, {}) is outside the mesh of {} cells", i, j, mesh().label()));
  }
  return stepper_->subdomain_->solid().covers(i, j) ? solid_cell : stepper_->registers_[0].get(i, j);
}

}  // namespace fluxlab
