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
  const auto& variables = equation.family->variables;
  for (int c = 0; c < equation.size(); ++c) {
    const auto variable = std::ranges::find(variables, equation.primitive_names[c], &Variable::name);
    const auto [least, most] =
        (variable != variables.end() ? variable->range : std::nullopt).value_or(std::array{0.0, 1.0});
    primitive[c] = std::lerp(least, most, 0.5 + 0.1 * std::sin(cell + c));
  }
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

/// The flux's own file may have compiled it with the struct, or the struct's file may have.
FaceKernel formula_for(const Flux& flux, const Model& model) {
  const auto own = std::ranges::find(flux.compiled, model.key, &KernelFor<FaceKernel>::model);
  if (own != flux.compiled.end()) return own->kernel;
  const auto theirs = std::ranges::find(model.fluxes, flux.name, &NamedKernel::flux);
  return theirs != model.fluxes.end() ? theirs->kernel : flux.foreign[model.key.size > 1 ? 1 : 0];
}

FluxKernel kernel_for(const Flux& flux, const Model& model) {
  if (model.line == nullptr ||
      std::ranges::count(flux.compiled, model.key, &KernelFor<FaceKernel>::model) > 0)
    return {formula_for(flux, model)};
  return {formula_for(flux, *model.line), model.stages.cleaned_fluxes, true};
}

/// A joint kernel has copies of its own of its files' variables, which their functions may never have set. So
/// it must first give the fluxes that the foreign one does.
FluxKernel joint_or(const FluxKernel& foreign, const Flux& flux, const Equation& equation,
                    const std::vector<double>& values) {
  const ModelKey key = (foreign.cleaned != nullptr ? equation.model->line : equation.model)->key;
  const auto& all = registry().joint_kernels();
  const auto entry =
      std::ranges::find_if(all, [&](const JointKernel& k) { return k.flux == flux.name && k.model == key; });
  if (entry == all.end() || entry->kernel == nullptr) return foreign;
  const FluxKernel joint = {entry->kernel, foreign.cleaned, foreign.face_by_face};
  SampleRun sample(flux, equation, values, line_length, gentle_state);
  const auto agree = [](const Unknowns& a, const Unknowns& b) {
    return std::ranges::equal(
        a, b, [](double x, double y) { return std::abs(x - y) <= 1e-10 * std::max(std::abs(x), 1.0); });
  };
  return std::ranges::equal(sample.fluxes(foreign), sample.fluxes(joint), agree) ? joint : foreign;
}

}  // namespace

FluxKernel Flux::kernel(const Equation& equation, const std::vector<double>& values) const {
  FluxKernel found = kernel_for(*this, *equation.model);
  if (found.formula != nullptr && std::ranges::count(foreign, found.formula) > 0)
    found = joint_or(found, *this, equation, values);
  if (!found.face_by_face || found.formula == nullptr || lane_by_lane) return found;
  // In a batch the normal field as a single number is NaN, so a flux that reads it gives another result.
  const FluxKernel in_batches = {found.formula, found.cleaned, false};
  SampleRun sample(*this, equation, values, run_length, varied_state);
  return sample.fluxes(in_batches) == sample.fluxes(found) ? in_batches : found;
}

bool Flux::supports(const Equation& equation) const {
  const FluxKernel found = kernel_for(*this, *equation.model);
  if (found.formula == nullptr || equation.has_eigenvectors()) return found.formula != nullptr;
  std::vector<double> values(parameters.size());
  std::ranges::transform(parameters, values.begin(), &Parameter::standard);
  SampleRun sample(*this, equation, values, line_length, gentle_state);
  sample.fluxes(found);
  return sample.misuse() != Misuse::no_eigenvectors;
}

}  // namespace fluxlab
