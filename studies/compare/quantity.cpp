#include "studies/compare/quantity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/expressions/parser.hpp"
#include "solver/expressions/scope.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::report {
namespace {

verification::Row primitives_of(verification::Row conserved, const Mesh& mesh, const Equation& equation) {
  return as_primitive(verification::Solution{mesh, [&](int /*j*/) { return conserved; }}, equation).row(0);
}

}  // namespace

Quantity::Quantity(const std::string& text, Equation equation) : equation_(std::move(equation)) {
  detail::Terms terms;
  std::map<std::string, detail::Term::Id> named;
  const detail::Term::Id result = detail::parse_expression(text, terms, [&](const std::string& typed) {
    const std::string name = detail::Scope::match(typed, known_names());
    if (name.empty()) throw InputError(detail::unknown_name("variable", typed, known_names()));
    if (!named.contains(name)) named[name] = term_for(name, terms);
    return named[name];
  });
  program_ = std::make_shared<detail::RowProgram>(terms, std::vector{result});
}

std::vector<std::string> Quantity::known_names() const {
  std::vector<std::string> names = verification::error_variables(equation_);
  if (equation_.has_density()) names.insert(names.end(), {"speed", "mach", "divergence"});
  if (equation_.has_density() && equation_.dimensions == 2) names.emplace_back("vorticity");
  if (equation_.has_entropy() || std::ranges::count(names, "p") > 0) names.emplace_back("entropy");
  for (const Constant& constant : equation_.family->constants) names.push_back(constant.name);
  names.insert(names.end(), {"x", "t", "pi"});
  if (equation_.dimensions == 2) names.emplace_back("y");
  return names;
}

detail::Term::Id Quantity::term_of(Input::Kind kind, std::ptrdiff_t index) {
  const auto found = std::ranges::find_if(
      inputs_, [&](const Input& other) { return other.kind == kind && other.index == index; });
  const auto place = static_cast<int>(found - inputs_.begin());
  if (place == Unknowns::capacity)
    throw InputError(fmt::format("an expression may use at most {} variables", Unknowns::capacity));
  if (found == inputs_.end()) inputs_.push_back({kind, static_cast<int>(index)});
  return detail::Term::first_variable + place;
}

detail::Term::Id Quantity::term_for(const std::string& name, detail::Terms& terms) {
  using detail::Term;
  for (const auto& [kind, names] : {std::pair{Input::primitive, equation_.primitive_names},
                                    std::pair{Input::conserved, equation_.conserved_names}}) {
    if (const auto found = std::ranges::find(names, name); found != names.end())
      return term_of(kind, found - names.begin());
  }
  if (const auto value = equation_.constant(name)) return terms.number(*value);
  if (name == "pi") return terms.number(std::numbers::pi);
  if (name == "x" || name == "y" || name == "t")
    return name == "x" ? Term::x : name == "y" ? Term::y : Term::t;
  if (name == "speed") return term_of(Input::speed);
  if (name == "celerity") return term_of(Input::celerity);
  if (name == "vorticity" || name == "divergence") {
    definitions_ += fmt::format(" The {} of the velocity is from central differences.", name);
    return term_of(name == "vorticity" ? Input::vorticity : Input::divergence);
  }
  return term_of_formula(name, terms);
}

detail::Term::Id Quantity::term_of_formula(const std::string& name, detail::Terms& terms) {
  const auto knows = [names = known_names()](const char* word) {
    return std::ranges::count(names, word) > 0;
  };
  const bool is_gas = knows("rho") && knows("p") && knows("gamma");
  const std::string pressure = knows("p_inf") ? "(p + p_inf)" : "p";
  const auto defined_as = [&](const std::string& title, const std::string& formula) {
    definitions_ += fmt::format(" The {} is {}.", title, formula);
    return detail::parse_expression(formula, terms,
                                    [&](const std::string& word) { return term_for(word, terms); });
  };
  if (name == "mach")
    return defined_as("Mach number",
                      is_gas ? fmt::format("speed/sqrt(gamma*{}/rho)", pressure) : "speed/celerity");
  if (name == "entropy" && is_gas) return defined_as(name, fmt::format("ln({}/rho^gamma)", pressure));
  if (name != "entropy" || !equation_.has_entropy())
    throw InputError(fmt::format("the {} equation does not give '{}'", equation_.name(), name));
  definitions_ += " The entropy is the equation's convex one.";
  return term_of(Input::entropy);
}

/// Central, or one-sided where a neighbour is solid.
double Quantity::Stencil::derivative(int c, int direction) const {
  const auto [before, after] = neighbours[direction];
  const int cells = (is_solid(*before) ? 0 : 1) + (is_solid(*after) ? 0 : 1);
  if (cells == 0) return 0;
  return ((is_solid(*after) ? cell : *after)[c] - (is_solid(*before) ? cell : *before)[c]) /
         (cells * mesh.axis(direction).spacing());
}

double Quantity::value_of(const Input& input, const Unknowns& conserved, const Stencil& at) const {
  switch (input.kind) {
    case Input::primitive:
      return at.cell[input.index];
    case Input::conserved:
      return conserved[input.index];
    case Input::vorticity:
      return at.derivative(2, 0) - at.derivative(1, 1);
    case Input::divergence:
      return at.derivative(1, 0) + at.derivative(2, 1);
    case Input::speed:
      return at.cell[0] > 0 ? std::sqrt(2 * equation_.kinetic_energy(conserved) / at.cell[0]) : 0;
    case Input::celerity:
      return equation_.celerity(conserved);
    default:
      return equation_.entropy(conserved);
  }
}

verification::Row Quantity::row_of(const verification::Solution& flow, double t, int j) const {
  const Mesh& mesh = flow.mesh;
  const bool needs_neighbours = std::ranges::any_of(inputs_, [](const Input& input) {
    return input.kind == Input::vorticity || input.kind == Input::divergence;
  });
  const auto row_beside = [&](int k) {
    return needs_neighbours && k >= 0 && k < mesh.y.cells ? primitives_of(flow.row(k), mesh, equation_)
                                                          : verification::Row(mesh.x.cells, solid_cell);
  };
  const verification::Row lower = row_beside(j - 1);
  const verification::Row conserved = flow.row(j);
  const verification::Row upper = row_beside(j + 1);
  const verification::Row cells = primitives_of(conserved, mesh, equation_);
  verification::Row result = cells;
  for (int i = 0; i < mesh.x.cells; ++i) {
    if (is_solid(cells[i])) continue;
    const Stencil at{
        cells[i],
        {{{i > 0 ? &cells[i - 1] : &solid_cell, i + 1 < mesh.x.cells ? &cells[i + 1] : &solid_cell},
          {&lower[i], &upper[i]}}},
        mesh};
    Unknowns values{};
    std::ranges::transform(inputs_, values.begin(),
                           [&](const Input& input) { return value_of(input, conserved[i], at); });
    const double value = (*program_)(mesh.x.centre(i), mesh.y.centre(j), t, values)[0];
    result[i][component] = std::isfinite(value) ? value : NAN;
  }
  return result;
}

verification::Solution Quantity::of(const verification::Solution& flow, double t) const {
  return {flow.mesh, [*this, flow, t](int j) { return row_of(flow, t, j); }, flow.sampling};
}

}  // namespace fluxlab::report
