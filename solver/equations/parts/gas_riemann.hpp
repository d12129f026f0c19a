// The exact Riemann solver that the Euler and shallow-water equations share.
#pragma once

namespace fluxlab::detail {

struct GasState {
  double density;
  double u;
  double v;
  double p;
};

class GasFan {
 public:
  /// `isentropic` keeps p ∝ ρ^γ across shocks too, as in shallow water.
  GasFan(double gamma, bool isentropic, const GasState& left, const GasState& right);

  [[nodiscard]] double contact_speed() const { return u_star_; }
  /// The state at x/t.
  [[nodiscard]] GasState at(double speed) const;

 private:
  double gamma_;
  bool isentropic_;
  GasState left_;
  GasState right_;
  double p_star_;
  double u_star_;
};

}  // namespace fluxlab::detail
