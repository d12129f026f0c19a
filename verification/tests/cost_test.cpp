#include "studies/cost/ranking.hpp"
#include "studies/paper/claim.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(cost_suite)

using studies::Quartiles;
using studies::TimeToError;

BOOST_AUTO_TEST_CASE(quartiles_ignore_an_outlier) {
  const Quartiles spread = Quartiles::of({3, 100, 1, 4, 2});
  BOOST_TEST(spread.low == 2);
  BOOST_TEST(spread.median == 3);
  BOOST_TEST(spread.high == 4);
}

BOOST_AUTO_TEST_CASE(time_to_an_error_follows_a_power_law_and_never_extrapolates) {
  const studies::WorkCurve curve = {{1e-2, {1, 1, 1}}, {1e-4, {100, 90, 110}}};
  BOOST_TEST(time_to_reach(curve, 1e-3).value_or(TimeToError()).cpu.median == 10.0, relative(1e-12));
  BOOST_TEST(time_to_reach(curve, 0.5).value_or(TimeToError()).upper_bound);
  BOOST_TEST(!time_to_reach(curve, 1e-5));
  const studies::WorkCurve slower = {{0.05, {}}, {2.31e-3, {}}};
  const studies::WorkCurve hopeless = {{0.9, {}}, {0.5, {}}};
  BOOST_TEST(studies::target_errors({curve, slower, hopeless})[0] == 2.4e-3, relative(1e-12));
}

BOOST_AUTO_TEST_CASE(schemes_whose_spreads_overlap_share_a_rank) {
  const auto ranks = studies::ranks(
      {TimeToError{{1.1, 1.0, 1.2}}, TimeToError{{2, 1.9, 2.1}}, std::nullopt, TimeToError{{1, 0.9, 1.05}}});
  BOOST_TEST(!studies::ranks({TimeToError{{1, 1, 1}, true}})[0]);
  BOOST_TEST((ranks == std::vector<std::optional<int>>{1, 3, std::nullopt, 1}));
}

BOOST_AUTO_TEST_CASE(a_verdict_comes_from_its_number) {
  using studies::Verdict;
  const auto verdict = [](double ratio, bool as_in_paper) {
    return studies::above_one("", "", ratio, 0.1).verdict(as_in_paper);
  };
  BOOST_TEST((verdict(1.2, true) == Verdict::holds));
  BOOST_TEST((verdict(1.05, true) == Verdict::cannot_be_told));
  BOOST_TEST((verdict(0.8, true) == Verdict::does_not_hold));
  BOOST_TEST((verdict(0.8, false) == Verdict::cannot_be_told));
  BOOST_TEST((verdict(NAN, true) == Verdict::cannot_be_told));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
