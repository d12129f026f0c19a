#include "solver/reconstructions/monotonicity.hpp"

namespace fluxlab::schemes {
namespace {

/// (2, -13, 47, 27, -3)/60, within Suresh and Huynh's bounds.
struct Mp5 {
  static constexpr int radius = 3;

  template <class T>
  T operator()(const Vec<T, 4>& jumps) const {
    return monotonicity::preserved(jumps, {-2.0 / 60, 11.0 / 60, 24.0 / 60, -3.0 / 60});
  }
};

}  // namespace

void mp5(Registry& registry) {
  add_reconstruction<Mp5>(registry, {.name = "mp5",
                                     .description = "Fifth-order monotonicity-preserving, of cell averages",
                                     .source = "Suresh and Huynh (1997)",
                                     .order = 5});
}

}  // namespace fluxlab::schemes
