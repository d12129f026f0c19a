// A written source on runs of cells, in vector code. It does the usual cell, and names the others: those go
// through the same formulas one by one, so the numbers do not depend on which way a cell takes.
#pragma once

#include "solver/engine/row_program.hpp"
#include "solver/engine/source_nodes.hpp"

namespace fluxlab::detail {

/// Up to `run_length` cells of a row. In a mask, bit k stands for cell i + k.
struct CellRun {
  int i;
  int j;
  int count;
};

/// Of a variable's size: the step of the differences that give a source's slopes.
inline constexpr double source_nudge = 1e-7;

/// One thread's.
class SourceRuns {
 public:
  /// All of these must outlive this.
  SourceRuns(const RowProgram& program, const Equation& equation, const Mesh& mesh, const SourceNodes& nodes);

  /// Returns the cells whose rates are not finite.
  FaceMask find_rates(const Field& state, CellRun run, double t, Field& rates);
  /// The cells in which the source may be far from linear along a forward Euler step, for an error that is
  /// `share` of each variable.
  FaceMask may_bend(const Field& state, const Field& rates, CellRun run, double t, double dt, double share);
  /// No less than each cell's stiffness at its centre, or else not a number.
  const double* stiffness(const Field& state, CellRun run, double t, const Unknowns& scales);

 private:
  /// Rows of `lines_`, each of which has a line for each component.
  enum { moved, first_rates, second_rates, bound, first_column };

  void move_to(CellRun run, double t, const Node& node);
  void find_primitives(const double* conserved, std::ptrdiff_t stride, int count);
  void evaluate(const double* conserved, std::ptrdiff_t stride, CellRun run, double t, double* rates,
                std::ptrdiff_t rates_stride);
  void evaluate_after(const Field& state, const Field& rates, CellRun run, double t, double dt, int row);
  void find_column(const Field& state, CellRun run, int a, double scale);
  [[nodiscard]] double* line(int row, int c) { return lines_.row(row) + c * lines_.stride(); }

  const Equation& equation_;
  const SourceNodes& nodes_;
  Mesh mesh_;
  std::vector<double> centres_;  ///< In x.
  std::vector<int> driven_;      ///< The components that have a rate.
  RowProgram::Memory memory_;
  Field lines_;
};

}  // namespace fluxlab::detail
