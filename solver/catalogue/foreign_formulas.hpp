// An equation's formulas on one state, applied to each lane of a vector in turn.
#pragma once

#include "solver/catalogue/model.hpp"

namespace fluxlab::detail {

class ForeignFormulas {
 public:
  enum Formula {
    to_primitive,
    to_conserved,
    celerity,
    admissible,
    flux,
    speeds,
    slowest,
    fastest,
    roe_speeds,
    to_waves,
    from_waves,
    to_roe_waves,
    from_roe_waves
  };

  explicit ForeignFormulas(const FaceRun& run);

  [[nodiscard]] const Model& model() const { return *model_; }
  /// Each vector has `size` components of `width` lanes. Those past the equation's own are zero, and waves
  /// past its own repeat the fastest speed.
  void evaluate(Formula formula, std::array<const double*, 3> arguments, double* result, int size,
                int width) const;

 private:
  [[nodiscard]] Unknowns evaluate(Formula formula, const Unknowns& a, const Unknowns& b,
                                  const Unknowns& d) const;

  const Model* model_;
  Coefficients coefficients_;  ///< A flux has the components in the formulas' own order already.
  Misuse* misuse_;
};

}  // namespace fluxlab::detail
