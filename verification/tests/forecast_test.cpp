#include "studies/paper/forecast.hpp"

#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(forecast_suite)

namespace {

detail::Job sod_on(int cells) { return {load_problem("sod"), {.cells = Cells{cells}}}; }

}  // namespace

BOOST_AUTO_TEST_CASE(the_pace_so_far_corrects_the_model_of_later_examples) {
  // By the model the runs take 100 s, 400 s of which half is stored, and 900 s. In fact each takes twice
  // that.
  studies::Forecast forecast;
  forecast.plan({0.01, {{sod_on(100), 1}, {sod_on(200), 0.5}}});
  forecast.plan({0.01, {{sod_on(300), 1}}});
  BOOST_TEST(forecast.seconds_left() == 1200.0, relative(0.01));
  forecast.start(sod_on(100), 1000);
  forecast.reach(sod_on(100), 0.1, 1100);
  BOOST_TEST(forecast.seconds_left() == 2300.0, relative(0.05));
  forecast.finish_example();
  BOOST_TEST(forecast.seconds_left() == 1800.0, relative(0.05));
}

BOOST_AUTO_TEST_CASE(runs_for_timing_use_up_their_allowance) {
  studies::Forecast forecast;
  forecast.plan({0.01, {{sod_on(101), 0}, {sod_on(100), 0}, {sod_on(300), 1}}, 2.5});
  BOOST_TEST(forecast.seconds_left() == 1150.0, relative(0.01));
  forecast.start(sod_on(110), 0);
  forecast.reach(sod_on(110), 0.2, 121);
  BOOST_TEST(forecast.seconds_left() == 1029.0, relative(0.01));
  forecast.start(sod_on(300), 121);
  BOOST_TEST(forecast.seconds_left() == 900.0, relative(0.01));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
