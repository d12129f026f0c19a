// Reading a user's C++ file, as far as is needed to load it.
#pragma once

#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::studies {

/// The file's text, with the headers that lie beside it written out in place. Throws InputError.
std::string self_contained_source(const detail::Path& file);

/// C++ that includes `file`, whose text is `source`, and offers an entry that calls whatever registers
/// schemes there: each function of a `Registry&`, or else `main`.
std::string entry_source(const detail::Path& file, const std::string& source);

}  // namespace fluxlab::studies
