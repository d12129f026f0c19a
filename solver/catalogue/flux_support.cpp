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
             .count = faces,
             .buffer = &buffer_,
             .flux = rows_.row(2),
             .flux_parameters = Parameters::of(parameters),
             .reach = flux.reach,
             .dt = 0.1} {
    for (int i = -max_radius; i < faces + 2 * max_radius; ++i) {
      const Unknowns primitive = primitive_in(equation, i);
      rows_.set(i, 0, equation.to_conserved(primitive));
      rows_.set(i, 1, primitive);
    }
    for (int cell = 1 - max_radius; cell <= max_radius; ++cell) {
      run_.conserved[cell] = rows_.row(0) + cell;
      run_.primitive[cell] = rows_.row(1) + cell;
    }
    for (int c = 0; c < equation.size(); ++c)
      run_.conserved.offsets[c] = run_.primitive.offsets[c] = c * rows_.stride();
    equation.model->stages.states[0](run_, {});
  }

  std::vector<Unknowns> fluxes(const FluxKernel& kernel) {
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

/// The flux's own file may have compiled it with the struct, or the struct's file may have. If neither has,
/// that can still be done now, where it is `worth_compiling`.
FaceKernel formula_for(const Flux& flux, const Model& model, bool worth_compiling) {
  const auto own = std::ranges::find(flux.compiled, model.key, &KernelFor<FaceKernel>::model);
  if (own != flux.compiled.end()) return own->kernel;
  const auto theirs = std::ranges::find(model.fluxes, flux.name, &NamedKernel::flux);
  if (theirs != model.fluxes.end()) return theirs->kernel;
  const FaceKernel foreign = flux.foreign[model.key.size > 1 ? 1 : 0];
  if (foreign == nullptr || !worth_compiling || compile_together == nullptr) return foreign;
  const FaceKernel late = compile_together(flux, model);
  return late != nullptr ? late : foreign;
}

FluxKernel kernel_for(const Flux& flux, const Model& model, bool worth_compiling) {
  if (model.line == nullptr || std::ranges::count(flux.compiled, model.key, &KernelFor<FaceKernel>::model) > 0)
    return {formula_for(flux, model, worth_compiling)};
  return {formula_for(flux, *model.line, worth_compiling), model.stages.cleaned_fluxes, true};
}

}  // namespace

FaceKernel (*detail::compile_together)(const Flux&, const Model&) = nullptr;

FluxKernel Flux::kernel(const Equation& equation, const std::vector<double>& values) const {
  const FluxKernel found = kernel_for(*this, *equation.model, true);
  if (!found.face_by_face || found.formula == nullptr || lane_by_lane) return found;
  // In a batch the normal field as a single number is NaN, so a flux that reads it gives another result.
  const FluxKernel in_batches = {found.formula, found.cleaned, false};
  SampleRun sample(*this, equation, values, run_length, varied_state);
  return sample.fluxes(in_batches) == sample.fluxes(found) ? in_batches : found;
}

bool Flux::supports(const Equation& equation) const {
  const FluxKernel found = kernel_for(*this, *equation.model, false);
  if (found.formula == nullptr || equation.has_eigenvectors()) return found.formula != nullptr;
  std::vector<double> values(parameters.size());
  std::ranges::transform(parameters, values.begin(), &Parameter::standard);
  SampleRun sample(*this, equation, values, line_length, gentle_state);
  sample.fluxes(found);
  return sample.misuse() != Misuse::no_eigenvectors;
}

}  // namespace fluxlab
