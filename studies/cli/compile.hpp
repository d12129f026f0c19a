// --with: a user's file is compiled as the built-in schemes were, kept in a cache, and loaded.
#pragma once

#include "solver/base/files.hpp"

namespace fluxlab::studies {

/// Their general fluxes are then compiled with their equations too. Throws InputError, with the compiler's
/// first complaint, if a file does not compile.
void compile_and_load(const std::vector<std::string>& files);

}  // namespace fluxlab::studies
