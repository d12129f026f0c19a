#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fluxlab::detail {

std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);

/// The whole of `text` as a finite number, whatever the locale.
std::optional<double> parse_number(std::string_view text);

/// "unknown flux 'lcx'; did you mean 'lcd'? The choices are: ..."
std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& choices);

/// The position of `name` among `choices`, in any letter case. Throws InputError.
int index_of(std::string_view kind, std::string_view name, const std::vector<std::string>& choices);

}  // namespace fluxlab::detail
