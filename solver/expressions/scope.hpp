// The expressions of one problem file, and the names that they share.
#pragma once

#include "solver/expressions/terms.hpp"

namespace fluxlab::detail {

class Scope {
 public:
  /// Of all its expressions together. A run does each of them in every cell, so more would never finish.
  static constexpr int max_operations = 50'000;

  explicit Scope(int dimensions);

  /// These two throw InputError.
  Term::Id compile(const std::string& expression);
  /// Gives a term a name for later expressions to use.
  void define(const std::string& name, Term::Id term);
  Term::Id number(double value) { return terms_.number(value); }

  [[nodiscard]] const Terms& terms() const { return terms_; }
  [[nodiscard]] bool knows(const std::string& name) const { return named_.contains(name); }
  /// The name among `names` that `typed` means: the same, or else the only one like it but for case; or
  /// empty.
  static std::string match(const std::string& typed, const std::vector<std::string>& names);

 private:
  [[nodiscard]] Term::Id term_named(const std::string& typed) const;

  Terms terms_;
  std::map<std::string, Term::Id> named_;
};

}  // namespace fluxlab::detail
