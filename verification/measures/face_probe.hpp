#pragma once

#include "solver/sweep/reconstructor.hpp"
#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

/// What a run would tell the kernels besides the cells.
struct FaceContext {
  Scales scales = {};
  double dx = 1;
  double dt = 0.1;
};

/// The production kernels of a scheme on one line of cells, with no mesh, boundary or time step around them.
class FaceProbe {
 public:
  /// `cells` are conserved. Face 0 lies between the first two that have a whole stencil. The rows along
  /// the faces are all alike.
  FaceProbe(const Scheme& scheme, Equation equation, int direction, const Row& cells,
            const FaceContext& context = {});
  FaceProbe(const FaceProbe&) = delete;
  FaceProbe& operator=(const FaceProbe&) = delete;
  ~FaceProbe() = default;

  /// As many as it was constructed with.
  void set_cells(const Row& cells);
  void set_step(double dt) { run_.dt = dt; }
  /// The non-conservative product N(U⁻, U⁺) at face 0, which must be the only one.
  void set_product(const Unknowns& product);

  /// At most one run of them.
  [[nodiscard]] int faces() const { return run_.count; }
  void reconstruct();
  void find_fluxes() { flux_(run_); }
  /// Reconstructs, and returns the flux at each face, without any A-WENO terms.
  Row fluxes();

 private:
  static constexpr int conserved_row = 0;
  static constexpr int primitive_row = 1;
  static constexpr int flux_row = 2;

  Equation equation_;
  detail::Field rows_;
  std::unique_ptr<detail::RunBuffer> buffer_;
  std::vector<double> products_;
  detail::FaceRun run_;
  detail::Reconstructor reconstructor_;
  detail::FluxKernel flux_;
};

}  // namespace fluxlab::verification
