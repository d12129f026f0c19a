// What the numerical core needs to know of a problem.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "solver/base/mesh.hpp"
#include "solver/catalogue/equation.hpp"
#include "solver/expressions/variation.hpp"

namespace fluxlab {

/// The rates of the conserved variables at (x, y, t), where the primitive ones are `state`.
using SourceFunction = std::function<Unknowns(double x, double y, double t, const Unknowns& state)>;

inline constexpr std::array side_names = {"left", "right", "bottom", "top"};

/// How data are put on cells. `conservative` is for initial data: values at the centres, corrected so that
/// they have the totals of the averages. `automatic` is the problem's choice, or else that which suits the
/// scheme.
enum class Sampling { centres, averages, conservative, automatic };

struct BoundaryCondition {
  /// Beyond a `free` side the domain goes on. The ghosts of a `copy` side repeat the edge cell.
  enum class Kind { free, wall, periodic, copy, state, part };

  /// A variable that a `part` condition gives.
  struct Given {
    int component = 0;
    bool conserved = false;
  };

  Kind kind = Kind::free;
  StateFunction state = {};  ///< Ghost cells hold its averages or its point values, as the scheme's cells do.
  /// Where on the side the condition holds; everywhere if empty.
  std::function<bool(double x, double y, double t)> where = {};
  bool varies_in_time = false;
  detail::VariationOver variation =
      {};  ///< For internal use: of `state` and `where`, if they come from a file.
  /// For `part`, whose `state` returns the values of these, in this order. The outgoing waves give the rest.
  std::vector<Given> given = {};

  /// Whether it gives nothing, and only lets the flow out.
  [[nodiscard]] bool is_open() const { return kind == Kind::free || kind == Kind::copy; }
};

/// At each point of a side, the first condition that holds there applies.
using Side = std::vector<BoundaryCondition>;

struct Setup {
  Equation equation = Equation::euler(1);
  Mesh mesh = {};
  double t_end = 0;
  std::array<Side, 4> sides = {Side(1), Side(1), Side(1), Side(1)};  ///< Left, right, bottom, top.
  std::array<double, 2> gravity = {};
  StateFunction initial = {};
  SourceFunction source = {};
  /// A flow that is made a solution, by adding the source that it needs.
  StateFunction manufactured = {};
  /// The equation's fixed fields, in the order of EquationInfo::fields. They do not depend on t.
  StateFunction fields = {};
  /// A state that the scheme is to keep to rounding, in primitive variables.
  StateFunction steady = {};
  /// In 2-D, the cells whose centres satisfy this are an obstacle.
  std::function<bool(double x, double y)> solid = {};
  Sampling sampling = Sampling::automatic;
  /// For internal use: `steady` is an atmosphere that the run has found. It balances gravity, and no
  /// `source`.
  bool steady_is_found = false;

  [[nodiscard]] Unknowns fields_at(double x, double y) const {
    return fields ? fields(x, y, 0) : equation.standard_fields();
  }
  [[nodiscard]] Unknowns fields_at(std::array<double, 2> place) const {
    return fields_at(place[0], place[1]);
  }
  /// Whether the equation has products or a source of its own in this problem.
  [[nodiscard]] bool is_balance_law() const {
    return (equation.has_products() || equation.has_source()) &&
           (fields || !equation.family->conservative_without_fields);
  }
  [[nodiscard]] bool periodic(int direction) const {
    return sides[direction == 0 ? 0 : 2].front().kind == BoundaryCondition::Kind::periodic;
  }
  /// Along a periodic direction, the cell of `cells` for which a ghost stands. Otherwise the index as it is.
  [[nodiscard]] int wrapped(const Mesh& cells, int direction, int index) const {
    const int count = cells.axis(direction).cells;
    return periodic(direction) ? (index % count + count) % count : index;
  }
  /// Whether any of a side's conditions is of that kind.
  [[nodiscard]] bool has(int side, BoundaryCondition::Kind kind) const {
    return side < 2 * mesh.dimensions && std::ranges::count(sides[side], kind, &BoundaryCondition::kind) > 0;
  }
  /// The same of the two sides across a direction, and of all sides.
  [[nodiscard]] bool has_across(int direction, BoundaryCondition::Kind kind) const {
    return has(2 * direction, kind) || has(2 * direction + 1, kind);
  }
  [[nodiscard]] bool has(BoundaryCondition::Kind kind) const {
    return has_across(0, kind) || has_across(1, kind);
  }
};

}  // namespace fluxlab
