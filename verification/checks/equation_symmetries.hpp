// The changes of frame and of units that leave an equation as it is. None is declared: each is a guess that
// the equation's own formulas have confirmed.
#pragma once

#include "verification/checks/sample_states.hpp"

namespace fluxlab::verification {

struct Symmetry {
  enum class Kind { reflection, quarter_turn, rotation, sliding, units, extreme_units };
  using Map = std::function<Unknowns(const Unknowns& primitive)>;

  Kind kind;
  std::string name;  ///< "a frame with v greater by 2"
  Equation image;    ///< With the constants that go with the change.
  Map there;
  Map back;
  double speed = 1;                   ///< The factor on all speeds.
  LinearSystem::Square columns = {};  ///< Of the change of the conserved variables, from the image back.
  Unknowns flux_offset = {};

  /// The flux that a flux in the image stands for.
  [[nodiscard]] Unknowns flux_back(const Unknowns& flux) const;
};

/// Those that keep the x axis and its direction.
const std::vector<Symmetry>& symmetries_of(const Equation& equation);
/// The variables, such as tangential velocities, to which a constant can be added.
const std::vector<int>& sliding_variables(const Equation& equation);

/// A uniform flow along x, at Mach numbers across the face and along it. The equation must have a density.
Unknowns flow_state(const Equation& equation, double mach, double tangential_mach, int choice = 0);

}  // namespace fluxlab::verification
