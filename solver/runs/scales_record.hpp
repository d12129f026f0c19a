// A run's scales as JSON, which run.json and snapshots both hold.
#pragma once

#include "solver/catalogue/equation.hpp"

namespace fluxlab::detail {

/// "null" for a run that has none.
std::string scales_json(const Scales& scales, const Equation& equation);
/// Empty if the text is not that of `scales_json`.
std::optional<Scales> parse_scales(const std::string& json);

}  // namespace fluxlab::detail
