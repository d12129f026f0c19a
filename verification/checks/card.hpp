// The report card: every check on every scheme. `fluxlab verify` and the tests both run this.
#pragma once

#include "verification/checks/check.hpp"

namespace fluxlab::verification {

struct Check {
  std::string name;
  std::string measures;
  Measurement (*run)(const Trial&);
  bool (*promised_by)(const Scheme&);
};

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
