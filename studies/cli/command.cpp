#include "studies/cli/command.hpp"

#include <fmt/format.h>

#include <cmath>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab::studies {

double parse_number_of(const std::string& flag, const std::string& text) {
  const auto value = detail::parse_number(text);
  if (!value) {
    throw InputError(fmt::format("{} takes a finite number{}, not '{}'", flag,
                                 text.find(',') != std::string::npos ? " with a decimal point" : "", text));
  }
  return *value;
}

int parse_count_of(const std::string& flag, const std::string& text, int most) {
  const auto value = detail::parse_number(text);
  if (!value || *value < 1 || *value > most || *value != std::floor(*value)) {
    throw InputError(fmt::format("{} takes a whole number from 1 to {}, not '{}'", flag, most, text));
  }
  return static_cast<int>(*value);
}

void Arguments::add(const std::string& flag, const std::string& value) {
  (flag.starts_with("--") ? options[flag] : operands).push_back(value);
  if (flag == "--set") assignments.push_back(value);
}

void Arguments::end_of_checks() const {
  if (is_only_checked) throw Checked();
}

std::vector<std::string> Arguments::all(const std::string& flag) const {
  return has(flag) ? options.at(flag) : std::vector<std::string>();
}

std::optional<std::string> Arguments::text(const std::string& flag) const {
  return has(flag) ? std::optional(options.at(flag).front()) : std::nullopt;
}

std::optional<double> Arguments::number(const std::string& flag) const {
  return has(flag) ? std::optional(parse_number_of(flag, options.at(flag).front())) : std::nullopt;
}

std::optional<int> Arguments::count(const std::string& flag, int most) const {
  return has(flag) ? std::optional(parse_count_of(flag, options.at(flag).front(), most)) : std::nullopt;
}

std::vector<std::string> Arguments::list(const std::string& flag) const {
  return has(flag) ? detail::split(options.at(flag).front(), ',') : std::vector<std::string>();
}

void Arguments::refuse_together(const std::string& flag, const std::string& other) const {
  if (has(flag) && has(other)) throw InputError(fmt::format("give {} or {}, not both", flag, other));
}

}  // namespace fluxlab::studies
