#include "solver/problems/problem.hpp"

#include <algorithm>
#include <filesystem>

#include "solver/base/errors.hpp"
#include "solver/base/files.hpp"
#include "solver/base/names.hpp"
#include "solver/problems/source_text.hpp"

namespace fluxlab {

std::vector<std::string> built_in_problem_names() {
  std::vector<std::string> names;
  for (const auto& problem : detail::embedded_problems()) names.emplace_back(problem.name);
  return names;
}

Problem load_problem(const std::string& name_or_path) {
  const auto [text, name, origin] = detail::read_problem_text(name_or_path);
  return parse_problem(text, name, origin);
}

detail::ProblemText detail::read_problem_text(const std::string& name_or_path) {
  const std::string name = detail::lower_case(name_or_path);
  const auto& built_in = detail::embedded_problems();
  const auto found = std::ranges::find(built_in, name, &detail::EmbeddedProblem::name);
  if (found != built_in.end()) return {std::string(found->text), name, name};

  std::error_code unreadable;
  if (name.find_first_of("./") == std::string::npos && !std::filesystem::exists(name_or_path, unreadable)) {
    throw InputError(detail::unknown_name("problem", name_or_path, built_in_problem_names()));
  }
  const std::filesystem::path path(name_or_path);
  return {detail::read_file(path, detail::max_problem_bytes), detail::as_utf8(path.stem().string()),
          name_or_path};
}

}  // namespace fluxlab
