// The expressions of one problem file, and the names that they share.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "solver/problems/expression_bounds.hpp"

namespace mu {
class Parser;
}

namespace fluxlab::detail {

struct Formula {
  std::shared_ptr<mu::Parser> parser = {};  ///< Null for a constant.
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

  void evaluate(std::span<const Formula> formulas, double x, double y, double t, std::span<double> values);

 private:
  [[nodiscard]] std::vector<std::string> names() const;

  std::map<std::string, Formula> named_;  ///< Parsers hold the addresses of the values.
  std::vector<Formula*> varying_;         ///< In the order of definition.
  std::array<double*, 3> point_ = {};
  double unused_y_ = 0;
  std::mutex evaluating_;
};

}  // namespace fluxlab::detail
