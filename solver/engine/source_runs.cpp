#include "solver/engine/source_runs.hpp"

#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {
namespace {

const double* cells_of(const Field& field, CellRun run, int c = 0) {
  return field.row(run.j) + c * field.stride() + run.i;
}

/// The cells at which `holds(first cell of a batch)` is false.
FaceMask cells_failing(CellRun run, const auto& holds) {
  FaceMask cells = 0;
  for (int k = 0; k < run.count; k += lanes) {
    if (const Mask passed = holds(k); !all(passed)) cells |= false_lanes(passed) << k;
  }
  return cells & first_faces(run.count);
}

}  // namespace

SourceRuns::SourceRuns(const RowProgram& program, const Equation& equation, const Mesh& mesh,
                       const SourceNodes& nodes)
    : equation_(equation),
      nodes_(nodes),
      mesh_(mesh),
      centres_(mesh.x.cells),
      memory_(program),
      lines_(run_length, {0, first_column + equation.size()}, equation.size(), {}) {
  for (int i = 0; i < mesh.x.cells; ++i) centres_[i] = mesh.x.centre(i);
  for (int c = 0; c < equation.size(); ++c) {
    if (program.gives(c)) driven_.push_back(c);
  }
}

void SourceRuns::move_to(CellRun run, double t, const Node& node) {
  double* const x = memory_.input(RowProgram::x);
  for (int k = 0; k < run.count; ++k) x[k] = centres_[run.i + k] + node.x;
  std::fill_n(memory_.input(RowProgram::y), run.count,
              (mesh_.dimensions == 2 ? mesh_.y.centre(run.j) : 0) + node.y);
  std::fill_n(memory_.input(RowProgram::t), run.count, t);
  memory_.run_for_place(run.count);
}

void SourceRuns::find_primitives(const double* conserved, std::ptrdiff_t stride, int count) {
  double* const primitive = memory_.input(RowProgram::first_variable);
  equation_.model->stages.primitives(equation_.along[0], conserved, stride, primitive, run_length, count);
  for (int c = 1; c < equation_.size() && equation_.has_dry_land(); ++c) {
    double* const values = primitive + std::ptrdiff_t{c} * run_length;
    for (int k = 0; k < count; ++k)
      values[k] = conserved[k] == 0 && conserved[c * stride + k] == 0 ? 0 : values[k];
  }
}

void SourceRuns::evaluate(const double* conserved, std::ptrdiff_t stride, CellRun run, double t,
                          double* rates, std::ptrdiff_t rates_stride) {
  find_primitives(conserved, stride, run.count);
  for (bool first = true; const Node& node : nodes_.usual()) {
    move_to(run, t, node);
    memory_.run_for_state(run.count);
    for (const int c : driven_) {
      const double* const values = memory_.result(c);
      double* const sum = rates + c * rates_stride;
      for (int k = 0; k < run.count; ++k) sum[k] = (first ? 0 : sum[k]) + node.weight * values[k];
    }
    first = false;
  }
}

FaceMask SourceRuns::find_rates(const Field& state, CellRun run, double t, Field& rates) {
  evaluate(cells_of(state, run), state.stride(), run, t, rates.row(run.j) + run.i, rates.stride());
  return cells_failing(run, [&](int k) {
    Mask finite(true);
    for (const int c : driven_) finite = finite && is_finite(Batch::load(cells_of(rates, run, c) + k));
    return finite;
  });
}

void SourceRuns::evaluate_after(const Field& state, const Field& rates, CellRun run, double t, double dt,
                                int row) {
  for (int c = 0; c < equation_.size(); ++c) std::copy_n(cells_of(state, run, c), run.count, line(moved, c));
  for (const int c : driven_) {
    const double* const rate = cells_of(rates, run, c);
    double* const value = line(moved, c);
    for (int k = 0; k < run.count; ++k) value[k] += dt * rate[k];
  }
  evaluate(line(moved, 0), lines_.stride(), run, t, line(row, 0), lines_.stride());
}

FaceMask SourceRuns::may_bend(const Field& state, const Field& rates, CellRun run, double t, double dt,
                              double share) {
  // `expected(c, k, rate)` is the rate at the end of the step, if the source is as smooth as is hoped.
  const auto cells_off = [&](const auto& expected) {
    return cells_failing(run, [&](int k) {
      Mask close(true);
      for (const int c : driven_) {
        const Batch gap =
            Batch::load(line(first_rates, c) + k) - expected(c, k, Batch::load(cells_of(rates, run, c) + k));
        close = close && abs(gap) * (2 * dt * static_cast<double>(driven_.size())) <=
                             share * abs(Batch::load(cells_of(state, run, c) + k));
      }
      return close;
    });
  };
  evaluate_after(state, rates, run, t, dt, first_rates);
  const FaceMask changing = cells_off([](int, int, const Batch& rate) { return rate; });
  if (changing == 0) return 0;
  evaluate_after(state, rates, run, t, dt / 2, second_rates);
  return changing & cells_off([&](int c, int k, const Batch& rate) {
           return 2.0 * Batch::load(line(second_rates, c) + k) - rate;
         });
}

/// The slopes of all rates with respect to component a.
void SourceRuns::find_column(const Field& state, CellRun run, int a, double scale) {
  for (int c = 0; c < equation_.size(); ++c) std::copy_n(cells_of(state, run, c), run.count, line(moved, c));
  double* const value = line(moved, a);
  double* const per_nudge = line(second_rates, 0);
  for (int k = 0; k < run.count; ++k) {
    const double nudge = source_nudge * (value[k] != 0 ? std::abs(value[k]) : scale);
    value[k] += nudge;
    per_nudge[k] = 1 / nudge;
  }
  find_primitives(line(moved, 0), lines_.stride(), run.count);
  memory_.run_for_state(run.count);
  for (const int c : driven_) {
    const double* const nudged = memory_.result(c);
    const double* const own = line(first_rates, c);
    double* const slope = line(first_column + a, c);
    for (int k = 0; k < run.count; ++k) slope[k] = per_nudge[k] * nudged[k] - per_nudge[k] * own[k];
  }
}

const double* SourceRuns::stiffness(const Field& state, CellRun run, double t, const Unknowns& scales) {
  move_to(run, t, {0, 0, 1});
  find_primitives(cells_of(state, run), state.stride(), run.count);
  memory_.run_for_state(run.count);
  for (const int c : driven_) std::copy_n(memory_.result(c), run.count, line(first_rates, c));
  for (const int a : driven_) find_column(state, run, a, scales[a]);
  for (int k = 0; k < run.count; k += lanes) {
    Batch square = 0.0;
    for (const int a : driven_) {
      for (const int b : driven_) {
        const Batch pair =
            abs(Batch::load(line(first_column + a, b) + k) * Batch::load(line(first_column + b, a) + k));
        square = select(square >= pair || square != square, square, pair);
      }
    }
    sqrt(square).store(line(bound, 0) + k);
  }
  return line(bound, 0);
}

}  // namespace fluxlab::detail
