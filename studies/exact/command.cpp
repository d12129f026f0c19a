// `exact`: the exact solution as a table.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "solver/base/names.hpp"
#include "studies/cli/shared_options.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::studies {
namespace {

void print_cells(const verification::Solution& solution, const Equation& equation, double t) {
  const Mesh& mesh = solution.mesh;
  const std::vector<std::string> names = verification::error_variables(equation);
  fmt::print("{},t,{}\n", mesh.dimensions == 2 ? "x,y" : "x", fmt::join(names, ","));
  for (int j = 0; j < mesh.y.cells; ++j) {
    verification::Row conserved = solution.row(j);
    const verification::Row primitive =
        as_primitive(verification::Solution{mesh, [&](int /*j*/) { return conserved; }}, equation).row(j);
    for (int i = 0; i < mesh.x.cells; ++i) {
      std::vector<double> values = {mesh.x.centre(i), mesh.y.centre(j)};
      values.resize(mesh.dimensions);
      values.push_back(t);
      values.insert(values.end(), primitive[i].begin(), primitive[i].begin() + equation.size());
      for (const std::string& name : std::span(names).subspan(equation.size()))
        values.push_back(conserved[i][std::ranges::find(equation.conserved_names, name) -
                                      equation.conserved_names.begin()]);
      fmt::print("{}\n", fmt::join(values, ","));
    }
  }
}

struct ExactRequest {
  Problem problem;
  Cells cells = problem.mesh.cells();
  double t = problem.t_end;
  std::string reconstruction = {};
};

/// It leaves the scheme unread, since that may have been written in Python.
ExactRequest request_of_run(const std::string& path) try {
  const auto record = nlohmann::json::parse(detail::read_file(path, 16 << 20));
  const std::vector<int> cells = record.at("cells");
  const Problem problem = parse_problem(record.at("problem_toml"), record.at("problem"), path);
  return {problem, parse_cells(fmt::format("{}", fmt::join(cells, "x")), problem.mesh), record.at("t_end"),
          record.at("reconstruction")};
} catch (const nlohmann::json::exception& error) {
  throw InputError(fmt::format("{} is not the record of a run ({})", path, error.what()));
}

int exact(const Arguments& arguments) {
  const std::string& source = arguments.operands.front();
  const bool is_run = detail::lower_case(source).ends_with(".json");
  if (is_run && arguments.has("--set")) throw InputError("--set is for problems, and not for a run.json");
  ExactRequest request = is_run ? request_of_run(source) : ExactRequest{read_problem(arguments, source)};
  const Problem& problem = request.problem;
  if (const auto cells = arguments.text("--cells")) request.cells = parse_cells(*cells, problem.mesh);
  const double t = arguments.number("--t-end").value_or(request.t);
  if (t < 0) throw InputError("--t-end cannot be negative");
  const auto named = arguments.text("--sampling");
  const bool as_points = named ? detail::index_of("sampling", *named, {"averages", "points"}) == 1
                               : !is_run || registry().reconstruction(request.reconstruction).point_values;
  const StateFunction solution = verification::exact_solution(problem, t);
  if (!solution) {
    const std::string why = verification::why_no_exact_solution(problem, t);
    throw InputError(fmt::format("{} has no exact solution{}", problem.name,
                                 why.empty() ? "" : " that can be used: " + why));
  }
  print_cells(verification::sampled(problem, solution, problem.mesh.with_cells(request.cells), t,
                                    as_points ? Sampling::centres : Sampling::averages),
              problem.equation, t);
  return 0;
}

}  // namespace

Command exact_command() {
  return {.name = "exact",
          .summary = "Print a problem's exact solution as CSV",
          .operand = "PROBLEM",
          .operand_help = problem_help + ", or the run.json of a run to set it beside",
          .options =
              {{"--cells", "N|NXxNY", "The mesh (default: the problem's)"},
               {"--t-end", "T", "The time (default: the problem's final one)"},
               {"--sampling", "averages|points",
                "Cell averages, or values at the centres (default: points, or what the run's scheme holds)"}},
          .examples = {"exact sod --cells 1000 > sod.csv", "exact out/sod-lcd-200/run.json"},
          .run = exact};
}

}  // namespace fluxlab::studies
