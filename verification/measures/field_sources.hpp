// Whether initial data are free of divergence, as the equation asks of its field.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::verification {

/// A place where the field has a source or a sink, if there is one. It tests the data, not their values on a
/// mesh, and in integral form, so that a current sheet or a kink is no source.
std::optional<std::array<double, 2>> find_field_source(const Setup& setup);

}  // namespace fluxlab::verification
