#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/setup/setup.hpp"

namespace fluxlab {

/// Two constant primitive states that meet at x0.
struct RiemannData {
  double x0 = 0;
  Unknowns left = {};
  Unknowns right = {};
};

/// What is measured in a 2-D flow, beside its errors or in their place.
struct FlowFeatures {
  enum class Layers { y, radius };

  bool unstable = false;               ///< The flow does not converge, so it has no error.
  std::optional<double> entropy = {};  ///< The level of p/ρ^γ that parts its two gases.
  bool jet = false;                    ///< One of them shoots along the diagonal x = y.
  std::optional<Layers> layers = {};   ///< The coordinate across which they lie.
};

/// Errors that another code has published for the problem.
struct PublishedErrors {
  std::string source;
  std::map<std::string, double> by_mesh;  ///< By the mesh's label, such as "64x32".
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
  FlowFeatures features = {};
  std::optional<PublishedErrors> published = {};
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
