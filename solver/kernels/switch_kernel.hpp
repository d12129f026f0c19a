// Turns an indicator's formula into a vector loop: a guard's or a shore's gives a mask of faces, and a
// switch's gives a mark for each cell.
#pragma once

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "solver/kernels/batches.hpp"

namespace fluxlab {
namespace detail {

/// The cells up to `radius` around a face (centre 0), or around the cell on its right (centre 1). Component 1
/// of a fluid is normal to the face.
template <class T, int radius, int centre>
class CellsInView {
 public:
  CellsInView(const Sighting& sighting, int face)
      : sighting_(&sighting), run_(&sighting.present), face_(face) {}

  /// The number of unknowns.
  [[nodiscard]] int size() const { return run_->model->key.size; }
  [[nodiscard]] T conserved(int cell, int c) const { return value(run_->conserved, cell, c, size()); }
  [[nodiscard]] T primitive(int cell, int c) const {
    note_primitives();
    return value(run_->primitive, cell, c, size());
  }
  [[nodiscard]] T celerity(int cell) const {
    note_primitives();
    return read<T>(place(run_->primitive, cell) + run_->celerity);
  }
  [[nodiscard]] T pressure(int cell) const { return primitive(cell, sighting_->pressure); }
  [[nodiscard]] T field(int cell, int f) const {
    return require(row_ == 0 && run_->ground.fields > 0) ? value(run_->fields, cell, f, run_->ground.fields)
                                                         : 0.0;
  }
  /// The least and the greatest of `f(cell)` over the cells of the row.
  [[nodiscard]] std::pair<T, T> range(const auto& f) const {
    std::pair<T, T> found = {f(radius), f(radius)};
#pragma GCC unroll 12
    for (int cell = first; cell < radius; ++cell)
      found = {min(found.first, f(cell)), max(found.second, f(cell))};
    return found;
  }

  /// The same cells, so many rows further in the tangential direction. In 1-D all rows are the same.
  [[nodiscard]] CellsInView row(int rows) const {
    CellsInView moved = *this;
    if (require(std::abs(row_ + rows) <= radius)) moved.row_ += rows;
    return moved;
  }
  /// The same cells after so many stages of the step, or as they are if it has not had so many.
  [[nodiscard]] CellsInView stage(int stages) const { return require(stages >= 0) ? at(stages) : *this; }
  [[nodiscard]] CellsInView before() const { return at(0); }
  [[nodiscard]] CellsInView candidate() const { return at(Sighting::candidate); }

  /// The cell's own mark so far. A candidate's starts at 0 in each stage.
  [[nodiscard]] T mark() const { return read<T>(sighting_->marks + face_); }

  [[nodiscard]] double dx() const { return run_->dx; }
  [[nodiscard]] double dy() const { return sighting_->dy; }
  [[nodiscard]] double dt() const { return run_->dt; }
  [[nodiscard]] double speed_scale() const { return run_->speed_scale; }
  /// The size of a conserved variable in this run.
  [[nodiscard]] double scale(int c) const { return (*sighting_->scales)[stored_place(c)]; }
  /// False for a component of a vector in the plane.
  [[nodiscard]] bool is_scalar(int c) const {
    const auto role = sighting_->equation->roles[stored_place(c)];
    return role != Variable::x_component && role != Variable::y_component;
  }

 private:
  static constexpr int first = 1 - radius - centre;

  bool require(bool holds) const {  // NOLINT(modernize-use-nodiscard): it also notes the misuse
    if (!holds) [[unlikely]]
      run_->buffer->misuse = Misuse::beyond_radius;
    return holds;
  }

  void note_primitives() const {
    if constexpr (centre == 1) sighting_->reads_primitives = true;
  }

  [[nodiscard]] int stored_place(int c) const {
    return run_->coefficients->order[require(c >= 0 && c < size()) ? c : 0];
  }

  [[nodiscard]] const double* place(const Stencil& cells, int cell) const {
    const double* const line = cells[centre + (require(cell >= first && cell <= radius) ? cell : 0)] + face_;
    return row_ == 0 ? line : line + cells.along(row_);
  }

  [[nodiscard]] T value(const Stencil& cells, int cell, int c, int lines) const {
    return read<T>(place(cells, cell) + cells.offsets[require(c >= 0 && c < lines) ? c : 0]);
  }

  [[nodiscard]] CellsInView at(int moment) const {
    CellsInView moved = *this;
    if (const FaceRun* run = sighting_->at(moment); require(run != nullptr)) moved.run_ = run;
    return moved;
  }

  const Sighting* sighting_;
  const FaceRun* run_;
  int face_;
  int row_ = 0;
};

/// What a guard is given. Cell 0 is left of the face, and the cells run from 1 - radius to radius.
template <int radius>
using FaceCells = CellsInView<Batch, radius, 0>;

template <int radius, class Indicator>
[[gnu::flatten]] FaceMask faces_where_fires(const FaceRun& run, const Indicator& fires) {
  const Sighting sighting{run};
  return faces_where(run, [&](int face) { return fires(FaceCells<radius>(sighting, face)); });
}

/// For an indicator that looks as far as the scheme's reconstruction does.
template <class Indicator>
FaceMask faces_where_fires(const FaceRun& run, int radius, const Indicator& fires) {
  static constexpr auto by_radius = []<int... k>(std::integer_sequence<int, k...>) {
    return std::array{&faces_where_fires<k + 1, Indicator>...};
  }
  (std::make_integer_sequence<int, max_radius>());
  return by_radius[radius - 1](run, fires);
}

}  // namespace detail

/// What a switch's indicator is given. Its own cell is cell 0, and the cells run from -radius to radius.
template <class T, int radius>
using CellsAround = detail::CellsInView<T, radius, 1>;

namespace detail {

template <class Indicator>
[[gnu::flatten]] void mark_cells(const Sighting& sighting, const Parameters& parameters, double* marks) {
  constexpr bool in_batches = requires {
    requires !AsksForDoubles<Indicator> &&
        std::invocable<const Indicator&, CellsAround<Batch, Indicator::radius>>;
  };
  using T = std::conditional_t<in_batches, Batch, double>;
  const auto indicator = make_formula<Indicator>(parameters);
  for (int i = 0, first = sighting.present.first, count = sighting.present.count; i < count;
       i += in_batches ? lanes : 1) {
    const auto answer = indicator(CellsAround<T, Indicator::radius>(sighting, first + i));
    if constexpr (std::is_same_v<decltype(answer), const Mask>) {
      write(select(answer, 1.0, 0.0), marks + i);
    } else {
      write(T(answer), marks + i);
    }
  }
}

}  // namespace detail

/// Registers `Indicator`, a struct with `static constexpr int radius` and
/// `auto operator()(const CellsAround<T, radius>&) const`, which returns a condition or a number.
template <class Indicator>
void add_switch(Registry& registry, SwitchInfo info) {
  using namespace detail;
  static_assert(Indicator::radius >= 0 && Indicator::radius < max_radius, "the radius must be from 0 to 5");
  require_members<Indicator>("switch", info);
  registry.add(Switch{std::move(info), Indicator::radius, &mark_cells<Indicator>, lanes});
}

}  // namespace fluxlab
