#pragma once

#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::report {

using detail::Path;

/// Throws InputError if gnuplot cannot be started. `remedy` is added to the message.
void require_gnuplot(const std::string& remedy = "");

/// The least of 1, 2 or 5 times a power of ten that is at least `least`.
double round_step(double least);

/// The commands that send what follows to `file`, with all text taken literally.
std::string output_to(const std::string& terminal, const std::string& options, const std::string& file);

/// Writes `stem`.gp in the folder and runs it there. Throws RunError, and then keeps any earlier `outputs`.
void run_gnuplot(const Path& folder, const std::string& stem, const std::string& script,
                 const std::vector<std::string>& outputs);

}  // namespace fluxlab::report
