// Step 2 of the positivity guard. Step 1 is in kernels/face_states.hpp, and step 3 in
// simulation.cpp.
#pragma once

#include <cstdint>

#include "solver/engine/subdomain.hpp"

namespace fluxlab::detail {

/// The faults of all ranks, in an order that does not depend on how the mesh is split.
std::vector<Fault> share_faults(const std::vector<Fault>& mine, Team& team);

struct Repair {
  std::int64_t cells = 0;
  std::optional<Fault> incurable = {};
};

/// Gives every face of each bad cell the first-order Rusanov flux, and repeats while new cells turn bad.
Repair repair_stage(std::vector<Fault> faults, StageTask task, Subdomain& subdomain, const Setup& setup,
                    const Mesh& mesh, Team& team);

}  // namespace fluxlab::detail
