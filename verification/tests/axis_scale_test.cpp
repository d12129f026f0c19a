#include "studies/figures/axis_scale.hpp"

#include "solver/base/names.hpp"
#include "studies/text/text.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
namespace {

using report::AxisScale;

std::string labels(const AxisScale& scale) {
  std::string text;
  for (const auto& [at, label] : scale.ticks()) text += label + " ";
  return text;
}

/// The labels read as their ticks' values, stand clear of each other, and are at least two.
void check_labels(report::Interval range, double room) {
  const AxisScale scale("x", {"x"}, range, room);
  const double length = range.second - range.first;
  double origin = 0;
  if (scale.labels_are_shifted()) {
    const auto words = detail::split(scale.label(), ' ');
    origin = (words[1] == "+" ? -1 : 1) * std::stod(words[2]);
  }
  BOOST_TEST(scale.ticks().size() >= 2);
  double taken = -HUGE_VAL;
  for (const auto& [at, label] : scale.ticks()) {
    BOOST_TEST(std::abs(std::stod(label) - (at - origin)) <= 1e-3 * length);
    const double half = report::length_of(label) / 2.0;
    BOOST_TEST(scale.share(at) * room - half >= taken + 1);
    taken = scale.share(at) * room + half;
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(axis_scale_suite)

BOOST_AUTO_TEST_CASE(labels_carry_the_digits_that_differ) {
  BOOST_TEST(labels({"y", {"p"}, {101323.9, 101326.1}, 35}) == "101324 101324.5 101325 101325.5 101326 ");
  BOOST_TEST(labels({"x", {"x"}, {5464200, 5464300}, 40}) == "5464200 5464250 5464300 ");
  BOOST_TEST(labels({"cb", {"rho"}, {9.5e-32, 3.1e-31}, 35}) == "1e-31 1.5e-31 2e-31 2.5e-31 3e-31 ");
  const AxisScale faint("y", {"p"}, {101325 - 1.1e-6, 101325 + 1.1e-6}, 35);
  BOOST_TEST(faint.label() == "p − 101325");
  BOOST_TEST(labels(faint) == "-1e-6 -5e-7 0 5e-7 1e-6 ");
}

BOOST_AUTO_TEST_CASE(labels_are_true_and_apart_at_any_size_and_distance) {
  for (const double unit : {1e-200, 1e-30, 1e-7, 1.0, 1e5, 3e24}) {
    for (const double start : {-5464244.5, -0.3, 0.0, 0.99, 101324.98, 7.7e11}) {
      for (const double length : {1.0, 2.3, 4.9, 7.6}) {
        BOOST_TEST_CONTEXT(unit << " " << start << " " << length) {
          check_labels({unit * start, unit * (start + length)}, 40);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(given_labels_are_thinned_and_a_narrow_logarithmic_axis_has_some) {
  const report::Ticks crowded = {{100, "100"}, {101, "101"}, {200, "200"}};
  BOOST_TEST(labels({"x", {"cells", true, {}, crowded}, {90, 220}, 40}) == "100 200 ");
  BOOST_TEST(labels({"y", {"error", true}, {1.05e-9, 1.45e-9}, 20}) == "1.1e-9 1.2e-9 1.3e-9 1.4e-9 ");
}

BOOST_AUTO_TEST_CASE(flat_data_get_a_range_of_their_own_size) {
  const auto [low, high] = report::Extent{4e-31, 4e-31}.padded(0);
  BOOST_TEST(low == 3.8e-31, relative(1e-12));
  BOOST_TEST(high == 4.2e-31, relative(1e-12));
}

BOOST_AUTO_TEST_CASE(text_is_cut_between_characters) {
  BOOST_TEST(report::shortened("αβγδεζηθ", 5) == "αβ…ηθ");
  BOOST_TEST(report::wrapped("αβ γδ εζηθικλ", 5) == (std::vector<std::string>{"αβ γδ ", "εζηθι", "κλ"}));
  BOOST_TEST(report::for_latex("γ = 1.4, Cesàro m² 中") == "$\\gamma$ = 1.4, Ces\\`{a}ro m$^{2}$ {[U+4E2D]}");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
