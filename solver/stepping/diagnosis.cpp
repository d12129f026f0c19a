#include "solver/stepping/diagnosis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/errors.hpp"
#include "solver/sampling/solids.hpp"
#include "solver/stepping/subdomain.hpp"

namespace fluxlab::detail {
namespace {

/// "Try --variables primitive, ...": those of the more robust choices that the run did not make.
std::string sturdier_choices(const LastGoodState& run) {
  const Setup& setup = run.setup;
  const Settings& settings = run.settings;
  const Scheme& scheme = settings.scheme;
  std::vector<std::string> choices;
  if (!run.progress.guards.contains(Guard::positivity) || !run.progress.guards_withheld().empty())
    choices.emplace_back("--guard on");
  if (scheme.variables_for(setup.equation) != Variables::primitive && scheme.reconstruction().radius > 1 &&
      setup.equation.has_density())
    choices.emplace_back("--variables primitive");
  if (scheme.flux().name != "hlle") choices.emplace_back("--flux hlle");
  if (scheme.reconstruction().radius > 1 && scheme.reconstruction().name != "minmod")
    choices.emplace_back("--reconstruction minmod");
  choices.emplace_back(settings.dt ? "a smaller --dt" : "a smaller --cfl");
  return fmt::format("Try {}", fmt::join(choices, ", or "));
}

std::string cause_and_remedy(const Fault& fault, const LastGoodState& run) {
  const Setup& setup = run.setup;
  const Equation& equation = setup.equation;
  const Unknowns conserved = equation.to_conserved(fault.primitive);
  std::string cause = "The state is not finite, or not one that the equation admits";
  for (int c = equation.size(); c-- > 0;) {
    if (equation.roles[c] != Variable::positive || !(fault.primitive[c] <= 0)) continue;
    const std::string& name = equation.primitive_names[c];
    const double kinetic = equation.kinetic_energy(conserved);
    if (c > 0 && std::abs(fault.primitive[c]) < 1e-14 * kinetic) {
      return fmt::format(
          "So {0} is lost in rounding beside the kinetic energy, {1:.3g}. Try a larger {0} in the data, "
          "or a frame that moves with the flow",
          name, kinetic);
    }
    const bool driven = setup.source || setup.gravity != std::array<double, 2>{};
    cause = fmt::format("So {} is no longer positive{}", name,
                        driven ? ", which gravity or a source can bring about" : "");
  }
  return cause + ". " + sturdier_choices(run);
}

/// The cell in which `measure` is greatest, on any rank.
Fault extreme_cell(const LastGoodState& run,
                   const std::function<double(const Unknowns& conserved, CellIndex place)>& measure) {
  const Equation& equation = run.setup.equation;
  const Mesh mesh = run.settings.mesh(run.setup);
  std::vector<Fault> best;
  double greatest = -HUGE_VAL;
  each_fluid_cell(run.setup, mesh, run.team.rows(mesh), [&](int i, int j) {
    const Unknowns cell = run.solution.get(i, j);
    const double value = measure(cell, {j, i});
    if (!best.empty() && !(value > greatest)) return;
    greatest = value;
    best = {{{j, i}, false, equation.to_primitive(cell)}};
  });
  return std::ranges::max(share_faults(best, run.team), {}, [&](const Fault& fault) {
    return measure(equation.to_conserved(fault.primitive), fault.cell);
  });
}

/// How fast the sources change a cell, or answer to a change of it, in units of the run's scales.
double source_pace(const Unknowns& cell, CellIndex place, const LastGoodState& run) try {
  const Setup& setup = run.setup;
  const Equation& equation = setup.equation;
  const std::array at = run.settings.mesh(setup).centre(place.i, place.j);
  const auto rates = [&](const Unknowns& state) {
    Unknowns sum =
        setup.source ? setup.source(at[0], at[1], run.progress.t, equation.to_primitive(state)) : Unknowns();
    const Unknowns own = equation.source({state, setup.fields_at(at)});
    for (int c = 0; c < equation.size(); ++c) sum[c] = (sum[c] + own[c]) / run.progress.scales.conserved[c];
    return sum;
  };
  const Unknowns here = rates(cell);
  double pace = 0;
  for (int a = 0; a < equation.size(); ++a) {
    const double scale = run.progress.scales.conserved[a];
    const double nudge = 1e-6 * (cell[a] != 0 ? std::abs(cell[a]) : scale);
    Unknowns near = cell;
    near[a] += nudge;
    const Unknowns there = equation.admissible(near) ? rates(near) : here;
    for (int b = 0; b < equation.size(); ++b)
      pace = std::max({pace, std::abs(here[b]), std::abs(there[b] - here[b]) * scale / nudge});
  }
  return pace;
} catch (const InputError&) {
  return 0;  // A state that the run never had must not end it, least of all on one rank alone.
}

std::string cause_of_short_step(double dt, StepBound bound, const LastGoodState& run) {
  const Equation& equation = run.setup.equation;
  const Mesh mesh = run.settings.mesh(run.setup);
  if (bound == StepBound::source) {
    const Fault stiffest = extreme_cell(
        run, [&](const Unknowns& cell, CellIndex place) { return source_pace(cell, place, run); });
    return describe(stiffest, equation, mesh) +
           ", and there the source is stiff, changes fast, or drains the state. Try a weaker source: the "
           "integrators here are explicit";
  }
  if (bound == StepBound::gravity) {
    const Fault coldest = extreme_cell(
        run, [&](const Unknowns& cell, CellIndex /*place*/) { return -equation.celerity(cell); });
    return describe(coldest, equation, mesh) +
           ", too cold to fall for any longer in one step. Try warmer gas in the data";
  }
  if (bound == StepBound::positivity && run.last_fault) {
    return fmt::format("after a longer step, {}. {}", describe(*run.last_fault, equation, mesh),
                       sturdier_choices(run));
  }
  const auto speed = [&](const Unknowns& cell, CellIndex /*place*/) {
    return std::max(equation.largest_speed(cell, 0), equation.largest_speed(cell, 1));
  };
  const Fault fastest = extreme_cell(run, speed);
  const double top_speed = speed(equation.to_conserved(fastest.primitive), fastest.cell);
  const double width = std::min(mesh.x.spacing(), mesh.axis(mesh.dimensions - 1).spacing());
  const std::string waves =
      fmt::format("{}, whose waves move at {:.3g}", describe(fastest, equation, mesh), top_speed);
  if (bound == StepBound::boundary ||
      (bound == StepBound::cfl && 10 * top_speed * dt < run.settings.cfl * width))
    return "a state in [boundary] has far faster waves than any cell, or changes fast. The fastest " + waves;
  const double usual = run.progress.scales.speed;
  return fmt::format("{}, where the speeds in the data are about {:.3g}. {}", waves, usual,
                     top_speed > 10 * usual ? sturdier_choices(run) : "Check the data's units, and t_end");
}

std::string cures_tried(const LastGoodState& run) {
  if (!run.progress.guards.contains(Guard::positivity)) return "The positivity guard is off";
  if (run.settings.dt) return "First-order fluxes did not help, and a fixed time step is never halved";
  return fmt::format("First-order fluxes and {} halvings of the step did not help", most_step_halvings);
}

}  // namespace

std::string describe(const Fault& fault, const Equation& equation, const Mesh& mesh) {
  const auto [j, i] = fault.cell;
  const auto [x, y] = mesh.centre(i, j);
  return fmt::format(
      "cell {} ({}) has {}{}", mesh.dimensions == 2 ? fmt::format("({}, {})", i, j) : std::to_string(i),
      describe_point(mesh.dimensions, x, y, 0), fault.at_face ? "the reconstructed face state " : "",
      equation.describe(fault.primitive));
}

std::string explain_fault(const Fault& fault, const LastGoodState& run) {
  return fmt::format("{} broke down in step {}, at t = {:.6g}: {}. {}. {}", run.settings.scheme.name(),
                     run.progress.steps + 1, run.progress.t,
                     describe(fault, run.setup.equation, run.settings.mesh(run.setup)), cures_tried(run),
                     cause_and_remedy(fault, run));
}

std::string explain_short_step(double dt, StepBound bound, const LastGoodState& run) {
  const double steps_left = (run.settings.end_time(run.setup) - run.progress.t) / dt;
  return fmt::format("at t = {:.6g} the time step has fallen to {:.3g}{}. The bound `{}` sets it: {}",
                     run.progress.t, dt,
                     steps_left > 1 && std::isfinite(steps_left)
                         ? fmt::format(", which leaves {:.2g} steps to go", steps_left)
                         : "",
                     step_bound_names[static_cast<int>(bound)], cause_of_short_step(dt, bound, run));
}

std::string describe(Misuse misuse, const Scheme& scheme, const Equation& equation) {
  const Flux& flux = scheme.flux();
  if (misuse == Misuse::no_eigenvectors)
    return fmt::format("the flux '{}' needs eigenvectors, and the {} equation gives none", flux.name,
                       equation.name());
  return fmt::format(
      "the flux '{}' reads a cell beyond its reach of {} across the face and {} along it: register it with a "
      "larger .reach = {{.across = ..., .along = ...}}",
      flux.name, flux.reach.across, flux.reach.along);
}

}  // namespace fluxlab::detail
