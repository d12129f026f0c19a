#include "verification/readers/listing.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <climits>

#include "solver/base/names.hpp"

namespace fluxlab::verification {
namespace {

bool is_pair(const std::string& entry) { return entry.find('=') != std::string::npos; }

}  // namespace

std::vector<std::string> FileReading::names_in_order() const {
  return pairs().empty() ? columns : std::vector<std::string>();
}

std::vector<std::pair<std::string, std::string>> FileReading::pairs() const {
  std::vector<std::pair<std::string, std::string>> found;
  if (std::ranges::none_of(columns, is_pair)) return found;
  for (const std::string_view entry : columns) {
    const std::size_t sign = entry.find('=');
    if (sign == 0 || sign >= entry.size() - 1)
      throw InputError(
          fmt::format("--columns takes names alone or pairs NAME=SOURCE alone, and '{}' is no pair", entry));
    found.emplace_back(detail::trimmed(entry.substr(0, sign)), detail::trimmed(entry.substr(sign + 1)));
  }
  return found;
}

Quantity Quantity::of_text(std::string name, const std::vector<WrittenNumber>& numbers) {
  Quantity quantity{std::move(name), {}, 1};
  quantity.values.reserve(numbers.size());
  int first_place = INT_MIN / 2;
  for (const WrittenNumber& number : numbers) {
    quantity.values.push_back(number.value);
    quantity.digits = std::max(quantity.digits, number.digits);
    if (std::abs(number.value) > 0) first_place = std::max(first_place, number.last_place + number.digits);
  }
  quantity.rounding = 0.5 * std::pow(10.0, first_place - quantity.digits);
  return quantity;
}

Quantity Quantity::of_binary(std::string name, std::vector<double> values, bool single_precision,
                             double step) {
  double largest = 0;
  for (const double value : values) {
    if (std::isfinite(value)) largest = std::max(largest, std::abs(value));
  }
  const int digits = single_precision ? 7 : 17;
  const double packed_digits = step > 0 ? std::ceil(std::log10(2 + largest / step)) : digits;
  return {std::move(name), std::move(values), static_cast<int>(std::min<double>(digits, packed_digits)),
          largest * (single_precision ? 0x1p-24 : 0x1p-53) + step / 2};
}

std::string Listing::place_of(std::size_t row) const {
  return lines.empty() ? fmt::format("entry {}", row + 1) : fmt::format("line {}", lines[row]);
}

void Listing::take_remark(const std::string& text, const Setup& setup) {
  const std::string words = detail::lower_case(text.substr(0, 500));
  const auto says = [&](const char* phrase) { return words.find(phrase) != std::string::npos; };
  const bool by_athena = says("athena++ data at time");
  if (by_athena) {
    sampling = Sampling::averages;
    reason = "as Athena++ holds them";
  } else if (says("point values") != says("cell averages")) {
    const Sampling said = says("point values") ? Sampling::centres : Sampling::averages;
    const bool contradicts = !reason.empty() && sampling != said;
    sampling = contradicts ? std::nullopt : std::optional(said);
    reason = "as its header says";
  }
  for (TimeClaim& claim : times_in(text, setup.t_end)) {
    if (by_athena) claim.kind = TimeClaim::Kind::field;
    time_claims.push_back(std::move(claim));
  }
}

void Listing::rename(const FileReading& reading) {
  std::vector<Quantity*> own;
  std::vector<std::string> names;
  for (Quantity& column : columns) {
    if (column.from_mesh) continue;
    own.push_back(&column);
    names.push_back(column.name.empty() ? std::to_string(own.size()) : column.name);
  }
  const auto give = [&](std::size_t c, const std::string& name) {
    own[c]->source = names[c];
    own[c]->name = name;
  };
  const auto in_order = reading.names_in_order();
  if (!in_order.empty() && in_order.size() != own.size())
    refuse(fmt::format("--columns gives {} names, but it has {} columns: {}", in_order.size(), own.size(),
                       fmt::join(names, ", ")));
  for (std::size_t c = 0; c < in_order.size(); ++c) give(c, in_order[c]);
  for (const auto& [name, source] : reading.pairs()) {
    std::size_t c = std::ranges::find(names, source) - names.begin();
    const double number = detail::parse_number(source).value_or(0);
    if (c == own.size() && number >= 1 && number <= static_cast<double>(own.size()))
      c = static_cast<std::size_t>(number) - 1;
    if (c == own.size()) refuse(detail::unknown_name("column", source, names));
    give(c, name);
  }
}

void Listing::refuse(const std::string& cause) const { throw InputError(origin + ": " + cause); }

void Listing::refuse(std::size_t row, const std::string& cause) const {
  throw InputError(lines.empty() ? fmt::format("{}, {}: {}", origin, place_of(row), cause)
                                 : fmt::format("{}:{}: {}", origin, lines[row], cause));
}

std::string axes_assumption(bool x_first) {
  return fmt::format("the {} index of its arrays runs along x (--axes {})", x_first ? "first" : "second",
                     x_first ? "xy" : "yx");
}

}  // namespace fluxlab::verification
