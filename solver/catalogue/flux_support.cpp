// Which equations a flux serves, and how. Nobody declares that, so it is measured.
#include "solver/catalogue/registry.hpp"

namespace fluxlab {
namespace {

using namespace detail;

/// One run of faces between unlike cells.
class SampleRun {
 public:
  SampleRun(const Flux& flux, const Equation& equation, const std::vector<double>& parameters, int faces,
            Unknowns (*primitive_in)(const Equation&, int cell))
      : rows_(faces + 2 * max_radius, {0, 3}, equation.size(), {}),
        buffer_(*equation.model),
        run_{.model = equation.model,
             .coefficients = equation.along.data(),
             .flux = rows_.row(2),
             .buffer = &buffer_,
             .variables = Variables::conserved,
             .reach = flux.reach,
             .dt = 0.1,
             .count = faces} {
    for (int i = -max_radius; i < faces + 2 * max_radius; ++i) {
      const Unknowns primitive = primitive_in(equation, i);
      rows_.set(i, 0, equation.to_conserved(primitive));
      rows_.set(i, 1, primitive);
    }
    for (const double value : parameters) run_.flux_parameters.values[run_.flux_parameters.count++] = value;
    for (int cell = 1 - max_radius; cell <= max_radius; ++cell) {
      run_.conserved[cell] = rows_.row(0) + cell;
      run_.primitive[cell] = rows_.row(1) + cell;
    }
    for (int c = 0; c < equation.size(); ++c)
      run_.conserved.offsets[c] = run_.primitive.offsets[c] = c * rows_.stride();
    equation.model->cells.find_states(run_, nullptr);
  }

  std::vector<Unknowns> fluxes(FaceKernel kernel) {
    kernel(run_);
    std::vector<Unknowns> found(run_.count);
    for (int face = 0; face < run_.count; ++face) found[face] = rows_.get(face, 2);
    return found;
  }

  [[nodiscard]] Misuse misuse() const { return buffer_.misuse; }

 private:
  Field rows_;
  RunBuffer buffer_;
  FaceRun run_;
};

Unknowns gentle_state(const Equation& equation, int cell) {
  Unknowns primitive;
  for (int c = 0; c < equation.size(); ++c) primitive[c] = 0.5 + 0.1 * std::sin(cell + c);
  return primitive;
}

/// Stretches of flow at rest, slow and fast, with no normal field, a weak one and a strong one.
Unknowns varied_state(const Equation& equation, int cell) {
  constexpr std::array sizes = {0.0, 0.1, 1.0, 5.0};
  const int stretch = (cell + max_radius) / 4;
  const Cleaning cleaning = equation.cleaning.value_or(Cleaning());
  Unknowns primitive;
  for (int c = 0; c < equation.size(); ++c) {
    const double wave = std::sin((c + 1) * (0.7 * cell + 1));
    const bool is_normal = c == cleaning.field[0] || c == cleaning.potential;
    primitive[c] = equation.roles[c] == Variable::positive
                       ? std::exp(2 * wave)
                       : sizes[(is_normal ? stretch / 4 : stretch) % sizes.size()] * wave;
  }
  return primitive;
}

bool asks_for_eigenvectors(const Flux& flux, const Equation& equation) {
  std::vector<double> parameters(flux.parameters.size());
  std::ranges::transform(flux.parameters, parameters.begin(), &Parameter::standard);
  SampleRun sample(flux, equation, parameters, line_length, gentle_state);
  sample.fluxes(flux.kernel(equation));
  return sample.misuse() == Misuse::no_eigenvectors;
}

std::optional<FaceKernel> inlined_kernel(const Flux& flux, const Model& model) {
  const auto found = std::ranges::find(flux.inlined, model.key, &InlinedKernel::model);
  return found != flux.inlined.end() ? std::optional(found->kernel) : std::nullopt;
}

FaceKernel kernel_for(const Flux& flux, const Model& model) {
  return inlined_kernel(flux, model).value_or(flux.general[general_index(model.key.size)]);
}

}  // namespace

FaceKernel Flux::kernel(const Equation& equation) const {
  const Model& model = *equation.model;
  if (model.line == nullptr || inlined_kernel(*this, model)) return kernel_for(*this, model);
  return kernel_for(*this, *model.line) != nullptr ? cleaned_by_face : nullptr;
}

bool Flux::supports(const Equation& equation) const {
  return kernel(equation) != nullptr &&
         (equation.has_eigenvectors() || !asks_for_eigenvectors(*this, equation));
}

bool Flux::needs_single_faces(const Equation& equation, const std::vector<double>& values) const {
  if (cleaned_by_face == nullptr || kernel(equation) != cleaned_by_face) return false;
  if (lane_by_lane) return true;
  // In a batch the single number is NaN, so a flux that reads it gives another result.
  SampleRun sample(*this, equation, values, run_length, varied_state);
  return sample.fluxes(cleaned_in_batches) != sample.fluxes(cleaned_by_face);
}

}  // namespace fluxlab
