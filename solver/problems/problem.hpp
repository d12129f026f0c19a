#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/engine/setup.hpp"

namespace fluxlab {

/// Two constant primitive states that meet at x0.
struct RiemannData {
  double x0 = 0;
  Unknowns left = {};
  Unknowns right = {};
};

/// What a problem file says. docs/problem-files.md describes every key.
struct Problem : Setup {
  std::string name;  ///< The built-in name, or the file's name without its extension.
  std::string title;
  std::string text;     ///< The file, as UTF-8.
  StateFunction exact;  ///< From [exact]; may be empty.
  std::optional<RiemannData> riemann;
  std::vector<std::string> given_fields = {};  ///< The names of the fixed fields that the file gives.
  std::vector<std::string> warnings = {};      ///< Of what is allowed in the file, but is likely a slip.
};

/// A built-in problem, or a file. These throw InputError.
Problem load_problem(const std::string& name_or_path);
/// `origin` stands for the file in messages.
Problem parse_problem(const std::string& text, const std::string& name, const std::string& origin);

std::vector<std::string> built_in_problem_names();

namespace detail {
/// The arguments of `parse_problem`.
struct ProblemText {
  std::string text;
  std::string name;
  std::string origin;
};
/// Of a built-in problem, or a file. Throws InputError.
ProblemText read_problem_text(const std::string& name_or_path);

struct EmbeddedProblem {
  std::string_view name;
  std::string_view text;
};
/// Generated from built_in/*.toml.
const std::vector<EmbeddedProblem>& embedded_problems();
}  // namespace detail

}  // namespace fluxlab
