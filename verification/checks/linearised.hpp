// The flux about a uniform state: F = F(U) - D (U⁺ - U⁻)/2, with D in the basis of the waves. Upwinding has
// D = |Λ|.
#pragma once

#include "verification/checks/equation_symmetries.hpp"
#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {

struct Linearised {
  Unknowns state;                      ///< Primitive.
  Unknowns speeds;                     ///< Λ
  double fastest = 0;                  ///< The largest |λ|, against which an entry of D counts as small.
  LinearSystem::Square response = {};  ///< response[k][i] is D_ik: what a jump in wave k does to wave i.

  [[nodiscard]] double damping(int wave) const { return response[wave][wave]; }
  [[nodiscard]] double upwind(int wave) const { return std::abs(speeds[wave]); }
  /// The largest entry by which the response to a wave differs from upwinding's, over the largest speed.
  [[nodiscard]] double gap_to_upwind(int wave) const {
    Unknowns gap = response[wave];
    gap[wave] -= upwind(wave);
    return largest_magnitude(gap) / fastest;
  }
};

inline constexpr double small_step = 1e-6;
inline constexpr double finite_step = 0.1;
/// The error that rounding and the small step leave in D, over the largest speed, is well below this.
inline constexpr double linear_noise = 1e-4;
/// The step that a flux is told of, if it asks.
inline constexpr double linear_cfl = 0.4;

/// By central differences along each eigenvector, whose largest entry is scaled to `step` of the state's. A
/// Δt of 0 stands for `linear_cfl` in the flux's own direction.
Linearised linearise(FaceFlux& flux, const Unknowns& primitive, double step, double dt = 0);

/// At each Mach number, with three tangential velocities; without a density, as many random states. There
/// are none if the equation gives no eigenvectors.
std::vector<Unknowns> uniform_flows(const Equation& equation, const std::vector<double>& mach_numbers);
/// From 1e-3 to 10, in both directions.
std::vector<double> sample_mach_numbers();

/// For each wave of a gas with γ = 1.4, along x.
struct DampingCurves {
  std::vector<double> mach;
  std::array<std::vector<double>, 4> over_upwind;  ///< With the small step.
  std::array<std::vector<double>, 4> finite;       ///< With the finite one.
  std::vector<double> coupling;  ///< The largest entry off the diagonal, over the largest speed.
};
/// Empty if the flux is not for 2-D gases.
DampingCurves damping_curves(const Scheme& scheme, const std::vector<double>& mach_numbers);

}  // namespace fluxlab::verification
