#include "solver/sweep/marker.hpp"

#include <bit>

#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {

MarkRange::MarkRange(const Scheme& scheme, const Switch& entry)
    : highest(static_cast<double>(entry.stand_ins.size())) {
  const int place = scheme.parameter_set_by(entry);
  if (place < 0) return;
  rest = scheme.reconstruction_parameters()[place];
  lowest = scheme.reconstruction().parameters[place].lowest;
  highest = scheme.reconstruction().parameters[place].highest;
}

Marker::Marker(const SweepPlan& plan)
    : plan_(&plan), buffer_(std::make_unique<RunBuffer>(*plan.setup.equation.model)) {
  const auto& names = plan.setup.equation.primitive_names;
  if (const auto p = std::ranges::find(names, "p"); p != names.end())
    pressure_ = static_cast<int>(p - names.begin());
  for (const auto& [entry, parameters] : plan.scheme.switches()) {
    radius_ = std::max(radius_, entry->radius);
    ranges_.emplace_back(plan.scheme, *entry);
  }
}

void Marker::run(const MarkTask& task, const Tile& tile, Findings& findings) {
  task_ = &task;
  columns_ = tile.columns;
  for (View& view : views_) view.state = tile.continues ? view.state : nullptr;
  for (row_ = tile.rows.begin; row_ < tile.rows.end; ++row_) {
    for (direction_ = 0; direction_ < plan_->mesh.dimensions; ++direction_) {
      for (first_ = 0; first_ < columns_.size(); first_ += run_length) mark_run(findings);
    }
  }
  findings.misuse = std::max(findings.misuse, buffer_->misuse);
}

const FaceRun& Marker::look_at(const Field& state) {
  const auto is_free = [&](const View& view) { return view.state == &state || view.state == nullptr; };
  const auto found = std::ranges::find_if(views_, is_free);
  const bool planar = plan_->mesh.dimensions == 2;
  View& view =
      found != views_.end() ? *found : views_.emplace_back(View{RowWindow(*plan_, radius_), nullptr});
  if (view.state != nullptr && view.run != nullptr) return *view.run;
  if (view.state == nullptr) {
    view.state = &state;
    view.window.start(state, columns_);
    view.next_row = std::numeric_limits<int>::min();
  }
  const int reach = planar ? view.window.reach() : 0;
  for (int j = std::max(view.next_row, row_ - reach); needs_primitives_ && j <= row_ + reach; ++j)
    view.window.find_primitives(j);
  view.next_row = row_ + reach + 1;

  FaceRun& run = view.window.faces_of_row(direction_, row_, task_->dt);
  run.first = first_;
  run.count = std::min(run_length, columns_.size() - first_);
  run.buffer = buffer_.get();
  view.run = &run;
  if (!plan_->solid.exists()) return run;
  if (!view.walls) view.walls = std::make_unique<SolidWalls>(*plan_, true, Reach{radius_ + 1, radius_});
  const CellIndex origin = {row_, columns_.begin};
  if (const SolidWalls::Faces walls = view.walls->faces_of(run, origin); walls.near != 0)
    view.run = &view.walls->mirrored(run, origin, walls);
  return *view.run;
}

/// Returns the present state's run. An indicator that turns out to read primitive variables is asked again.
const FaceRun& Marker::ask(const double* marks, double* answers) {
  const auto at = [this](int stages) -> const FaceRun* {
    if (stages == Sighting::candidate)
      return task_->candidate != nullptr ? &look_at(*task_->candidate) : nullptr;
    return &look_at(stages < std::ssize(task_->earlier) ? *task_->earlier[stages] : *task_->present);
  };
  const auto& [entry, parameters] = plan_->scheme.switches()[task_->number];
  while (true) {
    for (View& view : views_) view.run = nullptr;
    const Sighting sighting{look_at(*task_->present),
                            at,
                            &plan_->setup.equation,
                            &plan_->scales.conserved,
                            pressure_,
                            plan_->mesh.axis(plan_->mesh.dimensions - 1 - direction_).spacing(),
                            marks};
    entry->indicate(sighting, Parameters::of(parameters), answers);
    if (!sighting.reads_primitives || std::exchange(needs_primitives_, true)) return sighting.present;
    for (View& view : views_) view.state = nullptr;
  }
}

void Marker::mark_run(Findings& findings) {
  const MarkTask& task = *task_;
  const auto& switches = plan_->scheme.switches();
  const int i = columns_.begin + first_;
  double* const row = task.marks->row(row_) +
                      (direction_ * std::ssize(switches) + task.number) * task.marks->stride() +
                      columns_.begin;
  std::array<double, run_length> answers;
  const FaceRun& run = ask(row, answers.data());
  const FaceMask fluid = plan_->solid.fluid_from(i, row_, run.count);
  if (task.candidate == nullptr) {
    if (!settle(answers.data(), fluid, row + first_))
      buffer_->misuse = std::max(buffer_->misuse, Misuse::bad_mark);
    return;
  }
  const FaceMask failed =
      faces_where(run, [&](int face) { return Batch::load(&answers[face - first_]) != 0.0; });
  each_bit(failed & fluid, [&](int k) { findings.rejected.push_back({row_, i + k}); });
}

/// Marks the fluid by the answers, and returns whether those are allowed.
bool Marker::settle(const double* answers, FaceMask fluid, double* marks) const {
  const auto [rest, lowest, highest] = ranges_[task_->number];
  const bool are_levels = plan_->scheme.switches()[task_->number].entry->sets.empty();
  Mask allowed(true);
  for (int k = 0, count = std::min(run_length, columns_.size() - first_); k < count; k += lanes) {
    const Batch mark = select(lanes_of(fluid >> k), Batch::load(answers + k), rest);
    mark.store(marks + k);
    allowed = allowed && mark >= lowest && mark <= highest;
    if (are_levels) allowed = allowed && (mark + 0x1p52) - 0x1p52 == mark;
  }
  return all(allowed);
}

}  // namespace fluxlab::detail
