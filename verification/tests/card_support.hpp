#pragma once

#include "verification/checks/verdict.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {

/// On one equation, or on all that the flux serves.
inline Grade graded(const Scheme& scheme, const std::string& check, const std::string& equation = "") {
  return grade({.scheme = scheme, .family = equation.empty() ? nullptr : &registry().equation(equation)},
               check_named(check));
}

inline Judgement judged(const Trial& trial, const CheckFilter& wanted) {
  return judge(trial, report_card({trial}, 1, wanted));
}

inline std::string reasons_of(const Judgement& judgement) {
  std::string text;
  for (const Reason& reason : judgement.reasons)
    text += reason.check + ": " + reason.finding + " (" + reason.evidence + ") ";
  return text;
}

/// Leaves out the runs that cannot change the verdict, and the checks of a `known` part. The dearest run,
/// `order`, is cut short at `order_time`, and left out if that is 0.
inline void expect_sound(const Scheme& scheme, std::optional<double> order_time = {},
                         std::optional<Part> known = {}) {
  std::vector<Grade> grades = report_card({{scheme}}, 1, [&](const Check& check) {
    const bool binds = check.promised_by(scheme) || check.run == positivity || check.run == entropy;
    return check.part != known && check.run != order && (binds || check.part != Part::whole);
  });
  const Check& dearest = check_named("order");
  if (dearest.promised_by(scheme) && order_time != 0)
    grades[&dearest - checks().data()] = grade({.scheme = scheme, .longest_time = order_time}, dearest);
  const Judgement judgement = judge({scheme}, grades);
  BOOST_TEST(name_of(judgement.verdict) == "sound", scheme.name() << " " << reasons_of(judgement));
}

}  // namespace fluxlab::tests
