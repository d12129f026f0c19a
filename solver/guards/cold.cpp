#include "solver/guards/cold.hpp"

#include "solver/guards/face_masks.hpp"

namespace fluxlab::detail {
namespace {

/// Between the densities in one stencil. No shock in a gas with γ = 1.4 compresses by more than 6.
constexpr double dry_ratio = 10;
/// The square of a jump in velocity, over that of the celerity.
constexpr double least_cold_jump = 0.01;
/// Mixing two cells turns their jumps into heat. This is about what that jump in velocity makes, over the
/// pressure.
constexpr double least_cold_heating = 0.002;

Mask is_dry(const FaceRun& run, int radius, int face) {
  Batch least = HUGE_VAL;
  Batch most = 0.0;
  for (int cell = 1 - radius; cell <= radius; ++cell) {
    const Batch density = Batch::load(run.conserved[cell] + face);
    least = min(least, density);
    most = max(most, density);
  }
  return most > dry_ratio * least;
}

/// The faces between two of whose four cells the velocity changes by much, beside their least celerity.
template <int dimensions>
FaceMask faces_that_outrun_sound(const GuardedRun& run) {
  const auto cells = generate<4>([&](int k) { return run.primitive[k - 1]; });
  const auto velocity = generate<dimensions>([&](int d) { return run.primitive.offsets[1 + d]; });
  const std::ptrdiff_t to_celerity = run.celerity;
  return faces_where(run, [&](int face) {
    const auto at = [&](int k, std::ptrdiff_t offset) { return Batch::load(cells[k] + (offset + face)); };
    const auto change = generate<3>([&](int k) {
      const auto jump =
          generate<dimensions>([&](int d) { return at(k + 1, velocity[d]) - at(k, velocity[d]); });
      return dimensions == 2 ? jump[0] * jump[0] + jump[dimensions - 1] * jump[dimensions - 1]
                             : jump[0] * jump[0];
    });
    const Batch celerity =
        min(min(at(0, to_celerity), at(1, to_celerity)), min(at(2, to_celerity), at(3, to_celerity)));
    return max(max(change[0], change[1]), change[2]) > least_cold_jump * (celerity * celerity);
  });
}

Mask heats_by_mixing(const FaceRun& run, int pressure, int face) {
  const auto pressure_in = [&](int cell) {
    return Batch::load(run.primitive[cell] + run.primitive.offsets[pressure] + face);
  };
  Mask heats(false);
  Components mixed;
  Components other;
  for (int cell = -1; cell < 2; ++cell) {
    load_cell(run, run.conserved, cell, face, mixed);
    load_cell(run, run.conserved, cell + 1, face, other);
    for (int c = 0; c < run.model->key.size; ++c) mixed[c] = 0.5 * (mixed[c] + other[c]);
    run.model->batch.to_primitive(run.coefficients->formulas.get(), mixed.data(), other.data());
    const Batch left = pressure_in(cell);
    const Batch right = pressure_in(cell + 1);
    heats = heats || other[pressure] - 0.5 * (left + right) > least_cold_heating * min(left, right);
  }
  return heats;
}

}  // namespace

std::optional<int> pressure_beside_fields(const Equation& equation) {
  if (!equation.has_density() || equation.size() <= equation.dimensions + 2) return std::nullopt;
  for (int c = 1; c < equation.size(); ++c) {
    if (equation.roles[c] == Variable::positive) return c;
  }
  return std::nullopt;
}

std::vector<Fallback> cold_fallbacks(const Scheme& scheme, const Equation& equation) {
  const int radius = scheme.reconstruction().radius;
  if (!equation.has_density() || radius == 1) return {};
  const Variables variables = scheme.variables_for(equation);
  std::vector<Fallback> fallbacks;
  if (radius > 2 || variables != Variables::primitive) {
    const auto dry_faces = [radius](const GuardedRun& run) {
      if (run.density_ratio < 0.99 * dry_ratio) return FaceMask{0};  // With room for rounding.
      return faces_where(run, [&](int face) { return is_dry(run, radius, face); });
    };
    fallbacks.push_back(
        {Guard::cold, dry_faces, (radius > 2 ? Scheme("rusanov/mc") : scheme).in(Variables::primitive)});
  }
  if (variables == Variables::characteristic) {
    const auto cold_faces = [planar = equation.dimensions == 2,
                             pressure = pressure_beside_fields(equation)](const GuardedRun& run) {
      const FaceMask fast = planar ? faces_that_outrun_sound<2>(run) : faces_that_outrun_sound<1>(run);
      if (!pressure) return fast;
      return fast | faces_where(run, [&](int face) { return heats_by_mixing(run, *pressure, face); });
    };
    fallbacks.push_back({Guard::cold, cold_faces, scheme.in(Variables::primitive)});
  }
  return fallbacks;
}

}  // namespace fluxlab::detail
