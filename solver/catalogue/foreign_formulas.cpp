#include "solver/catalogue/foreign_formulas.hpp"

namespace fluxlab::detail {

ForeignFormulas::ForeignFormulas(const FaceRun& run)
    : model_(run.model),
      coefficients_{.formulas = run.coefficients->formulas},
      misuse_(&run.buffer->misuse) {}

Unknowns ForeignFormulas::evaluate(Formula formula, const Unknowns& a, const Unknowns& b,
                                   const Unknowns& d) const {
  const PointFormulas& point = model_->point;
  const Coefficients& given = coefficients_;
  if (formula >= to_waves && point.basis.to_waves == nullptr) {
    *misuse_ = Misuse::no_eigenvectors;
    return d;
  }
  switch (formula) {
    case to_primitive:
      return point.to_primitive(given, a);
    case to_conserved:
      return point.to_conserved(given, a);
    case celerity:
      return {point.celerity(given, point.to_conserved(given, a))};
    case admissible:
      return {point.admissible(given, point.to_conserved(given, a)) ? 1.0 : 0.0};
    case flux:
      return point.flux(given, a);
    case speeds:
      return point.speeds(given, a);
    case slowest:
    case fastest:
      if (point.speeds_between == nullptr) return point.speeds(given, formula == slowest ? a : b);
      return point.speeds_between(given, a, b)[formula - slowest];
    case roe_speeds:
      return point.roe_speeds(given, a, b);
    case to_waves:
      return point.basis.to_waves(given, a, b, d);
    case from_waves:
      return point.basis.from_waves(given, a, b, d);
    case to_roe_waves:
      return point.roe_basis.to_waves(given, a, b, d);
    default:
      return point.roe_basis.from_waves(given, a, b, d);
  }
}

void ForeignFormulas::evaluate(Formula formula, std::array<const double*, 3> arguments, double* result,
                               int size, int width) const {
  const int own = model_->key.size;
  for (int lane = 0; lane < width; ++lane) {
    std::array<Unknowns, 3> in;
    for (int k = 0; k < 3 * own; ++k) in[k % 3][k / 3] = arguments[k % 3][k / 3 * width + lane];
    Unknowns out = evaluate(formula, in[0], in[1], in[2]);
    if (formula >= speeds && formula <= roe_speeds)
      std::fill(out.begin() + own, out.end(), double{out[own - 1]});
    for (int c = 0; c < size; ++c) result[c * width + lane] = out[c];
  }
}

}  // namespace fluxlab::detail
