#include "studies/score/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/text/text.hpp"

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

Doubts doubts_about(const SolutionFile& file, const Errors& errors, const Hearing& hearing) {
  const Misfit as_read = Misfit::of(errors, hearing.yardstick.totals(file.solution), file.known, hearing);
  Doubts doubts;
  if (std::max(as_read.values, as_read.totals) > Misfit::slight) {
    doubts.other_columns = other_columns(file, as_read, hearing);
    if (!doubts.other_columns) doubts.other_time = other_time(file, errors, hearing);
  }
  const std::size_t first = std::ranges::find(file.known, true) - file.known.begin();
  for (const Doubt& doubt : {doubts.other_columns, doubts.other_time, few_digits(file, errors[first]),
                             other_start(file, errors, hearing.problem)}) {
    if (doubt) doubts.warnings.push_back(*doubt);
  }
  return doubts;
}

}  // namespace fluxlab::studies
