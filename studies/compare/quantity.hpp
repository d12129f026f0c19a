// What a figure shows of a flow: a variable, or something worked out from the variables.
#pragma once

#include "solver/expressions/row_program.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::report {

class Quantity {
 public:
  /// An expression in the primitive and conserved variables, the equation's constants, x, y, t, and those of
  /// vorticity, divergence, speed, mach and entropy that the equation has. Throws InputError.
  Quantity(const std::string& text, Equation equation);

  /// The place of its values in the cells of `of`. The first holds the first primitive variable, which tells
  /// where land is dry.
  static constexpr int component = 1;
  [[nodiscard]] verification::Solution of(const verification::Solution& flow, double t) const;

  /// What the names in it mean that are no variables, in sentences that each start with a space.
  [[nodiscard]] const std::string& definitions() const { return definitions_; }

 private:
  /// An input of the program.
  struct Input {
    enum Kind { primitive, conserved, vorticity, divergence, speed, celerity, entropy } kind;
    int index = 0;
  };

  /// A cell's primitive variables, and those to its left and right, below and above. A missing one is solid.
  struct Stencil {
    const Unknowns& cell;
    std::array<std::array<const Unknowns*, 2>, 2> neighbours;
    const Mesh& mesh;

    [[nodiscard]] double derivative(int c, int direction) const;
  };

  [[nodiscard]] double value_of(const Input& input, const Unknowns& conserved, const Stencil& at) const;
  [[nodiscard]] verification::Row row_of(const verification::Solution& flow, double t, int j) const;
  detail::Term::Id term_of(Input::Kind kind, std::ptrdiff_t index = 0);
  /// The Mach number or the entropy.
  detail::Term::Id term_of_formula(const std::string& name, detail::Terms& terms);
  detail::Term::Id term_for(const std::string& name, detail::Terms& terms);
  [[nodiscard]] std::vector<std::string> known_names() const;

  Equation equation_;
  std::vector<Input> inputs_;
  std::string definitions_;
  std::shared_ptr<const detail::RowProgram> program_;
};

}  // namespace fluxlab::report
