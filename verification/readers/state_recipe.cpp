#include "verification/readers/state_recipe.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "verification/measures/norms.hpp"

namespace fluxlab::verification {

StateRecipe::StateRecipe(const std::vector<Column>& columns, const Setup& setup, const Listing& listing)
    : equation_(setup.equation), sources_(equation_.size()) {
  const auto has = [&](std::string_view name) {
    return std::ranges::count(columns, name, &Column::name) > 0;
  };
  const auto index_of = [&](std::string_view name) -> std::size_t {
    const auto found = std::ranges::find(columns, name, &Column::name);
    if (const auto other = std::ranges::find(found + 1, columns.end(), name, &Column::name);
        other != columns.end()) {
      listing.refuse(fmt::format("both '{}' and '{}' would be {}. Name one of them with a dash, to skip it",
                                 found->written, other->written, name));
    }
    return found - columns.begin();
  };
  // Primitive variables come first, since codes differ in what they call the energy.
  all_conserved_ = !std::ranges::all_of(equation_.primitive_names, has) &&
                   std::ranges::all_of(equation_.conserved_names, has);
  for (int c = 0; c < equation_.size(); ++c) {
    const std::string& conserved = equation_.conserved_names[c];
    const auto* form = std::ranges::find_if(energy_forms, has, &EnergyForm::name);
    if (!all_conserved_ && has(equation_.primitive_names[c])) {
      sources_[c] = {index_of(equation_.primitive_names[c]), true};
    } else if (has(conserved)) {
      sources_[c] = {index_of(conserved), false};
    } else if (conserved == energy_forms[0].name && form != energy_forms.end()) {
      sources_[c] = {index_of(form->name), false, *form};
    }
  }
  // A state of the problem has the right units, so that no value is lost in rounding beside it.
  const Mesh& mesh = setup.mesh;
  if (setup.initial && std::ssize(used()) < equation_.size())
    filler_ = setup.initial(mesh.x.centre(0), mesh.dimensions == 2 ? mesh.y.centre(0) : 0, 0);
}

std::vector<std::size_t> StateRecipe::used() const {
  std::vector<std::size_t> columns;
  for (const auto& source : sources_) {
    if (source) columns.push_back(source->column);
  }
  return columns;
}

Unknowns StateRecipe::complete(const Unknowns& given, Unknowns primitive) const {
  if (all_conserved_) return given;
  for (int c = 0; c < equation_.size(); ++c) {
    if (const auto& source = sources_[c]) primitive[c] = source->primitive ? given[c] : 0;
  }
  for (int c = 0; c < equation_.size(); ++c) {
    const auto& source = sources_[c];
    if (!source || source->primitive || (equation_.has_density() && primitive[0] == 0)) continue;
    // With no pressure yet, the energy is all that is not internal.
    Unknowns conserved = equation_.to_conserved(primitive);
    conserved[c] =
        (source->form.internal ? conserved[c] : 0) + given[c] * (source->form.per_mass ? conserved[0] : 1);
    primitive[c] = equation_.to_primitive(conserved)[c];
  }
  return equation_.to_conserved(primitive);
}

std::vector<bool> StateRecipe::known() const {
  const auto names = error_variables(equation_);
  std::vector<bool> settled(names.size(), true);
  if (std::ssize(used()) == equation_.size()) return settled;
  // A variable is known if it comes out the same whatever is filled in.
  std::array<Unknowns, 3> samples;
  for (int k = 0; k < 3; ++k) {
    for (int c = 0; c < equation_.size(); ++c) samples[k][c] = 0.5 + 0.1 * std::sin(1 + c + 7.3 * k);
  }
  const std::array conserved = {complete(samples[0], samples[1]), complete(samples[0], samples[2])};
  const std::array primitive = {equation_.to_primitive(conserved[0]), equation_.to_primitive(conserved[1])};
  for (std::size_t v = 0; v < names.size(); ++v) {
    const bool is_primitive = v < sources_.size();
    const auto& among = is_primitive ? equation_.primitive_names : equation_.conserved_names;
    const auto& states = is_primitive ? primitive : conserved;
    const auto c = std::ranges::find(among, names[v]) - among.begin();
    settled[v] = std::abs(states[0][c] - states[1][c]) < 1e-12;
  }
  return settled;
}

Unknowns StateRecipe::state(const Listing& listing, std::size_t row) const {
  Unknowns given;
  for (int c = 0; c < equation_.size(); ++c) {
    if (const auto& source = sources_[c]) given[c] = listing.columns[source->column].values[row];
  }
  return complete(given, filler_);
}

}  // namespace fluxlab::verification
