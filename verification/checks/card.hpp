// The report card: every check on every scheme. `fluxlab verify` and the tests both run this.
#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

struct Check {
  std::string name;
  std::string measures;
  Measurement (*run)(const Trial&);
  bool (*promised_by)(const Scheme&);
  std::string usual_cause = {};          ///< Of a miss.
  std::vector<int> gas_dimensions = {};  ///< It applies only to a flux for Euler's equations in these.
  bool on_face = false;                  ///< It needs no run, and takes milliseconds.
};

/// Forward Euler amplifies smooth waves unless the reconstruction is first order too.
bool stable_in_time(const Scheme& scheme);
/// Throws Breakdown if the run does.
Measurement carbuncle(const Trial& trial);

const std::vector<Check>& checks();

struct Grade {
  std::string scheme;
  std::string check;
  Measurement measurement;
  bool promised = false;

  [[nodiscard]] bool breaks_promise() const { return promised && !measurement.holds(); }
};

/// A breakdown is a failed grade.
Grade grade(const Trial& trial, const Check& check);
/// Scheme by scheme, in the order of `checks`. 0 threads means all.
std::vector<Grade> report_card(const std::vector<Trial>& trials, int threads);

}  // namespace fluxlab::verification
