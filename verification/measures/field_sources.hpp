// Whether a problem's data are free of divergence, as the equation asks of its field.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::verification {

/// A place where the field has a source or a sink, if there is one. It tests the data, not their values on a
/// mesh, and in integral form, so that a current sheet or a kink is no source.
std::optional<std::array<double, 2>> find_field_source(const Setup& setup);

/// Where a side gives a normal field that is not the one inside.
struct SideSource {
  int side;
  std::array<double, 2> place;
  double t;
  double given;
  double inside;
};

/// A given field may change in time as the induction equation has it, by the electric field along the side.
std::optional<SideSource> find_side_source(const Setup& setup);

}  // namespace fluxlab::verification
