// The states that a problem gives: its initial cells, and those on its boundary.
#pragma once

#include "solver/parallel/team.hpp"
#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

using Visit = std::function<void(const Unknowns& conserved)>;

/// `field` holds `rows` of the initial cells. A state that repeats the one before is passed over.
void visit_given_states(const Setup& setup, const Mesh& mesh, const Field& field, Range rows,
                        const Visit& visit);

/// Whether a run takes the care that dry land needs: if its equation allows that, and it is a balance law or
/// has data that are dry or tear open. All ranks make this call together.
bool may_have_dry_cells(const Setup& setup, const Mesh& mesh, const Field& field, Team& team);

}  // namespace fluxlab::detail
