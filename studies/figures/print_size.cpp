#include "studies/figures/print_size.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab::report {
namespace {

std::optional<double> width_in_use;

}  // namespace

void use_width(const std::optional<std::string>& text) {
  width_in_use.reset();
  if (!text) return;
  static const std::map<std::string, double> per_inch = {
      {"mm", 25.4}, {"cm", 2.54}, {"in", 1}, {"pt", 72.27}};
  const std::string word = detail::lower_case(detail::trimmed(*text));
  const std::size_t digits = std::max<std::size_t>(word.size(), 2) - 2;
  const auto unit = per_inch.find(word.substr(digits));
  const auto number = detail::parse_number(detail::trimmed(word.substr(0, digits)));
  if (unit == per_inch.end() || !number)
    throw InputError(
        fmt::format("--width takes a length in mm, cm, in or pt, such as 84mm, not '{}'", *text));
  const double inches = *number / unit->second;
  // A narrower figure would be all labels.
  if (inches < 49.99 / 25.4 || inches > 500.01 / 25.4)
    throw InputError(fmt::format("--width must be from 50mm to 500mm, not {}", *text));
  width_in_use = inches;
}

std::optional<double> print_width() { return width_in_use; }

int even_share(int count, int most) {
  const int groups = (count - 1) / std::max(most, 1) + 1;
  return (count - 1) / groups + 1;
}

}  // namespace fluxlab::report
