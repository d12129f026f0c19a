// What both sets of the trial share. NAME is a right scheme, and NAME:3 has its slip 3. trial.py reads each
// slip's description from its call of `slip`.
#pragma once

#include <fluxlab/extend.hpp>

namespace trial {
using namespace fluxlab;
using std::abs, std::max, std::min, std::pow, std::sqrt;

#define SLIPS                                                                  \
  static constexpr bool lane_by_lane = true;                                   \
  double number;                                                               \
  double slip(int k, const char* /*what*/, double right, double wrong) const { \
    return static_cast<int>(number) == k ? wrong : right;                      \
  }

template <int D>
using GasFace = Face<Euler<D>, double>;
template <int D>
using GasVector = Vec<double, D + 2>;
template <int D>
using WaterFace = Face<ShallowWater<D>, double>;
using Seven = Vec<double, 7>;

struct Gas {
  double rho, u, v, p, c, H;
};
template <int N>
Gas gas_of(const State<double, N>& s) {
  const auto& W = s.primitive;
  return {W[0], W[1], N == 4 ? W[2] : 0, W[N - 1], s.celerity, (s.conserved[N - 1] + W[N - 1]) / W[0]};
}
template <int D>
GasVector<D> packed(double mass, double normal, double tangential, double energy) {
  return generate<D + 2>([&](int c) { return std::array{mass, normal, tangential, energy}[c > D ? 3 : c]; });
}

/// Registers the right table, and each change of it as NAME-1, NAME-2 and so on.
inline void add_tables(Registry& registry, const Integrator& right,
                       const std::vector<void (*)(Integrator&)>& slips) {
  registry.add(right);
  for (int k = 0; const auto slip : slips) {
    Integrator wrong = right;
    wrong.name += "-" + std::to_string(++k);
    slip(wrong);
    registry.add(wrong);
  }
}

inline const Parameter slip_number = {"slip", 0, 0, 20};

}  // namespace trial
