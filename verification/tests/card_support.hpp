#pragma once

#include "verification/checks/card.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {

inline Grade graded(const Scheme& scheme, const std::string& check) {
  const auto found = std::ranges::find(checks(), check, &Check::name);
  BOOST_REQUIRE_MESSAGE(found != checks().end(), check);
  return grade({scheme}, *found);
}

/// Makes only the checks that can fail the scheme. `order_time` cuts the dearest of them short.
inline void expect_promises_kept(const Scheme& scheme, std::optional<double> order_time = {}) {
  for (const Check& check : checks()) {
    if (!check.promised_by(scheme) && check.run != positivity) continue;
    const Grade result =
        grade({.scheme = scheme, .longest_time = check.run == order ? order_time : std::nullopt}, check);
    BOOST_TEST(!result.breaks_promise(), result.scheme << " " << result.check << " "
                                                       << result.measurement.value.value_or(NAN) << " "
                                                       << result.measurement.note);
  }
}

}  // namespace fluxlab::tests
