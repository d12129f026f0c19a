// What --reference asks for.
#pragma once

#include <variant>

#include "studies/cli/shared_options.hpp"
#include "studies/truth/solution_file.hpp"

namespace fluxlab::studies {

/// The mesh of a fifth-order run, or a user's own solution.
using Reference = std::variant<Cells, SolutionFile>;

Option reference_option();

/// It must be `factor` times as fine as `finest`. A file is read here, and its warnings are announced.
std::optional<Reference> read_reference(const Arguments& arguments, const Problem& problem,
                                        const Settings& settings, Cells finest, int factor = 2);

}  // namespace fluxlab::studies
