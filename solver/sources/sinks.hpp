// A source that takes water away stops at dry land.
#pragma once

#include "solver/sources/source_runs.hpp"

namespace fluxlab::detail {

/// Whether the problem's source could dry a cell.
bool may_have_sink(const Setup& setup);

/// The cells that their sinks would empty within `dt`.
std::uint64_t cells_emptied(const Field& start, const Field& rates, CellRun run, double dt);

/// After a stage that left out the source of the cells `emptied`: their sinks take what is there, up to their
/// due. Returns the cells that had less, or whose water a sink would have sped up without bound.
std::uint64_t finish_sinks(const Equation& equation, const SourceStage& stage, const Field& rates,
                           CellRun run, std::uint64_t emptied);

}  // namespace fluxlab::detail
