// The exact Riemann solver for two stiffened gases. It is defined beside the ideal gas's, whose waves it
// uses.
#pragma once

#include "solver/equations/parts/gas_riemann.hpp"

namespace fluxlab::detail {

struct StiffenedGas : GasState {
  double gamma;
  double p_inf;
};

class StiffenedFan {
 public:
  StiffenedFan(const StiffenedGas& left, const StiffenedGas& right);

  /// The state at x/t. A vacuum has the constants of the gas that expands into it.
  [[nodiscard]] StiffenedGas at(double speed) const;

 private:
  StiffenedGas left_;
  StiffenedGas right_;
  double least_p_inf_;
  double shifted_p_star_;  ///< p* + `least_p_inf_`, which is zero at a vacuum.
  double u_star_;
};

}  // namespace fluxlab::detail
