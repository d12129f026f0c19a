#include "verification/checks/card.hpp"

#include <atomic>
#include <exception>

#include "solver/base/errors.hpp"
#include "solver/base/threads.hpp"

namespace fluxlab::verification {

bool stable_in_time(const Scheme& scheme) {
  return scheme.integrator().order > 1 || scheme.reconstruction().order == 1;
}

Grade grade(const Trial& trial, const Check& check) {
  for (const int dimensions : check.gas_dimensions) {
    if (!trial.scheme.flux().supports(Equation::euler(dimensions)))
      return {trial.scheme.name(), check.name, {}};
  }
  Grade result{trial.scheme.name(), check.name, {}, check.promised_by(trial.scheme)};
  try {
    result.measurement = check.run(trial);
  } catch (const Breakdown& breakdown) {
    result.measurement = {.broke_down = true, .note = breakdown.what()};
    // Needing the guard is allowed; failing in spite of it is not.
    if (check.run == positivity) result.promised = stable_in_time(trial.scheme);
  }
  Measurement& measurement = result.measurement;
  if (measurement.value && !std::isfinite(*measurement.value))
    measurement = {.broke_down = true, .note = "the result is not finite: " + measurement.note};
  // A flux that promises upwinding on linear systems must serve them. No other check without a case binds.
  if (!measurement.applies() && check.run != upwind_reduction) result.promised = false;
  return result;
}

std::vector<Grade> report_card(const std::vector<Trial>& trials, int threads) {
  const std::size_t count = checks().size();
  std::vector<Grade> grades(trials.size() * count);
  std::vector<std::exception_ptr> failures(grades.size());
  std::atomic<std::size_t> next = 0;
  detail::in_parallel(detail::available_threads(threads), [&](int /*thread*/) {
    for (std::size_t k = next++; k < grades.size(); k = next++) {
      try {
        grades[k] = grade(trials[k / count], checks()[k % count]);
      } catch (...) {
        failures[k] = std::current_exception();
      }
    }
  });
  for (const auto& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
  return grades;
}

}  // namespace fluxlab::verification
