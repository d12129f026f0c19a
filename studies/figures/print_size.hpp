// Figures at the size at which they are printed.
#pragma once

#include <optional>
#include <string>

namespace fluxlab::report {

/// In inches. A taller figure would leave no room for its caption on a page, so it goes on in a further one.
inline constexpr double tallest_print = 6;

/// From --width, for all that this process draws from now on. With none, figures are sized for a screen.
/// Throws InputError.
void use_width(const std::optional<std::string>& text);
/// In inches.
std::optional<double> print_width();

/// How many of `count` go in each group, if at most `most` fit one and the groups are to be filled evenly.
int even_share(int count, int most);

}  // namespace fluxlab::report
