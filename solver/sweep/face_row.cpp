#include "solver/sweep/face_row.hpp"

#include <bit>

namespace fluxlab::detail {

FaceRow::FaceRow(const SweepPlan& plan)
    : size_(plan.setup.equation.size()),
      states_(plan.background != nullptr ? 6 : 2),
      fields_(plan.background != nullptr ? std::max(plan.background->ground().fields, 1) : 0),
      lines_(plan.widest_row(), {0, states_ * size_ + 2 * fields_}, 1, {}) {
  // No stage writes a field that does not vary.
  for (int k = 0; plan.background != nullptr && k < 2 * plan.background->ground().fields; ++k) {
    std::fill_n(fields(k % 2) + k / 2 * lines_.stride() - line_length, lines_.stride(),
                plan.background->uniform_values()[k / 2]);
  }
}

void FaceRow::receive(FaceRun& run) {
  run.flux = flux(0, run.is_one_sided);
  run.right_flux = flux(1, run.is_one_sided);
  run.terms = {terms(0), terms(1)};
  run.sites = {sites(0), sites(1)};
  run.face_fields = {fields(0), fields(1)};
}

void FaceRow::take(const FaceRun& other, FaceMask faces, bool is_one_sided) {
  each_bit(faces, [&](int bit) {
    const int face = other.first + bit;
    const auto copy = [&](const double* from, double* into, int count) {
      for (int k = 0; k < count; ++k) into[k * lines_.stride() + face] = from[k * lines_.stride() + face];
    };
    for (int side = 0; side < 2; ++side) {
      copy(other.flux, flux(side, is_one_sided), size_);
      if (!other.balanced) continue;
      copy(other.terms[side], terms(side), size_);
      copy(other.sites[side], sites(side), size_);
      copy(other.face_fields[side], fields(side), fields_);
    }
  });
}

}  // namespace fluxlab::detail
