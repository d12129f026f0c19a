#pragma once

#include "solver/parallel/team.hpp"
#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

/// From the initial cells, of which `field` holds this rank's rows, and from the states on the boundary.
/// The result does not depend on the team.
Scales choose_scales(const Setup& setup, const Mesh& mesh, const Field& field, Team& team);

}  // namespace fluxlab::detail
