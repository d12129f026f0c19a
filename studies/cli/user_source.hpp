// Reading a user's C++ file, as far as is needed to load it.
#pragma once

#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::studies {

/// The file's text, with the headers that lie beside it written out in place. Throws InputError.
std::string self_contained_source(const detail::Path& file);

/// C++ to stand before a user's file, and after it.
struct Entry {
  std::string prelude;
  /// A function that calls whatever registers schemes there: each function of a `Registry&`, or else `main`.
  std::string calls;
};
Entry entry_for(const std::string& source);

}  // namespace fluxlab::studies
