// Interval arithmetic on a problem's expressions.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "solver/engine/variation.hpp"

namespace fluxlab::detail {

/// A node of an expression. A name stands for its own expression, so nodes may be shared.
struct Term {
  using Pointer = std::shared_ptr<const Term>;

  std::string operation;  ///< An operator, a function, "number", "state", or one of "x", "y" and "t".
  std::vector<Pointer> operands = {};
  double number = 0;  ///< For "state", the place of the variable.
  bool uses_position = false;
  bool uses_time = false;
  bool uses_state = false;
  bool has_moving_features = false;  ///< Some function or comparison in it depends on both position and time.
};

Term::Pointer constant_term(double value);
Term::Pointer variable_term(const std::string& name, int place = 0);

/// From the tokens of an expression that muParser has accepted. `named` gives the term of a name.
Term::Pointer parse_term(const std::vector<std::string>& tokens,
                         const std::function<Term::Pointer(const std::string& name)>& named);

/// The greatest variation among the terms. It may find roughness where there is none, but less so in smaller
/// regions.
Variation variation_of(const std::vector<Term::Pointer>& terms, const Region& region);
/// Whether none is rough, and every part of each could be bounded.
bool are_surely_smooth(const std::vector<Term::Pointer>& terms, const Region& region);

}  // namespace fluxlab::detail
