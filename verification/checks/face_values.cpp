// The reconstruction alone, on one variable.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::verification {
namespace {

/// The place of the cell left of the face.
constexpr int own = detail::max_radius - 1;
using Line = std::array<double, stencil_cells>;

/// The upwind flux of q_t + q_x = 0 is the left face value. The step is too short to move it.
class FaceValue {
 public:
  explicit FaceValue(const Scheme& scheme, double dx = 1)
      : flux_(upwind_with(scheme), Equation::linear({{{1}}}), 0, {.dx = dx, .dt = 1e-14 * dx}) {}

  double operator()(const Line& cells) {
    Row row;
    for (const double value : cells) row.push_back({value});
    return flux_.amid(row)[0];
  }

 private:
  static Scheme upwind_with(const Scheme& scheme) {
    const Reconstruction& reconstruction = scheme.reconstruction();
    return Scheme("rusanov/" + reconstruction.name +
                  (reconstruction.parameter ? fmt::format(":{}", scheme.parameter()) : ""));
  }

  FaceFlux flux_;
};

/// Enters how far the face value lies outside [low, high], both measured from the cell's value.
void bound(Worst& worst, FaceValue& face_value, const Line& cells, double low, double high) {
  const double found = face_value(cells) - cells[own];
  worst.include(std::max(found - high, low - found), [&] {
    return fmt::format(
        "the face value right of the fourth cell is {:.10g}, outside [{:.10g}, {:.10g}]; cells {}",
        cells[own] + found, cells[own] + low, cells[own] + high, fmt::join(cells, ", "));
  });
}

/// `range` gives the bounds for the jumps a behind and b ahead of the cell, when both are positive.
Measurement within_region(const Trial& trial, std::array<double, 2> (*range)(double a, double b)) {
  FaceValue face_value(trial.scheme);
  Random random(13);
  Worst worst;
  for (int sample = 0; sample < 400; ++sample) {
    Line cells;
    for (double& value : cells) value = (random.below(129) - 64) / 64.0;
    const double a = cells[own] - cells[own - 1];
    const double b = cells[own + 1] - cells[own];
    const auto [low, high] = a * b > 0 ? range(std::abs(a), std::abs(b)) : std::array{0.0, 0.0};
    bound(worst, face_value, cells, b > 0 ? low : -high, b > 0 ? high : -low);
  }
  return worst.against(1e-12);
}

/// height · (exp(s) - tilt · s), with s = rate · x.
struct Smooth {
  double height;
  double rate;
  double tilt;
};

/// The largest error of the face value, with x = 0 at several places around the face.
double face_error(const Scheme& scheme, const Smooth& data, double dx) {
  FaceValue face_value(scheme, dx);
  const double averaging = scheme.reconstruction().point_values ? 1 : std::sinh(dx / 2) / (dx / 2);
  double largest = 1e-16;
  for (const double origin : {-1.3, -0.9, -0.5, -0.2, 0.3}) {
    const auto f = [&](double place, double factor) {
      const double s = data.rate * (place - origin) * dx;
      return data.height * (factor * std::exp(s) - data.tilt * s);
    };
    Line cells;
    for (int i = 0; i < std::ssize(cells); ++i) cells[i] = f(i - own - 0.5, averaging);
    largest = worse(largest, std::abs(face_value(cells) - f(0, 1)));
  }
  return largest;
}

Measurement least_order(const Trial& trial, double height, double tilt) {
  const int designed = trial.scheme.reconstruction().order;
  const double dx = designed > 5 ? 0.16 : 0.04;
  Measurement result{.limit = designed - 0.5, .at_least = true};
  for (const Smooth& data : {Smooth{height, 1, tilt}, Smooth{height, -1, tilt}, Smooth{-height, 1, tilt},
                             Smooth{-height, -1, tilt}}) {
    const double coarse = face_error(trial.scheme, data, dx);
    const double fine = face_error(trial.scheme, data, dx / 2);
    const double found = observed_order(coarse, fine, 2);
    if (result.value && found >= *result.value) continue;
    result.value = found;
    if (result.holds()) continue;
    result.note = fmt::format(
        "on {} (exp(s) - {} s) with s = {} x, the face value near x = 0 is off by {:.3g} at Δx = {}, and by "
        "{:.3g} at half that",
        data.height, tilt, data.rate, coarse, dx, fine);
  }
  return result;
}

}  // namespace

Measurement face_order(const Trial& trial) { return least_order(trial, 1, 0); }
/// The data are tall, so that no ε hides the weights.
Measurement extremum_order(const Trial& trial) { return least_order(trial, 64, 1); }

Measurement even_slopes(const Trial& trial) {
  FaceValue face_value(trial.scheme);
  Worst worst;
  for (const double ratio : {0.125, 0.375, 0.75, 1.5, 2.5, 8.0}) {
    const auto bent = [](double behind, double ahead) {
      Line cells;
      for (int i = 0; i < std::ssize(cells); ++i) cells[i] = (i - own) * (i < own ? behind : ahead);
      return cells;
    };
    const double other = face_value(bent(ratio, 1));
    bound(worst, face_value, bent(1, ratio), other, other);
  }
  return worst.against(1e-12);
}

Measurement tvd(const Trial& trial) {
  return within_region(trial, [](double a, double b) { return std::array{0.0, std::min(a, b)}; });
}

Measurement sweby(const Trial& trial) {
  return within_region(trial, [](double a, double b) {
    return std::array{std::min(a, b) / 2, std::max(a, b) / 2};
  });
}

Measurement beside_jump(const Trial& trial) {
  FaceValue face_value(trial.scheme);
  Worst worst;
  for (std::size_t first = 1; first < stencil_cells; ++first) {
    for (const double height : {1.0, -1.0}) {
      Line cells = {};
      std::fill(cells.begin() + static_cast<std::ptrdiff_t>(first), cells.end(), height);
      bound(worst, face_value, cells, 0, 0);
    }
  }
  return worst.against(1e-8);
}

}  // namespace fluxlab::verification
