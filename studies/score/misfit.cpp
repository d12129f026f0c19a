#include "studies/score/misfit.hpp"

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/stepping/simulation.hpp"

namespace fluxlab::studies {
namespace {

using verification::Grid;

/// A rough run's state at one time, beside the file.
struct Moment {
  double t;
  Errors distance;
  Unknowns totals;
};

constexpr int moments_to_the_end = 60;
constexpr int times_the_end = 3;
constexpr double most_cell_steps = 1e7;

/// Finer than the file's, so that it smears less, as far as that is cheap.
Mesh rough_mesh(const Mesh& file) {
  const double factor = file.dimensions == 1
                            ? std::min(8.0, 400.0 / file.x.cells)
                            : std::min(2.0, 64 / std::sqrt(static_cast<double>(file.cell_count())));
  const auto finer = [&](const Axis& axis) { return std::max(8, static_cast<int>(factor * axis.cells)); };
  return file.with_cells({finer(file.x), file.dimensions == 1 ? 1 : finer(file.y)});
}

/// Calls `visit` at even intervals, for as long as the run lasts and is cheap.
void run_roughly(const Problem& problem, const Mesh& mesh, double t,
                 const std::function<void(double, const Solution&)>& visit) {
  const Settings settings{.scheme = Scheme("hlle"),
                          .cells = mesh.cells(),
                          .t_end = times_the_end * t,
                          .sampling = Sampling::averages,
                          .threads = 1};
  try {
    Simulation simulation(problem, settings);
    for (int k = 0; k <= times_the_end * moments_to_the_end; ++k) {
      const double next = t * k / moments_to_the_end;
      while (simulation.time() < next) {
        if (static_cast<double>(simulation.progress().steps * mesh.cell_count()) > most_cell_steps) return;
        simulation.step(next);
      }
      visit(next, verification::solution_of(simulation, settings.scheme));
    }
  } catch (const Breakdown&) {
    return;
  } catch (const InputError&) {  // A boundary's state need not be admissible after the final time.
    return;
  }
}

/// `errors` with the norms of `distance`, so that every time is measured on one scale.
Errors with_norms(Errors errors, const Errors& distance) {
  for (std::size_t v = 0; v < errors.size(); ++v) errors[v].error = distance[v].error;
  return errors;
}

/// The misfit in the totals of a run that starts from the values at the centres.
double gap_from_centres(const SolutionFile& file, const Errors& errors, const Hearing& hearing) {
  const auto start = [&](Sampling sampling) {
    return hearing.yardstick.totals(
        sampled(hearing.problem, hearing.problem.initial, file.grid, 0, sampling));
  };
  Unknowns totals = hearing.true_totals;
  verification::add_share(totals, 1, start(Sampling::centres));
  verification::add_share(totals, -1, start(Sampling::averages));
  return Misfit::of(errors, totals, file.known, hearing).totals;
}

}  // namespace

double mean_relative_error(const Errors& errors, const std::vector<bool>& known) {
  double sum = 0;
  for (std::size_t v = 0; v < errors.size(); ++v) {
    if (known[v] && errors[v].scale > 0) sum += errors[v].error.l1 / errors[v].scale;
  }
  return std::isnan(sum) ? HUGE_VAL : sum / static_cast<double>(std::ranges::count(known, true));
}

Misfit Misfit::of(const Errors& errors, const Unknowns& totals, const std::vector<bool>& known,
                  const Hearing& hearing) {
  const auto& conserved = hearing.problem.equation.conserved_names;
  const double volume = hearing.problem.mesh.with_cells({1, 1}).cell_volume();
  Misfit misfit{mean_relative_error(errors, known)};
  for (std::size_t v = 0; v < errors.size(); ++v) {
    if (!known[v] || !(errors[v].scale > 0)) continue;
    const auto c = static_cast<int>(std::ranges::find(conserved, errors[v].variable) - conserved.begin());
    if (c == std::ssize(conserved) || !hearing.conserved[c]) continue;
    const double gap = std::abs(totals[c] - hearing.true_totals[c]) / (errors[v].scale * volume);
    if (!(gap <= misfit.totals)) misfit.totals = gap;
  }
  return misfit;
}

std::optional<double> better_time(const SolutionFile& file, const Errors& errors, const Hearing& hearing) {
  // On so few cells, a wave's place is too uncertain to tell the time by.
  if (hearing.t == 0 || !hearing.may_run || file.mesh().cell_count() < 32) return std::nullopt;
  const Problem& problem = hearing.problem;
  const Grid rough = Grid::of(rough_mesh(file.mesh()));
  const Cells cells = {std::min(file.grid.x.cells, rough.x.cells / 2),
                       std::min(file.grid.y.cells, (rough.y.cells + 1) / 2)};
  const Solution coarse_file = remembered(on_equal_cells(file.solution, file.grid, cells));
  std::vector<Moment> moments;
  Errors own_error;
  run_roughly(
      problem, problem.mesh.with_cells(rough.cells()), hearing.t, [&](double t, const Solution& state) {
        const Solution coarse = on_equal_cells(state, rough, cells);
        if (moments.size() == moments_to_the_end)
          own_error = verification::errors(
              coarse, on_equal_cells(hearing.yardstick.truth(), file.grid, cells), problem.equation);
        moments.push_back({t, with_norms(errors, verification::errors(coarse_file, coarse, problem.equation)),
                           totals(state)});
      });
  if (own_error.empty()) return std::nullopt;

  // The rough run tells only how the totals change from the study's time, at which the truth gives them.
  const Unknowns found = hearing.yardstick.totals(file.solution);
  const auto misfit_at = [&](std::size_t k, double share) {
    Unknowns moved = found;
    for (std::size_t c = 0; c < moved.size(); ++c)
      moved[c] -= std::lerp(moments[k].totals[c], moments[k + 1].totals[c], share) -
                  moments[moments_to_the_end].totals[c];
    return Misfit::of(moments[share < 0.5 ? k : k + 1].distance, moved, file.known, hearing);
  };
  const Misfit now = misfit_at(moments_to_the_end - 1, 1);
  const Misfit as_read = Misfit::of(errors, found, file.known, hearing);
  const double rough_error = Misfit::of(with_norms(errors, own_error), found, file.known, hearing).values;
  const double from_start = gap_from_centres(file, errors, hearing);
  std::optional<double> best;
  double least = HUGE_VAL;
  constexpr int parts = 40;
  for (std::size_t step = 0; step < parts * (moments.size() - 1); ++step) {
    const std::size_t k = step / parts;
    const double share = static_cast<double>(step % parts) / parts;
    const Misfit then = misfit_at(k, share);
    if (then.has_much_better_totals_than(now) && then.totals < least && now.totals > 1.5 * from_start)
      std::tie(best, least) = std::pair(std::lerp(moments[k].t, moments[k + 1].t, share), then.totals);
  }
  // Smeared waves reach a free end early, which changes the totals as much as a cell or two of travel would.
  if (best) return std::abs(*best - hearing.t) > 2 * hearing.t / file.grid.x.cells ? best : std::nullopt;

  // Where the totals never change, the values must tell. A periodic flow fits many times, and the nearest
  // counts.
  for (std::size_t k = 1; k + 2 < moments.size(); ++k) {
    const Misfit then = misfit_at(k, 0);
    const bool is_least =
        then.values <= misfit_at(k - 1, 0).values && then.values <= misfit_at(k + 1, 0).values;
    if (is_least && then.has_much_better_values_than(now) && then.has_much_better_values_than(as_read) &&
        (!best || std::abs(moments[k].t - hearing.t) < std::abs(*best - hearing.t)))
      best = moments[k].t;
  }
  // A scheme's own lag, or its smearing where the rough run smears too, must not pass for another time.
  const bool is_clear = best && std::abs(*best - hearing.t) > hearing.t * std::max(0.03, 2.0 / cells.x) &&
                        rough_error * std::max(1.0, *best / hearing.t) < 0.3 * as_read.values;
  return is_clear ? best : std::nullopt;
}

}  // namespace fluxlab::studies
