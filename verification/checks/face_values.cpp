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

/// The least order of the face value on ±(exp(±x) - `tilt` (±x)), with x = 0 at `origin` cells from the face.
Measurement least_order(const Trial& trial, double tilt, double origin) {
  const Reconstruction& reconstruction = trial.scheme.reconstruction();
  Measurement result{.limit = reconstruction.order - 0.5, .at_least = true};
  for (const double rate : {1.0, -1.0}) {
    for (const double sign : {1.0, -1.0}) {
      const auto error = [&](double dx) {
        const auto f = [&](double place, double averaging) {
          const double x = rate * (place - origin) * dx;
          return sign * (averaging * std::exp(x) - tilt * x);
        };
        const double averaging = reconstruction.point_values ? 1 : std::sinh(dx / 2) / (dx / 2);
        Line cells;
        for (int i = 0; i < std::ssize(cells); ++i) cells[i] = f(i - own - 0.5, averaging);
        return worse(1e-16, std::abs(FaceValue(trial.scheme, dx)(cells) - f(0, 1)));
      };
      const double dx = reconstruction.order > 5 ? 0.16 : 0.04;
      const double found = observed_order(error(dx), error(dx / 2), 2);
      if (result.value && found >= *result.value) continue;
      result.value = found;
      if (result.holds()) continue;
      result.note = fmt::format(
          "on {} (exp(s) - {} s), with s = {} x, the value at x = {} Δx is off by {:.3g} at Δx = {}, and by "
          "{:.3g} at "
          "half that",
          sign, tilt, rate, 0 - origin, error(dx), dx, error(dx / 2));
    }
  }
  return result;
}

}  // namespace

Measurement face_order(const Trial& trial) { return least_order(trial, 0, 0); }
Measurement extremum_order(const Trial& trial) { return least_order(trial, 1, -0.2); }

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
