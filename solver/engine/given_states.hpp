// The states that a problem gives: its initial cells, and those on its boundary.
#pragma once

#include "solver/engine/setup.hpp"

namespace fluxlab::detail {

using Visit = std::function<void(const Unknowns& conserved)>;

/// `field` holds `rows` of the initial cells. A state that repeats the one before is passed over.
void visit_given_states(const Setup& setup, const Mesh& mesh, const Field& field, Range rows,
                        const Visit& visit);

}  // namespace fluxlab::detail
