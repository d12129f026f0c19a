// How a row of another code's file gives a state, when it may hold any mix of the variables, or only some.
#pragma once

#include "verification/readers/column_names.hpp"
#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

class StateRecipe {
 public:
  /// Throws InputError if two columns that differ would give one variable.
  StateRecipe(const std::vector<Column>& columns, const Setup& setup, const Listing& listing);

  /// The columns that are read.
  [[nodiscard]] std::vector<std::size_t> used() const;
  /// For each of `error_variables`, whether the columns settle it.
  [[nodiscard]] std::vector<bool> known() const;
  /// Conserved. What the file lacks is filled in with a constant, so only what is `known` means anything.
  [[nodiscard]] Unknowns state(const Listing& listing, std::size_t row) const;
  /// False only if no values that round to those of the row would give an admissible state.
  [[nodiscard]] bool may_be_admissible(const Listing& listing, std::size_t row) const;
  /// How far the rounding of the row's values may move each of `error_variables`.
  [[nodiscard]] std::vector<double> rounding(const Listing& listing, std::size_t row) const;

 private:
  /// Where one unknown comes from.
  struct Source {
    std::size_t column;
    bool primitive;
    EnergyForm form = energy_forms[0];
  };

  void note_roundings(const Listing& listing);
  [[nodiscard]] Unknowns given_in(const Listing& listing, std::size_t row) const;
  /// How far each given value may be from the one that the code held.
  [[nodiscard]] Unknowns slack_of(const Unknowns& given) const;
  [[nodiscard]] Unknowns complete(const Unknowns& given, Unknowns primitive) const;

  Equation equation_;
  std::vector<std::optional<Source>> sources_;
  bool all_conserved_ = false;
  Unknowns roundings_ = {};  ///< Of each source's column.
  Unknowns sizes_ = {};      ///< Its largest magnitude.
  Unknowns filler_ = Unknowns::filled(1);
};

}  // namespace fluxlab::verification
