// Which equations a flux serves.
#include "solver/catalogue/registry.hpp"

namespace fluxlab {
namespace {

/// Nobody declares this, so it is measured: on one run of faces between unlike cells.
bool asks_for_eigenvectors(const Flux& flux, const Equation& equation) {
  using namespace detail;
  constexpr int faces = line_length;
  Field rows(faces + 2 * max_radius, {0, 3}, equation.size(), {});
  for (int i = -max_radius; i < faces + 2 * max_radius; ++i) {
    Unknowns primitive;
    for (int c = 0; c < equation.size(); ++c) primitive[c] = 0.5 + 0.1 * std::sin(i + c);
    rows.set(i, 0, equation.to_conserved(primitive));
    rows.set(i, 1, primitive);
  }
  RunBuffer buffer(*equation.model);
  FaceRun run{.model = equation.model,
              .coefficients = equation.along.data(),
              .flux = rows.row(2),
              .buffer = &buffer,
              .variables = Variables::conserved,
              .reach = flux.reach,
              .dt = 0.1,
              .count = faces};
  for (const Parameter& parameter : flux.parameters)
    run.flux_parameters.values[run.flux_parameters.count++] = parameter.standard;
  for (int cell = 1 - max_radius; cell <= max_radius; ++cell) {
    run.conserved[cell] = rows.row(0) + cell;
    run.primitive[cell] = rows.row(1) + cell;
  }
  for (int c = 0; c < equation.size(); ++c)
    run.conserved.offsets[c] = run.primitive.offsets[c] = c * rows.stride();
  equation.model->cells.find_states(run, 1);
  flux.kernel(equation)(run);
  return buffer.misuse == Misuse::no_eigenvectors;
}

}  // namespace

detail::FaceKernel Flux::kernel(const Equation& equation) const {
  const auto found = std::ranges::find(inlined, equation.model->key, &detail::InlinedKernel::model);
  if (found != inlined.end()) return found->kernel;
  return general[std::ranges::lower_bound(detail::general_sizes, equation.size()) -
                 detail::general_sizes.begin()];
}

bool Flux::supports(const Equation& equation) const {
  return kernel(equation) != nullptr &&
         (equation.has_eigenvectors() || !asks_for_eigenvectors(*this, equation));
}

}  // namespace fluxlab
