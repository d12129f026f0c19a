// A function that is claimed to solve a problem, seen in units in which its states and speeds are about 1.
#pragma once

#include "solver/problems/problem.hpp"
#include "verification/exact/box_means.hpp"

namespace fluxlab::verification {

/// What one test of a candidate finds.
struct Finding {
  std::string objection = {};  ///< Empty if it passes.
  double uncertainty = 0;      ///< The mean error that its defects could cause, in those units.
};

/// A defect below this share of the solution's own changes is put down to few digits, or to a linearisation.
/// A wave speed that is 1 % off leaves three times as much.
inline constexpr double tolerated_defect = 3e-3;

class Candidate {
 public:
  /// The solution varies in the first `varying` dimensions. Throws InputError where it has no value.
  Candidate(const Problem& given, StateFunction solution, double t_end, int varying);

  const Problem& problem;
  const Equation& equation;
  const int dimensions;
  /// Its domain and its time, less a sliver at each edge, since formulas such as x/t are singular there.
  const Box extent;
  std::array<Unknowns, 4> wall_signs;  ///< By side.

  /// A solution that varies in x alone holds on the whole line, and only the walls of an obstacle matter to
  /// it.
  [[nodiscard]] bool has_obstacle() const { return problem.solid && dimensions == 2; }
  /// The solution need make no sense there.
  [[nodiscard]] bool is_solid(const Place& place) const {
    return has_obstacle() && problem.solid(place[0], place[1]);
  }

  [[nodiscard]] Unknowns conserved(const Place& place) const;
  [[nodiscard]] LocalState local(const Place& place) const;
  [[nodiscard]] Unknowns scaled(Unknowns conserved) const;
  /// Zero in a vacuum.
  [[nodiscard]] Unknowns scaled_flux(const Unknowns& conserved, int direction) const;
  /// The non-conservative product N(a, b), in the units of a flux.
  [[nodiscard]] Unknowns scaled_product(LocalState a, LocalState b, int direction) const;
  [[nodiscard]] bool has_products() const { return equation.has_products() && problem.is_balance_law(); }
  [[nodiscard]] bool has_rates() const;
  /// Of the problem's source, the equation's own, and gravity.
  [[nodiscard]] Unknowns scaled_rates(const Place& place) const;
  /// The fastest wave.
  [[nodiscard]] double speed() const { return speed_; }
  /// The widest range of a scaled variable.
  [[nodiscard]] double amplitude() const { return amplitude_; }

  /// "x = 0.5, t = 0.1", or without a time where nothing depends on it.
  [[nodiscard]] std::string words_for(const Place& place, bool with_time = true) const;
  /// The conserved variable in which `scaled` is largest.
  [[nodiscard]] const std::string& worst_variable(const Unknowns& scaled) const;

 private:
  StateFunction solution_;
  Unknowns scales_;
  double speed_ = 0;
  double amplitude_ = 0;
};

inline std::string side_name(int side) { return side_names[side]; }

/// Point k of `count` in a span. They keep step with no period, and fall on no round number.
double sample_in(detail::Span span, int k, int count);

}  // namespace fluxlab::verification
