#include "verification/readers/state_recipe.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "verification/measures/norms.hpp"
#include "verification/measures/texture.hpp"

namespace fluxlab::verification {

StateRecipe::StateRecipe(const std::vector<Column>& columns, const Setup& setup, const Listing& listing)
    : equation_(setup.equation), sources_(equation_.size()) {
  const auto has = [&](std::string_view name) {
    return std::ranges::count(columns, name, &Column::name) > 0;
  };
  const auto index_of = [&](std::string_view name) -> std::size_t {
    const auto found = std::ranges::find(columns, name, &Column::name);
    for (auto other = found + 1; other != columns.end(); ++other) {
      const auto values_of = [&](auto column) -> const auto& {
        return listing.columns[column - columns.begin()].values;
      };
      if (other->name != name || values_of(other) == values_of(found)) continue;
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
  note_roundings(listing);
  // A state of the problem has the right units, so that no value is lost in rounding beside it.
  const Mesh& mesh = setup.mesh;
  if (setup.initial && std::ssize(used()) < equation_.size())
    filler_ = setup.initial(mesh.x.centre(0), mesh.dimensions == 2 ? mesh.y.centre(0) : 0, 0);
}

void StateRecipe::note_roundings(const Listing& listing) {
  int digits = 0;
  for (const std::size_t c : used()) digits = std::max(digits, listing.columns[c].digits);
  for (int c = 0; c < equation_.size(); ++c) {
    const auto& source = sources_[c];
    if (!source) continue;
    const Quantity& column = listing.columns[source->column];
    for (const double value : column.values)
      sizes_[c] = std::isfinite(value) ? std::max(sizes_[c], std::abs(value)) : sizes_[c];
    // A column of round numbers, such as 1 and 0.1, does not show how many digits the code prints.
    roundings_[c] =
        column.digits > 2 ? column.rounding : column.rounding * std::pow(10.0, column.digits - digits);
  }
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
  std::vector<bool> settled(error_variables(equation_).size(), true);
  if (std::ssize(used()) == equation_.size()) return settled;
  // A variable is known if it comes out the same whatever is filled in.
  std::array<Unknowns, 3> samples;
  for (int k = 0; k < 3; ++k) {
    for (int c = 0; c < equation_.size(); ++c) samples[k][c] = 0.5 + 0.1 * std::sin(1 + c + 7.3 * k);
  }
  const auto one = error_values(complete(samples[0], samples[1]), equation_);
  const auto other = error_values(complete(samples[0], samples[2]), equation_);
  for (std::size_t v = 0; v < settled.size(); ++v) settled[v] = std::abs(one[v] - other[v]) < 1e-12;
  return settled;
}

Unknowns StateRecipe::given_in(const Listing& listing, std::size_t row) const {
  Unknowns given{};
  for (int c = 0; c < equation_.size(); ++c) {
    if (const auto& source = sources_[c]) given[c] = listing.columns[source->column].values[row];
  }
  return given;
}

Unknowns StateRecipe::state(const Listing& listing, std::size_t row) const {
  return complete(given_in(listing, row), filler_);
}

Unknowns StateRecipe::slack_of(const Unknowns& given) const {
  Unknowns slack{};
  for (int c = 0; c < equation_.size(); ++c) {
    // Printing changes no sign, but a depth is a difference of larger numbers in many codes.
    const bool keeps_sign = given[c] != 0 && !(c == 0 && equation_.has_dry_land());
    slack[c] =
        (keeps_sign ? std::min(roundings_[c], std::abs(given[c]) / 2) : roundings_[c]) + 1e-13 * sizes_[c];
  }
  return slack;
}

bool StateRecipe::may_be_admissible(const Listing& listing, std::size_t row) const {
  const Unknowns given = given_in(listing, row);
  if (std::ssize(used()) < equation_.size()) {
    for (int c = 0; c < equation_.size(); ++c) {
      if (equation_.roles[c] == Variable::positive && given[c] < -slack_of(given)[c]) return false;
    }
    return true;
  }
  const Unknowns conserved = complete(given, filler_);
  if (equation_.admissible(conserved) || conserved == Unknowns::filled(0)) return true;
  const Unknowns slack = slack_of(given);
  for (unsigned corner = 0; corner < 1U << static_cast<unsigned>(equation_.size()); ++corner) {
    Unknowns moved = given;
    for (unsigned c = 0; c < moved.size(); ++c) moved[c] += (corner >> c & 1U) != 0 ? slack[c] : -slack[c];
    if (equation_.admissible(complete(moved, filler_))) return true;
  }
  return false;
}

std::vector<double> StateRecipe::rounding(const Listing& listing, std::size_t row) const {
  const Unknowns given = given_in(listing, row);
  const std::vector<double> values = error_values(complete(given, filler_), equation_);
  std::vector<double> sums(values.size());
  for (int c = 0; c < equation_.size(); ++c) {
    Unknowns moved = given;
    moved[c] += slack_of(given)[c];
    const std::vector<double> others = error_values(complete(moved, filler_), equation_);
    for (std::size_t v = 0; v < sums.size(); ++v) {
      if (const double change = std::abs(others[v] - values[v]); std::isfinite(change)) sums[v] += change;
    }
  }
  return sums;
}

}  // namespace fluxlab::verification
