// What a balance law has besides its unknowns: fixed fields, a steady state, and land that may be dry.
#pragma once

#include "solver/guards/shore.hpp"
#include "solver/setup/progress.hpp"
#include "solver/sweep/fixed_fields.hpp"

namespace fluxlab::detail {

/// Whether a run needs a Background.
bool needs_balance(const Setup& setup, const Scheme& scheme, const Progress& progress);

/// That of one rank's rows.
class Background {
 public:
  /// The setup and the boundaries must outlive this. `make_field` gives a field like the unknowns'. Throws
  /// InputError.
  Background(const Setup& setup, const Settings& settings, const Progress& progress, Range rows,
             const Boundaries& boundaries, const std::function<Field()>& make_field);
  /// Finds which fields vary, and where the steady state does, once that has its ghosts. All ranks make this
  /// call together.
  void survey(Team& team);
  /// After the boundaries have moved on in time.
  void follow_boundaries();

  [[nodiscard]] const Ground& ground() const { return ground_; }
  [[nodiscard]] const Field& fields() const { return fields_.cells(); }
  /// The largest magnitude of each field, or 1 where that is 0. A bed's is the depth scale.
  [[nodiscard]] const Unknowns& field_scales() const { return field_scales_; }
  /// Those of the fields that do not vary.
  [[nodiscard]] const Unknowns& uniform_values() const { return uniform_values_; }
  /// Null unless the problem has a steady state.
  [[nodiscard]] Field* steady() { return steady_ ? &*steady_ : nullptr; }
  [[nodiscard]] const Field* steady() const { return steady_ ? &*steady_ : nullptr; }
  /// Whether the steady state varies along a direction. Where it does not, its deviation has the flow's
  /// jumps.
  [[nodiscard]] bool has_steady_slopes(int direction) const { return steady_slopes_[direction]; }
  /// Whether the equation has any in this problem.
  [[nodiscard]] bool has_products() const;
  [[nodiscard]] Move move() const;

  /// Fills in what an update needs of this, for the cells from (i, j) on.
  void lay_under(RowUpdate& row, int i, int j) const;
  /// ε in some cells of a row, from the water around them. The ghosts of `cells` must be filled.
  void find_local_films(const Field& cells, int j, Range columns, double* thin) const;

 private:
  void find_rises();
  [[nodiscard]] bool steady_state_varies(int direction) const;

  const Setup& setup_;
  Mesh mesh_;
  Range rows_;
  int depth_;
  const Boundaries& boundaries_;
  Variables variables_;
  Scales scales_;
  FilmDepths films_;
  Ground ground_;
  unsigned carriers_ = 0;
  FixedFields fields_;
  Unknowns field_scales_;
  Unknowns uniform_values_;
  std::optional<Field> steady_;
  std::array<bool, 2> steady_slopes_ = {};
  std::unique_ptr<Field> rises_;  ///< The most by which the bed differs from each cell to a neighbour.
  double per_gravity_ = 0;        ///< h/c²
};

}  // namespace fluxlab::detail
