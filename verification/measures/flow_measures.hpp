// Numbers for what the paper judges by eye in unstable 2-D flows. docs/studies.md defines each.
// All take primitive variables.
#pragma once

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

/// The two gases of a flow are told apart by their entropy p/ρ^γ, which shocks change little.
struct Interface {
  double gamma;
  double entropy;  ///< The level between the two.
};

/// ∫ ω²/2 dA, with the vorticity taken at the corners between cells.
double enstrophy(const Solution& flow, std::array<bool, 2> periodic);

/// The length of the entropy's level curve, by marching squares.
double contact_length(const Solution& flow, const Interface& interface, std::array<bool, 2> periodic);

enum class Across { y, radius };
/// ∫ 4 F (1 - F) ds, where F is the share of high-entropy gas at height, or distance from the origin, s.
double mixing_width(const Solution& flow, const Interface& interface, Across across);

/// The largest (x + y)/2 at which gas of high entropy lies within `half_width` of the diagonal; 0 if none
/// does.
double jet_reach(const Solution& flow, const Interface& interface, double half_width);

struct Spectrum {
  std::vector<double> wavenumber;  ///< Waves across the domain's width.
  std::vector<double> energy;      ///< Adds up to the mean of (u² + v²)/2.
};
/// Along x, averaged over y. A flow that is not periodic is joined to its mirror image.
Spectrum kinetic_energy_spectrum(const Solution& flow, bool periodic);

}  // namespace fluxlab::verification
