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

/// The rows on each page, if `most` fit one. The pages are filled evenly.
int rows_per_page(int rows, int most);

}  // namespace fluxlab::report
