// Lemma 3.1 of Chertock et al. (2023): on a linear system the flux is A⁺U⁻ + A⁻U⁺.
#include <Eigen/LU>
#include <algorithm>

#include "verification/checks/check.hpp"
#include "verification/measures/face_probe.hpp"
#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// A second-order upwind scheme on a periodic line, built from a known eigensystem and none of the solver.
class UpwindScheme {
 public:
  /// The limiter acts on `limited_basis`⁻¹ U.
  UpwindScheme(const VectorXd& speeds, const MatrixXd& right, const MatrixXd& limited_basis)
      : plus_(right * speeds.cwiseMax(0.0).asDiagonal() * right.inverse()),
        minus_(right * speeds.cwiseMin(0.0).asDiagonal() * right.inverse()),
        basis_(limited_basis),
        inverse_(limited_basis.inverse()) {}

  [[nodiscard]] Equation equation() const {
    const MatrixXd a = plus_ + minus_;
    Matrix rows;
    for (const auto& row : a.rowwise()) rows.emplace_back(row.begin(), row.end());
    return Equation::linear({rows});
  }

  /// Column i is the flux between cells i and i + 1.
  [[nodiscard]] MatrixXd fluxes(const MatrixXd& U) const {
    const MatrixXd ahead = inverse_ * (shifted(U, 1) - U);
    const MatrixXd slopes = basis_ * shifted(ahead, -1).binaryExpr(ahead, [](double a, double b) {
      return a * b <= 0 ? 0
                        : std::copysign(std::min({2 * std::abs(a), std::abs(a + b) / 2, 2 * std::abs(b)}), a);
    });
    return plus_ * (U + slopes / 2) + minus_ * shifted(U - slopes / 2, 1);
  }

  [[nodiscard]] MatrixXd step(const MatrixXd& U, double dt_per_dx) const {
    const auto euler = [&](const MatrixXd& V) -> MatrixXd {
      const MatrixXd F = fluxes(V);
      return V - dt_per_dx * (F - shifted(F, -1));
    };
    return U / 3 + 2 * euler(3 * U / 4 + euler(euler(U)) / 4) / 3;
  }

 private:
  static MatrixXd shifted(const MatrixXd& U, int by) {
    MatrixXd result(U.rows(), U.cols());
    for (Eigen::Index i = 0; i < U.cols(); ++i) result.col(i) = U.col((i + by + U.cols()) % U.cols());
    return result;
  }

  MatrixXd plus_;
  MatrixXd minus_;
  MatrixXd basis_;
  MatrixXd inverse_;
};

MatrixXd as_columns(const Row& row, Eigen::Index size) {
  MatrixXd result(size, row.size());
  for (Eigen::Index i = 0; i < result.cols(); ++i) result.col(i) = VectorXd::Map(row[i].data(), size);
  return result;
}

double gap(const MatrixXd& a, const MatrixXd& b) {
  return (a - b).cwiseAbs().maxCoeff<Eigen::PropagateNaN>();
}

/// The worst gap in the fluxes and in a whole run, for one random matrix with these eigenvalues.
double gap_to_upwind(const Trial& trial, const std::vector<double>& eigenvalues, Random& random) {
  const auto size = std::ssize(eigenvalues);
  const MatrixXd identity = MatrixXd::Identity(size, size);
  const MatrixXd right =
      identity + MatrixXd::NullaryExpr(size, size, [&] { return random.between(-0.3, 0.3); });
  // A repeated eigenvalue has no unique eigenvectors for a limiter to act on.
  const bool repeated = std::ranges::adjacent_find(eigenvalues) != eigenvalues.end();
  const UpwindScheme upwind(VectorXd::Map(eigenvalues.data(), size), right, repeated ? identity : right);
  const Scheme scheme(trial.scheme.flux_name() + (repeated ? "/mc/conserved" : "/mc"));

  constexpr int cells = 32;
  constexpr int steps = 20;
  constexpr double dt_per_dx = 1.0 / 8;
  Setup setup = unit_box(upwind.equation(), {cells}, BoundaryCondition::Kind::periodic);
  const auto start = random.states(setup.equation, {cells}, 0, 1);
  setup.initial = cell_by_cell(setup.mesh, start);
  MatrixXd U = as_columns(start[0], size);

  const MatrixXd fluxes = as_columns(FaceProbe(scheme, setup.equation, 0, start[0]).fluxes(), size);
  const double flux_gap = gap(fluxes, upwind.fluxes(U).middleCols(1, fluxes.cols()));
  for (int step = 0; step < steps; ++step) U = upwind.step(U, dt_per_dx);
  const Solution end = run_to_end(setup, {.scheme = scheme,
                                          .t_end = steps * dt_per_dx / cells,
                                          .dt = dt_per_dx / cells,
                                          .guard = false,
                                          .threads = 1});
  return worse(worse(0, flux_gap), gap(as_columns(end.row(0), size), U));
}

}  // namespace

Measurement upwind_reduction(const Trial& trial) {
  const std::vector<std::vector<double>> spectra = {{1.3},
                                                    {-0.7},
                                                    {0},
                                                    {-1, 2},
                                                    {0, 1},
                                                    {-1.5, 0.4, 2},
                                                    {-1, 0, 1},
                                                    {-2, 0.5, 0.5},
                                                    {-2, -0.6, 0.3, 1.7},
                                                    {-1, 0, 0, 2},
                                                    {-1, -1, 0.8, 0.8},
                                                    {0.2, 0.9, 1.4, 2}};
  constexpr double limit = 1e-12;
  if (!trial.takes(Equation::linear({{{1}}}))) return {};
  Random random(6);
  double worst = 0;
  for (const auto& eigenvalues : spectra) {
    for (int repeat = 0; repeat < 3; ++repeat)
      worst = worse(worst, gap_to_upwind(trial, eigenvalues, random));
  }
  const bool other_parts = trial.scheme.name() != trial.scheme.flux_name();
  return {
      .value = worst, .limit = limit, .note = other_parts ? "of the flux alone, run with mc and ssprk3" : ""};
}

}  // namespace fluxlab::verification
