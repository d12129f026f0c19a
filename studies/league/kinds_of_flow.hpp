// The contests that the league holds unless it is given problems.
#pragma once

#include <string>
#include <vector>

namespace fluxlab::studies {

struct KindOfFlow {
  std::string kind;
  std::string problem;
  std::string variable = {};     ///< Whose error counts, if that is not the first.
  std::vector<int> ladder = {};  ///< Cells in x, where the usual ladder would take too long.
};

inline std::vector<KindOfFlow> kinds_of_flow() {
  return {{"smooth", "vortex"},
          {"shock with waves", "shu-osher"},
          {"strong shocks", "blast-wave"},
          {"2-D shocks", "quadrants-12"},
          {"slow contact", "slow-contact", "", {50, 100, 200, 400, 800}},
          {"slow shear", "slow-shear", "rho_v", {20, 40, 60, 80, 120}},
          {"instability", "smooth-kelvin-helmholtz", "", {24, 32, 48, 64, 80}},
          {"low Mach", "slow-vortex", "rho_u", {12, 16, 24, 32, 40}},
          {"lake", "lake-wave", "", {50, 100, 200, 400, 800}},
          {"two gases", "two-gas-sod"},
          {"MHD", "ryu-jones-2a"},
          {"2-D MHD", "orszag-tang", "", {24, 32, 48, 64, 80}}};
}

}  // namespace fluxlab::studies
