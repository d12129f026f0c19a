#include "solver/base/series.hpp"
#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

struct ThincBvd {
  static constexpr int radius = 3;
  static constexpr double beta = 1.6;
  double coth_beta = 1 / std::tanh(beta);
  double csch_beta = 1 / std::sinh(beta);

  /// How much each shape rises from the cell's back face to its mean, and from there to its front face.
  template <class T>
  struct Shapes {
    T line, step_behind, step_ahead;
  };

  /// In a cell between the jumps a and b. The step's faces lie at ±(coth β - exp(∓β (a - b)/(a + b))/sinh β)
  /// (a + b)/2 from the mean of the two neighbours. What is costly here is symmetric in a and b, so that the
  /// compiler works it out once for both sides of a face.
  template <class T>
  [[nodiscard]] Shapes<T> shapes(const T& a, const T& b) const {
    const T sum = a + b;
    const auto monotone = a * b > T(0.0);
    const T per_sum = 1.0 / select(monotone, sum, T(1.0));
    const T line = select(monotone, a * b * per_sum, T(0.0));
    const T x_squared = fnma(line, 4 * beta * beta * per_sum, T(beta * beta));
    const T even = sum * fnma(T(csch_beta / 2), detail::factorial_series<0, 1>(x_squared), T(coth_beta / 2));
    const T odd = fnma(T(beta * csch_beta / 2), detail::factorial_series<1, 1>(x_squared), T(0.5));
    return {line, select(monotone, fma(a - b, odd, even), T(0.0)),
            select(monotone, fnma(a - b, odd, even), T(0.0))};
  }

  template <class T>
  T operator()(const Vec<T, 4>& jumps) const {
    const auto back = shapes(jumps[0], jumps[1]);
    const auto own = shapes(jumps[1], jumps[2]);
    const auto front = shapes(jumps[2], jumps[3]);
    const T with_lines = abs(jumps[1] - (back.line + own.line)) + abs(jumps[2] - (own.line + front.line));
    const T with_steps = abs(jumps[1] - (back.step_ahead + own.step_behind)) +
                         abs(jumps[2] - (own.step_ahead + front.step_behind));
    return select(with_steps < with_lines, own.step_ahead, own.line);
  }
};

}  // namespace

void thinc_bvd(Registry& registry) {
  add_reconstruction<ThincBvd>(
      registry,
      {.name = "thinc-bvd",
       .description = "Van Leer's slope or a tanh step, whichever leaves smaller jumps at the faces",
       .source = "Sun, Inaba and Xiao (2016); Deng et al. (2018)",
       .order = 2});
}

}  // namespace fluxlab::schemes
