#include "verification/checks/card.hpp"

#include <atomic>
#include <exception>

#include "solver/base/errors.hpp"
#include "solver/base/threads.hpp"

namespace fluxlab::verification {
namespace {

bool always(const Scheme& /*scheme*/) { return true; }

template <bool Promises::*promise>
bool by_flux(const Scheme& scheme) {
  return scheme.flux().promises.*promise;
}

template <bool Promises::*promise>
bool keeps_jump(const Scheme& scheme) {
  return by_flux<promise>(scheme) && !scheme.reconstruction().leaks_at_jumps;
}

/// Forward Euler amplifies smooth waves unless the reconstruction is first order too.
bool stable_in_time(const Scheme& scheme) {
  return scheme.integrator().order > 1 || scheme.reconstruction().order == 1;
}

bool promises_order(const Scheme& scheme) {
  return !scheme.reconstruction().distorts_extrema && stable_in_time(scheme);
}

bool promises_no_overshoot(const Scheme& scheme) {
  return by_flux<&Promises::overshoot>(scheme) && scheme.variables() == Variables::characteristic &&
         !scheme.reconstruction().distorts_extrema && stable_in_time(scheme);
}

bool promises_positivity(const Scheme& scheme) {
  return by_flux<&Promises::positivity>(scheme) && scheme.reconstruction().order == 1;
}

}  // namespace

const std::vector<Check>& checks() {
  static const std::vector<Check> all = {
      {"consistency", "relative gap to the physical flux on constant states", consistency, always},
      {"conservation", "relative drift of the totals in a closed box and on a torus", conservation, always},
      {"free-stream", "largest change of a uniform flow", free_stream, always},
      {"symmetry", "largest gap between a reflected run and the run of reflected data", symmetry,
       by_flux<&Promises::symmetry>},
      {"dimension", "largest gap between a 1-D run and the same along x or y in 2-D", dimension, always},
      {"upwind-reduction", "largest gap to the upwind scheme on linear systems", upwind_reduction,
       by_flux<&Promises::upwind_reduction>},
      {"stationary-contact", "largest change of a contact at rest", stationary_contact,
       keeps_jump<&Promises::stationary_contact>},
      {"stationary-shear", "largest change of a shear layer at rest", stationary_shear,
       keeps_jump<&Promises::stationary_shear>},
      {"order", "the lower of the observed L1 orders in 1-D and 2-D", order, promises_order},
      {"shock-tubes", "worst L1 density error, in cells of smearing", shock_tubes, stable_in_time},
      {"overshoot", "worst excursion of the density beyond its exact range, relative to that range",
       overshoot, promises_no_overshoot},
      {"entropy", "the share of an expansion shock that is left", entropy, by_flux<&Promises::entropy>},
      {"positivity", "times that the guard acts on six hard problems", positivity, promises_positivity},
      {"odd-even", "entropy gap between neighbouring rows behind a shock", odd_even,
       by_flux<&Promises::odd_even>}};
  return all;
}

Grade grade(const Trial& trial, const Check& check) {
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
    measurement = {.broke_down = true, .note = "the result is not finite"};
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
