#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(linear_systems_suite)

/// Checks A R = R Λ and L R = I, row by row in that row's own units.
void expect_eigensystem(const Matrix& a, const std::vector<double>& speeds) {
  const LinearSystem system = *Equation::linear({a}).linear_system();
  for (std::size_t i = 0; i < a.size(); ++i) {
    BOOST_TEST(std::abs(system.speeds[i] - speeds[i]) <= 1e-13 * std::max(1.0, std::abs(speeds[i])));
    for (std::size_t k = 0; k < a.size(); ++k) {
      double image = 0;
      double size = 0;
      double identity = 0;
      for (std::size_t m = 0; m < a.size(); ++m) {
        image += a[i][m] * system.right[m][k];
        size += std::abs(a[i][m] * system.right[m][k]);
        identity += system.left[i][m] * system.right[m][k];
      }
      BOOST_TEST(std::abs(image - speeds[k] * system.right[i][k]) <= 1e-13 * (1 + size));
      BOOST_TEST(std::abs(identity - (i == k ? 1 : 0)) < 1e-12);
    }
  }
}

BOOST_AUTO_TEST_CASE(repeated_and_zero_eigenvalues) {
  expect_eigensystem({{0}}, {0});
  expect_eigensystem({{0, 0}, {0, 0}}, {0, 0});
  expect_eigensystem({{1, 1, 1}, {1, 1, 1}, {1, 1, 1}}, {0, 0, 3});
  expect_eigensystem({{2, 0, 3}, {0, 2, 1}, {0, 0, -1}}, {-1, 2, 2});
  expect_eigensystem({{0, 0, 0, 1}, {0, 0, 1, 0}, {0, 1, 0, 0}, {1, 0, 0, 0}}, {-1, -1, 1, 1});
  expect_eigensystem({{0, 1, 0, 0}, {0, 0, 0, 1}, {0, 0, 0, 0}, {0, 4, 0, 0}}, {-2, 0, 0, 2});
}

BOOST_AUTO_TEST_CASE(units_do_not_matter) {
  expect_eigensystem({{0, 2.25e9}, {1e-3, 0}}, {-1500, 1500});  // Sound in water, in SI.
  expect_eigensystem({{100, 1.2, 0}, {0, 100, 1 / 1.2}, {0, 1.2 * 340 * 340, 100}}, {-240, 100, 440});
  expect_eigensystem({{1, 1e9}, {0, 2}}, {1, 2});
}

BOOST_AUTO_TEST_CASE(a_system_that_is_not_hyperbolic_is_refused_with_the_reason) {
  const auto refused = [](const std::vector<Matrix>& matrices, const std::string& reason) {
    expect_error([&] { return Equation::linear(matrices); }, {reason});
  };
  refused({{{0, 1}, {-1, 0}}}, "complex");
  refused({{{1, 1}, {0, 1}}}, "eigenvectors");
  refused({{{0, 1e-9}, {0, 0}}}, "eigenvectors");
  refused({{{3, 1}, {-1, 1}}}, "eigenvectors");
  refused({{{2, 1, 0}, {0, 2, 1}, {0, 0, 2}}}, "eigenvectors");
  refused({{{1, 1, 0}, {0, 1, 1}, {1, -3, 4}}}, "not hyperbolic");
  refused({{{0, 1}, {1, 0}}, {{0, 1}, {9, 0}}}, "cos");
  refused({{{1, 2}}}, "1 rows of 1 numbers");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
