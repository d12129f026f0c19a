#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

int SweepPlan::widest_row() const { return std::min(Tile::widest + line_length, mesh.x.cells); }

RowUpdate SweepPlan::cells_of(const Field& field, int j, Range columns) const {
  RowUpdate row{.equation = &setup.equation,
                .count = columns.size(),
                .from = field.row(j) + columns.begin,
                .field_stride = field.stride(),
                .flux_stride = padded_length(widest_row()),
                .spacing = {mesh.x.spacing(), mesh.y.spacing()},
                .gravity = setup.gravity};
  if (background != nullptr) background->lay_under(row, columns.begin, j);
  return row;
}

RowUpdate SweepPlan::update_of(const StageTask& task, int j, Range columns) const {
  const auto cells = [&](const Field* field) {
    return field != nullptr ? field->row(j) + columns.begin : nullptr;
  };
  RowUpdate row = cells_of(*task.from, j, columns);
  row.base = cells(task.base);
  row.start = task.from_base ? row.base : row.from;
  row.into = task.into->row(j) + columns.begin;
  row.source = cells(task.source);
  row.steady = cells(task.steady_outflow);
  if (task.pass == StageTask::Pass::step) row.outflow = row.into;
  row.dt = task.dt;
  row.weight = task.weight;
  row.period = task.of_steady_state || row.steady != nullptr ? 1 : task.dt;
  row.is_explicit = task.of_steady_state;
  // A predictor is not drained, and may take a cell far below zero.
  row.slack = task.faces == Stage::Faces::one_sided ? HUGE_VAL : row.ground.film;
  return row;
}

}  // namespace fluxlab::detail
