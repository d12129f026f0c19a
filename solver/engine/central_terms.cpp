#include "solver/engine/central_terms.hpp"

#include "solver/catalogue/kept_lines.hpp"
#include "solver/kernels/batches.hpp"

namespace fluxlab::detail {
namespace {

constexpr int radius = 3;

/// The physical fluxes of the six cells around each face of a run, each found once.
class CellFluxes {
 public:
  CellFluxes(const FaceRun& run, int faces) {
    const auto find = run.model->cells.cell_fluxes;
    if (run.conserved.is_in_line(radius) && run.primitive.is_in_line(radius)) {
      stride_ = run_length + line_length;
      find(run, 1 - radius, faces + 2 * radius - 1, own_.data(), stride_);
      for (int k = 0; k < 2 * radius; ++k) lines_[k] = own_.data() + k;
      return;
    }
    for (int k = 0, cell = 1 - radius; cell <= radius; ++k, ++cell) {
      const KeptLines::Line line =
          run.kept != nullptr ? run.kept->fluxes.find(run.kept->j + cell, run.first, faces)
                              : KeptLines::Line{own_.data() + stride_ * k * run.model->key.size, false};
      if (!line.is_known) find(run, cell, faces, line.values, stride_);
      lines_[k] = line.values;
    }
  }

  /// Component c, in cells j - 2 to j + 3.
  [[nodiscard]] auto component(int c) const {
    return generate<2 * radius>([&](int k) { return lines_[k] + c * stride_; });
  }

 private:
  alignas(sizeof(double) *
          line_length) std::array<double, 2UL * radius * Unknowns::capacity * run_length> own_;
  std::array<const double*, 2UL * radius> lines_;
  std::ptrdiff_t stride_ = run_length;
};

}  // namespace

/// F = H - D₂/24 + 7 D₄/5760 (Jiang, Shu and Zhang 2013), with D₂ = (39 s₁ - 5 s₂)/48 and D₄ = (s₂ - 3 s₁)/2,
/// where s_k = (F_j-k + F_j+1+k) - (F_j + F_j+1).
void add_central_terms(const FaceRun& run) {
  constexpr double near = -39.0 / (48 * 24) - 3 * 7.0 / (2 * 5760);
  constexpr double far = 5.0 / (48 * 24) + 7.0 / (2 * 5760);
  const int faces = batch_count(run.count) * lanes;
  const CellFluxes cell_fluxes(run, faces);
  for (int c = 0; c < run.model->key.size; ++c) {
    const auto F = cell_fluxes.component(c);
    double* const flux = run.flux + run.primitive.offsets[c] + run.first;
    for (int i = 0; i < faces; i += lanes) {
      const auto pair = [&](int k) { return Batch::load(F[2 - k] + i) + Batch::load(F[3 + k] + i); };
      const Batch inner = pair(0);
      (Batch::load(flux + i) + fma(Batch(far), pair(2) - inner, near * (pair(1) - inner))).store(flux + i);
    }
  }
}

}  // namespace fluxlab::detail
