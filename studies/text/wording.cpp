#include "studies/text/wording.hpp"

#include <fmt/format.h>

#include <map>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab::report {
namespace {

struct Label {
  std::string text;
  bool used = false;
};

std::map<std::string, Label>& labels() {
  static std::map<std::string, Label> all;
  return all;
}

std::optional<std::string> label_for(const std::string& name) {
  const auto found = labels().find(name);
  if (found == labels().end()) return std::nullopt;
  found->second.used = true;
  return found->second.text;
}

/// A product such as rho_u loses its underscore.
std::string symbol_for(const std::string& word) {
  static const std::map<std::string, std::string> symbols = {
      {"rho", "ρ"},    {"energy", "E"}, {"bx", "Bx"},     {"by", "By"},           {"bz", "Bz"},
      {"L1", "L¹"},    {"L2", "L²"},    {"Linf", "L∞"},   {"alpha", "α"},         {"beta", "β"},
      {"gamma", "γ"},  {"delta", "δ"},  {"epsilon", "ε"}, {"eta", "η"},           {"theta", "θ"},
      {"lambda", "λ"}, {"mu", "μ"},     {"sigma", "σ"},   {"tau", "τ"},           {"phi", "φ"},
      {"psi", "ψ"},    {"omega", "ω"},  {"cfl", "CFL"},   {"mach", "Mach number"}};
  const auto parts = detail::split(word, '_');
  std::string first = symbols.contains(parts[0]) ? symbols.at(parts[0]) : parts[0];
  if (parts.size() == 1) return first;
  return parts.size() == 2 && (parts[0] == "rho" || parts[0] == "h") && parts[1].size() == 1
             ? first + parts[1]
             : word;
}

std::string reworded(const std::string& text, bool symbols) {
  if (const auto whole = label_for(text)) return *whole;
  std::string result;
  std::string before;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find(' ', start), text.size() - 1) + 1;
    const std::string piece = text.substr(start, end - start);
    const std::string word = piece.substr(0, piece.find_last_not_of(" ,:.") + 1);
    // A name starts a phrase, or follows "of". Elsewhere, as in "kinetic energy" and "lost by", it is a word.
    const bool is_name = before.empty() || before == "of " || before == "total " || before.ends_with(": ");
    result +=
        label_for(word).value_or(symbols && is_name ? symbol_for(word) : word) + piece.substr(word.size());
    before = piece;
    start = end;
  }
  return result;
}

}  // namespace

void use_labels(const std::vector<std::string>& assignments) {
  labels().clear();
  for (const std::string& assignment : assignments) {
    const std::size_t sign = assignment.find('=');
    if (sign == 0 || sign == std::string::npos)
      throw InputError(
          fmt::format("--label takes NAME=TEXT, as in --label 'lcd=New scheme', not '{}'", assignment));
    labels()[std::string(detail::trimmed(assignment.substr(0, sign)))] = {assignment.substr(sign + 1)};
  }
}

std::vector<std::string> unused_labels() {
  std::vector<std::string> names;
  for (const auto& [name, label] : labels()) {
    if (!label.used) names.push_back(name);
  }
  return names;
}

std::string with_labels(const std::string& text) { return reworded(text, false); }
std::string with_symbols(const std::string& text) { return reworded(text, true); }

}  // namespace fluxlab::report
