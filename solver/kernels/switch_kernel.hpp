// Turns an indicator's formula into a mask of faces. The guards and the shores are written in the same way.
#pragma once

#include "solver/base/errors.hpp"
#include "solver/catalogue/registry.hpp"
#include "solver/kernels/batches.hpp"

namespace fluxlab {

/// What an indicator is given: the cells around a face. Cell 0 is left of it and cell 1 right of it, and they
/// run from 1 - radius to radius. Component 1 of a fluid is normal to the face.
template <class T, int radius>
class FaceCells {
 public:
  explicit FaceCells(const detail::FaceRun& run)
      : run_(run), conserved_(run.conserved), primitive_(run.primitive), fields_(run.fields), celerity_(run.celerity) {}

  /// The number of unknowns.
  [[nodiscard]] int size() const { return run_.model->key.size; }
  [[nodiscard]] T conserved(int cell, int c) const { return value(conserved_, cell, c, size()); }
  [[nodiscard]] T primitive(int cell, int c) const { return value(primitive_, cell, c, size()); }
  [[nodiscard]] T field(int cell, int f) const { return value(fields_, cell, f, run_.ground.fields); }
  [[nodiscard]] T celerity(int cell) const {
    return is_within(cell, 0, 1) ? detail::read<T>(primitive_[cell] + celerity_ + face_) : T(0.0);
  }
  /// The least and the greatest of `f(cell)` over all the cells.
  [[nodiscard]] std::pair<T, T> range(const auto& f) const {
    std::pair<T, T> found = {f(radius), f(radius)};
#pragma GCC unroll 8
    for (int cell = 1 - radius; cell < radius; ++cell) found = {min(found.first, f(cell)), max(found.second, f(cell))};
    return found;
  }
  [[nodiscard]] double dx() const { return run_.dx; }
  [[nodiscard]] double speed_scale() const { return run_.speed_scale; }

  /// For internal use.
  const FaceCells& at(int face) { return face_ = face, *this; }

 private:
  [[nodiscard]] bool is_within(int cell, int c, int count) const {
    const bool within = cell > -radius && cell <= radius && c >= 0 && c < count;
    if (!within) [[unlikely]]
      run_.buffer->misuse = detail::Misuse::beyond_radius;
    return within;
  }
  [[nodiscard]] T value(const detail::Stencil& cells, int cell, int c, int count) const {
    return is_within(cell, c, count) ? detail::read<T>(cells[cell] + cells.offsets[c] + face_) : T(0.0);
  }

  const detail::FaceRun& run_;
  detail::Stencil conserved_, primitive_, fields_;  ///< Copies, which the compiler keeps out of its loop.
  std::ptrdiff_t celerity_;
  int face_ = 0;
};

namespace detail {

template <int radius, class Indicator>
[[gnu::flatten]] FaceMask faces_where_fires(const FaceRun& run, const Indicator& fires) {
  if constexpr (requires { requires !AsksForDoubles<Indicator> && std::invocable<const Indicator&, FaceCells<Batch, radius>>; }) {
    FaceCells<Batch, radius> cells(run);
    return faces_where(run, [&](int face) { return Mask(fires(cells.at(face))); });
  } else {
    FaceCells<double, radius> cells(run);
    FaceMask faces = 0;
    for (int i = 0; i < run.count; ++i) faces |= FaceMask{static_cast<bool>(fires(cells.at(run.first + i)))} << i;
    return faces;
  }
}

/// For an indicator that looks as far as the scheme's reconstruction does.
template <class Indicator>
FaceMask faces_where_fires(const FaceRun& run, int radius, const Indicator& fires) {
  static constexpr std::array by_radius = {&faces_where_fires<1, Indicator>, &faces_where_fires<2, Indicator>,
                                           &faces_where_fires<3, Indicator>, &faces_where_fires<max_radius, Indicator>};
  return by_radius[radius - 1](run, fires);
}

}  // namespace detail

/// Registers `Indicator`, a struct with `static constexpr int radius` and
/// `auto operator()(const FaceCells<T, radius>&) const`, which returns a condition.
template <class Indicator>
void add_switch(Registry& registry, SwitchInfo info) {
  using namespace detail;
  static_assert(Indicator::radius >= 1 && Indicator::radius <= max_radius, "the radius must be from 1 to 4");
  if (!takes_parameters<Indicator>(info.parameters.size()))
    throw InputError("the switch '" + info.name + "' must have a member of type double for each of its parameters");
  const auto faces = [](const FaceRun& run, const Parameters& parameters) {
    return faces_where_fires<Indicator::radius>(run, make_formula<Indicator>(parameters));
  };
  registry.add(Switch{std::move(info), Indicator::radius, faces, lanes});
}

}  // namespace fluxlab
