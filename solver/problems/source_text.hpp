// From the bytes of a problem file to text that the TOML parser can safely take.
#pragma once

#include <string>
#include <string_view>

namespace fluxlab::detail {

inline constexpr std::size_t max_problem_bytes = 1 << 20;

/// UTF-8 with \n line ends, from UTF-8, or from UTF-16 with its byte-order mark, which is what `>` writes in
/// PowerShell. Throws InputError, naming `origin` and the line.
std::string decode_source(const std::string& bytes, const std::string& origin);

/// What to do about a line that is not TOML, if it shows a common slip; else empty.
std::string syntax_hint(std::string_view line);

/// `bytes`, with a question mark for each byte that is not part of a UTF-8 character.
std::string as_utf8(std::string bytes);

}  // namespace fluxlab::detail
