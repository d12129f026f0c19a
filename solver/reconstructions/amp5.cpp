#include "solver/reconstructions/monotonicity.hpp"

namespace fluxlab::schemes {
namespace {

/// (3, -20, 90, 60, -5)/128, within Suresh and Huynh's bounds.
struct PointMp5 {
  static constexpr int radius = 3;

  template <class T>
  T operator()(const Vec<T, 4>& jumps) const {
    return monotonicity::preserved(jumps, {-3.0 / 128, 17.0 / 128, 55.0 / 128, -5.0 / 128});
  }
};

}  // namespace

void amp5(Registry& registry) {
  add_reconstruction<PointMp5>(registry,
                               {.name = "amp5",
                                .description = "Fifth-order monotonicity-preserving, of point values",
                                .source = "Suresh and Huynh (1997); Jiang, Shu and Zhang (2013)",
                                .order = 5,
                                .point_values = true});
}

}  // namespace fluxlab::schemes
