// The expressions of one problem file, and the names that they share. muParser checks each expression, and
// works out those that are constant.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "solver/problems/expression_bounds.hpp"

namespace fluxlab::detail {

struct Formula {
  double value = 0;
  bool uses_position = false;
  bool uses_time = false;
  Term::Pointer varying_term = {};  ///< Null for a constant.

  [[nodiscard]] Term::Pointer term() const { return varying_term ? varying_term : constant_term(value); }
};

class Scope {
 public:
  explicit Scope(int dimensions);

  /// Throws InputError at a bad expression.
  Formula compile(const std::string& expression);
  /// Gives a formula a name for later ones to use.
  void define(const std::string& name, const Formula& formula);
  /// The name among `names` that `typed` means: the same, or else the only one like it but for case; or
  /// empty.
  static std::string match(const std::string& typed, const std::vector<std::string>& names);
  /// The names that an expression mentions, other than functions.
  static std::vector<std::string> names_in(const std::string& expression);
  [[nodiscard]] bool knows(const std::string& name) const { return named_.contains(name); }

 private:
  [[nodiscard]] std::vector<std::string> names() const;

  std::map<std::string, Formula> named_;
};

}  // namespace fluxlab::detail
