#include "studies/score/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "studies/output/text.hpp"

namespace fluxlab::studies {
namespace {

using report::scientific;
using verification::Interpretation;
using Doubt = std::optional<std::string>;

Misfit misfit_of(const Interpretation& reading, const Hearing& hearing) {
  const Yardstick& yardstick = hearing.yardstick;
  return Misfit::of(yardstick.errors(reading.solution), yardstick.totals(reading.solution), reading.known,
                    hearing);
}

Doubt other_columns(const SolutionFile& file, const Misfit& as_read, const Hearing& hearing) {
  const Interpretation* best = nullptr;
  Misfit least = as_read;
  for (const Interpretation& rival : file.rivals) {
    // A reading that settles fewer variables has less to get wrong.
    if (std::ranges::count(rival.known, true) < std::ranges::count(file.known, true)) continue;
    const Misfit misfit = misfit_of(rival, hearing);
    const bool explains =
        misfit.has_much_better_totals_than(as_read) || misfit.has_much_better_values_than(as_read);
    if (explains && misfit.values < std::min(least.values, Misfit::hopeless))
      std::tie(best, least) = std::pair(&rival, misfit);
  }
  if (best == nullptr) return std::nullopt;
  return fmt::format("its {} would fit the problem far better if {}; if so, give {}",
                     least.has_much_better_totals_than(as_read) ? "totals" : "values", best->meaning,
                     best->option);
}

Doubt other_time(const SolutionFile& file, const Errors& errors, const Hearing& hearing) {
  const auto t = better_time(file, errors, hearing);
  if (!t) return std::nullopt;
  return fmt::format(
      "it fits the solution at about t = {:.3g} far better than that at t = {}; if it is of another time, "
      "give --t-end",
      *t, hearing.t);
}

/// Initial data that were sampled at points may be off by a cell's worth.
Doubt other_problem(const SolutionFile& file, const Misfit& as_read, const Hearing& hearing) {
  const Mesh mesh = file.mesh();
  const int cells = mesh.dimensions == 2 ? std::min(mesh.x.cells, mesh.y.cells) : mesh.x.cells;
  if (as_read.totals <= 0.01 + 1.0 / cells) return std::nullopt;
  const int c = as_read.worst_total;
  return fmt::format(
      "its total {} is {:.4g}, and the problem's is {:.4g}. Unless the code is not conservative, it solved "
      "another problem: compare the initial data, the constants, the boundaries and the time",
      hearing.problem.equation.conserved_names[c], hearing.yardstick.totals(file.solution)[c],
      hearing.true_totals[c]);
}

Doubt other_sampling(const SolutionFile& file, std::size_t v, const Errors& errors, const Hearing& hearing) {
  if (!file.reason.empty()) return std::nullopt;
  const Yardstick points(hearing.truth, hearing.problem, hearing.t, file.grid, Sampling::centres);
  const double error = points.errors(file.solution)[v].error.l1;
  if (!(error < 0.8 * errors[v].error.l1) || errors[v].error.l1 <= errors[v].rounding_level)
    return std::nullopt;
  return fmt::format(
      "as point values, its L1 error in {} would be {}, not {}. If that is what they are, give --sampling "
      "points; if they are averages, the run may have begun from centre values",
      errors[v].variable, scientific(error), scientific(errors[v].error.l1));
}

Doubt other_start(const SolutionFile& file, const Errors& errors, const Problem& problem) {
  if (!file.began_otherwise) return std::nullopt;
  const auto start = [&](Sampling sampling) {
    return verification::sampled(problem, problem.initial, file.solution.mesh, 0, sampling);
  };
  const Errors gaps =
      verification::errors(start(Sampling::centres), start(Sampling::averages), problem.equation);
  for (std::size_t v = 0; v < errors.size(); ++v) {
    if (gaps[v].error.l1 <= std::max(0.1 * errors[v].error.l1, 100 * gaps[v].rounding_level)) continue;
    const bool holds_averages = file.solution.sampling == Sampling::averages;
    return fmt::format(
        "its run began from {}, but its scheme holds {}. That alone puts {} off by {}, beside its L1 error "
        "of {}, "
        "and limits the order to 2; run it with `solve --sampling {}`",
        holds_averages ? "centre values" : "cell averages", holds_averages ? "cell averages" : "point values",
        errors[v].variable, scientific(gaps[v].error.l1), scientific(errors[v].error.l1),
        holds_averages ? "averages" : "centres");
  }
  return std::nullopt;
}

Doubt few_digits(const SolutionFile& file, const verification::VariableError& error) {
  if (file.digits >= 14 || error.error.l1 == 0 || error.error.l1 >= 4 * error.rounding_level)
    return std::nullopt;
  return fmt::format("its {} digits are too few to show an error this small; write more", file.digits);
}

}  // namespace

void choose_columns(SolutionFile& file, const Hearing& hearing) {
  std::vector<std::pair<double, Interpretation>> ranked = {{misfit_of(file, hearing).values, file}};
  for (const Interpretation& rival : std::exchange(file.rivals, {}))
    ranked.emplace_back(misfit_of(rival, hearing).values, rival);
  std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
  const auto& [misfit, best] = ranked.front();
  // Where two variables are equal, as u and p may be, their order makes no difference.
  const auto is_ruled_out = [&, &least = misfit, &taken = best](const auto& other) {
    const auto is_slight = [](const verification::VariableError& gap) {
      return gap.error.l1 <= gap.rounding_level;
    };
    return (least < 0.4 * other.first && least < 0.05) ||
           (other.second.known == taken.known &&
            std::ranges::all_of(
                verification::errors(other.second.solution, taken.solution, hearing.problem.equation),
                is_slight));
  };
  if (!std::all_of(ranked.begin() + 1, ranked.end(), is_ruled_out)) {
    throw InputError(
        fmt::format("{}: no line names its columns, and no usual order of them clearly fits this problem. "
                    "Say what they hold, as in "
                    "--columns {}",
                    file.name, best.meaning));
  }
  static_cast<Interpretation&>(file) = best;
  file.assumptions.push_back(fmt::format("its columns, which have no names, are {}{} (--columns names them)",
                                         best.meaning,
                                         ranked.size() > 1 ? ", the usual order that fits the problem" : ""));
}

std::vector<std::string> doubts_about(const SolutionFile& file, const Errors& errors,
                                      const Hearing& hearing) {
  const Misfit as_read = Misfit::of(errors, hearing.yardstick.totals(file.solution), file.known, hearing);
  Doubt misreading;
  if (std::max(as_read.values, as_read.totals) > Misfit::slight) {
    misreading = other_columns(file, as_read, hearing);
    if (!misreading) misreading = other_time(file, errors, hearing);
    if (!misreading) misreading = other_problem(file, as_read, hearing);
  }
  const std::size_t first = std::ranges::find(file.known, true) - file.known.begin();
  std::vector<std::string> doubts;
  for (const Doubt& doubt :
       {misreading, few_digits(file, errors[first]), other_sampling(file, first, errors, hearing),
        other_start(file, errors, hearing.problem)}) {
    if (doubt) doubts.push_back(*doubt);
  }
  return doubts;
}

}  // namespace fluxlab::studies
