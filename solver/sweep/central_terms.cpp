#include "solver/sweep/central_terms.hpp"

namespace fluxlab::detail {

/// F = H - D₂/24 + 7 D₄/5760 (Jiang, Shu and Zhang 2013), with D₂ = (39 s₁ - 5 s₂)/48 and D₄ = (s₂ - 3 s₁)/2,
/// where s_k = (F_j-k + F_j+1+k) - (F_j + F_j+1).
void CentralTerms::add(const FaceRun& run, FaceMask except) {
  constexpr double near = -39.0 / (48 * 24) - 3 * 7.0 / (2 * 5760);
  constexpr double far = 5.0 / (48 * 24) + 7.0 / (2 * 5760);
  const Stencil& cells =
      cell_fluxes_.of(run, [&](const CellRequest& request) { run.model->stages.cell_fluxes(run, request); });
  for (int c = 0; c < run.model->key.size; ++c) {
    const auto F = generate<2 * radius>([&](int k) { return cells[k + 1 - radius] + cells.offsets[c]; });
    double* const flux = run.flux + run.primitive.offsets[c] + run.first;
    for (int i = 0, count = run.count; i < count; i += lanes) {
      const auto pair = [&](int k) { return Batch::load(F[2 - k] + i) + Batch::load(F[3 + k] + i); };
      const Batch inner = pair(0);
      const Batch H = Batch::load(flux + i);
      const Batch corrected = H + fma(Batch(far), pair(2) - inner, near * (pair(1) - inner));
      (except == 0 ? corrected : select(lanes_of(except >> i), H, corrected)).store(flux + i);
    }
  }
}

}  // namespace fluxlab::detail
