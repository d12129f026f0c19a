#pragma once

#include <optional>

#include "solver/base/files.hpp"

namespace fluxlab::detail {

/// 32 hexadecimal digits that change whenever `bytes` do, and are the same on every machine.
std::string digest(std::string_view bytes);
/// The same of a file's bytes. Empty unless it is a plain file that can be read; a link is not followed.
std::optional<std::string> digest_of_file(const Path& file);

}  // namespace fluxlab::detail
