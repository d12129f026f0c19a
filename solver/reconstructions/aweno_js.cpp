#include "solver/reconstructions/weno.hpp"

namespace fluxlab::schemes {
namespace {

/// Weights in proportion to d_k/(β_k + ε)².
struct JiangShu {
  static constexpr int radius = 3;

  template <class T>
  T operator()(const Vec<T, 4>& jumps, double per_scale) const {
    return weno::blend(jumps, weno::inverse_squares(weno::smoothness(jumps, per_scale, 1e-6)));
  }
};

}  // namespace

void aweno_js(Registry& registry) {
  add_reconstruction<JiangShu>(registry, {.name = "aweno-js",
                                          .description = "Fifth-order A-WENO with Jiang-Shu weights",
                                          .source = "Jiang, Shu and Zhang (2013)",
                                          .order = 5,
                                          .point_values = true,
                                          .leaks_at_jumps = true});
}

}  // namespace fluxlab::schemes
