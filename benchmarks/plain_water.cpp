#include "benchmarks/plain_water.hpp"

#include <algorithm>
#include <cmath>

namespace fluxlab::benchmarks {
namespace {

double least(double a, double b) { return a < b ? a : b; }
double most(double a, double b) { return a > b ? a : b; }

/// From a cell's value to that at its upper face.
double offset(const double* q, int next) {
  constexpr double theta = 1.3;
  const double behind = theta / 2 * (q[0] - q[-next]);
  const double ahead = theta / 2 * (q[next] - q[0]);
  const double central = (q[next] - q[-next]) / 4;
  return most(least(least(behind, ahead), central), 0) + least(most(most(behind, ahead), central), 0);
}

}  // namespace

PlainWater::PlainWater(const Setup& setup)
    : cells_(setup.mesh.x.cells), dx_(setup.mesh.x.spacing()), g_(setup.equation.constant("g").value_or(0)) {
  bed_ = h_ = surface_ = Values(index(-ghosts, cells_ + ghosts));
  velocity_.fill(bed_);
  now_.fill(bed_);
  const Values line(cells_ + 1);
  across_ = below_ = above_ = {line, line, {line, line}, {line, line}, {line, line}};
  for (int j = 0; j < cells_; ++j) {
    for (int i = 0; i < cells_; ++i) {
      const double x = setup.mesh.x.centre(i);
      const double y = setup.mesh.y.centre(j);
      const Unknowns U = setup.equation.to_conserved(setup.initial(x, y, 0));
      for (int c = 0; c < 3; ++c) now_[c][index(i, j)] = U[c];
      bed_[index(i, j)] = setup.fields_at(x, y)[0];
    }
  }
  stage_ = now_;
  fastest_ = stage(now_, stage_, 1, 0);
}

void PlainWater::step() {
  const double dt = 0.4 * dx_ / fastest_;
  stage(now_, stage_, 1, dt);
  fastest_ = stage(stage_, now_, 0.5, dt);
}

void PlainWater::find_primitives(const Water& from) {
  for (int j = -ghosts; j < cells_ + ghosts; ++j) {
    const int own = index(0, j);
    const int image = index(0, (j + cells_) % cells_);
#pragma omp simd
    for (int i = 0; i < cells_; ++i) {
      const double h = from[0][image + i];
      const double per_h = 1 / h;
      h_[own + i] = h;
      surface_[own + i] = h + bed_[image + i];
      velocity_[0][own + i] = from[1][image + i] * per_h;
      velocity_[1][own + i] = from[2][image + i] * per_h;
    }
    for (Values* values : {&h_, &surface_, &velocity_.front(), &velocity_.back()}) {
      double* const row = values->data() + own;
      std::copy_n(row, ghosts, row + cells_);
      std::copy_n(row + cells_ - ghosts, ghosts, row - ghosts);
    }
  }
}

double PlainWater::find_fluxes(int direction, int j, Faces& faces) const {
  const int next = direction == 0 ? 1 : cells_ + 2 * ghosts;
  const double* const h = &h_[index(0, j)];
  const double* const w = &surface_[index(0, j)];
  const double* const u = &velocity_[direction][index(0, j)];
  const double* const v = &velocity_[1 - direction][index(0, j)];
  const double g = g_;
  const int count = cells_ + 1 - direction;
  double fastest = 0;
#pragma omp simd reduction(max : fastest)
  for (int i = 0; i < count; ++i) {
    const auto left = [&](const double* q) { return q[i - next] + offset(q + i - next, next); };
    const auto right = [&](const double* q) { return q[i] - offset(q + i, next); };
    const double h_l = left(h), h_r = right(h), w_l = left(w), w_r = right(w);
    const double u_l = left(u), u_r = right(u), v_l = left(v), v_r = right(v);
    const double top = most(w_l - h_l, w_r - h_r);
    const double d_l = most(w_l - top, 0), d_r = most(w_r - top, 0);
    const double c_l = std::sqrt(g * d_l), c_r = std::sqrt(g * d_r);
    const double plus = most(most(u_l + c_l, u_r + c_r), 0), minus = least(least(u_l - c_l, u_r - c_r), 0);
    const double per_width = 1 / most(plus - minus, 1e-300);
    const auto upwind = [&](double F_l, double F_r, double jump) {
      return plus * per_width * F_l - minus * per_width * F_r + plus * per_width * minus * jump;
    };
    const double q_l = d_l * u_l, q_r = d_r * u_r, p_l = g / 2 * d_l * d_l, p_r = g / 2 * d_r * d_r;
    const double normal = upwind(q_l * u_l + p_l, q_r * u_r + p_r, q_r - q_l);
    faces.mass[i] = upwind(q_l, q_r, d_r - d_l);
    faces.tangential[i] = upwind(q_l * v_l, q_r * v_r, d_r * v_r - d_l * v_l);
    faces.normal[0][i] = normal - p_l + g / 2 * h_l * h_l;
    faces.normal[1][i] = normal - p_r + g / 2 * h_r * h_r;
    faces.depth[0][i] = h_l;
    faces.depth[1][i] = h_r;
    faces.bed[0][i] = w_l - h_l;
    faces.bed[1][i] = w_r - h_r;
    fastest = most(fastest, most(plus, -minus));
  }
  return fastest;
}

double PlainWater::stage(const Water& from, Water& into, double weight, double dt) {
  find_primitives(from);
  double fastest = find_fluxes(1, 0, below_);
  const double ratio = dt / dx_;
  const auto push = [g = g_](const Faces& lower, int a, const Faces& upper, int b) {
    return lower.normal[1][a] - upper.normal[0][b] -
           g / 2 * (lower.depth[1][a] + upper.depth[0][b]) * (upper.bed[0][b] - lower.bed[1][a]);
  };
  for (int j = 0; j < cells_; ++j) {
    fastest = std::max({fastest, find_fluxes(0, j, across_), find_fluxes(1, j + 1, above_)});
    const int first = index(0, j);
    const int count = cells_;
#pragma omp simd
    for (int i = 0; i < count; ++i) {
      const auto advance = [&](int c, double inflow) {
        into[c][first + i] =
            (1 - weight) * now_[c][first + i] + weight * (from[c][first + i] + ratio * inflow);
      };
      advance(0, across_.mass[i] - across_.mass[i + 1] + below_.mass[i] - above_.mass[i]);
      advance(1, push(across_, i, across_, i + 1) + below_.tangential[i] - above_.tangential[i]);
      advance(2, across_.tangential[i] - across_.tangential[i + 1] + push(below_, i, above_, i));
    }
    std::swap(below_, above_);
  }
  return fastest;
}

}  // namespace fluxlab::benchmarks
