#include "solver/catalogue/scheme.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab {
namespace {

constexpr std::array<std::string_view, 4> default_parts = {"lcd", "mc", "characteristic", "ssprk3"};

/// The numbers after a name, with defaults for those that are left out.
std::vector<double> read_parameters(std::string_view kind, const std::string& name,
                                    const std::vector<Parameter>& parameters,
                                    const std::vector<std::string>& name_and_values) {
  std::vector<std::string> names;
  std::vector<double> values;
  for (const Parameter& parameter : parameters) {
    const std::size_t k = values.size() + 1;
    const auto value =
        k < name_and_values.size() ? detail::parse_number(name_and_values[k]) : parameter.standard;
    if (!value || *value < parameter.lowest || *value > parameter.highest) {
      values.push_back(std::isfinite(parameter.lowest + parameter.highest)
                           ? (parameter.lowest + parameter.highest) / 2
                           : parameter.standard);
      throw InputError(fmt::format("{} of '{}' must be a number from {} to {}, as in {}:{}; not '{}'",
                                   parameter.name, name, parameter.lowest, parameter.highest, name,
                                   fmt::join(values, ":"), name_and_values[k]));
    }
    names.push_back(parameter.name);
    values.push_back(*value);
  }
  if (name_and_values.size() > parameters.size() + 1) {
    throw InputError(fmt::format("the {} '{}' has no parameter{}{}", kind, name,
                                 names.empty() ? "" : " after ", fmt::join(names, " and ")));
  }
  return values;
}

/// The engine itself limits equilibrium variables.
Variables known_to_kernels(Variables variables) {
  return variables == Variables::equilibrium ? Variables::primitive : variables;
}

/// Takes each +GUARD off the end of a part. A plus sign before a digit belongs to a number.
Guards take_guards(std::string& part) {
  Guards guards;
  for (std::size_t plus = 0; (plus = part.rfind('+')) != std::string::npos; part.resize(plus)) {
    if (part.find_first_of("0123456789.", plus) == plus + 1) break;
    guards = guards.with({guard_named(part.substr(plus + 1))});
  }
  return guards;
}

}  // namespace

Scheme::Scheme(std::string_view text) {
  auto parts = detail::split(text, '/');
  for (std::string& part : parts) guards_ = guards_.with(take_guards(part));
  if (parts.size() > default_parts.size()) {
    throw InputError(fmt::format(
        "'{}' has too many parts: a scheme is FLUX[/RECONSTRUCTION[/VARIABLES[/INTEGRATOR]]]", text));
  }
  while (parts.size() < default_parts.size()) parts.emplace_back(default_parts[parts.size()]);
  const auto name_and_value = detail::split(parts[1], ':');
  const auto flux_and_values = detail::split(parts[0], ':');
  flux_ = &registry().flux(flux_and_values[0]);
  flux_parameters_ = read_parameters("flux", flux_->name, flux_->parameters, flux_and_values);
  reconstruction_ = &registry().reconstruction(name_and_value[0]);
  const auto& parameter = reconstruction_->parameter;
  for (const double value :
       read_parameters("reconstruction", reconstruction_->name,
                       parameter ? std::vector{*parameter} : std::vector<Parameter>(), name_and_value))
    parameter_ = value;
  variables_ =
      static_cast<Variables>(detail::index_of("choice of variables", parts[2], all_variables_names()));
  integrator_ = &registry().integrator(parts[3]);
}

std::string Scheme::flux_name() const {
  std::vector<double> values = flux_parameters_;
  while (!values.empty() && values.back() == flux_->parameters[values.size() - 1].standard) values.pop_back();
  return fmt::format("{}{}{}", flux_->name, values.empty() ? "" : ":", fmt::join(values, ":"));
}

std::string Scheme::name() const {
  std::vector parts = {flux_name(), reconstruction_->name, name_of(variables_), integrator_->name};
  const auto& parameter = reconstruction_->parameter;
  if (parameter && parameter_ != parameter->standard) parts[1] += fmt::format(":{}", parameter_);
  while (parts.size() > 1 && parts.back() == default_parts[parts.size() - 1]) parts.pop_back();
  return fmt::format("{}{}{}", fmt::join(parts, "/"), guards_.empty() ? "" : "+",
                     fmt::join(guards_.names(), "+"));
}

Scheme Scheme::with(Guards guards) const {
  Scheme other = *this;
  other.guards_ = guards_.with(guards);
  return other;
}

void Scheme::require_support(const Equation& equation) const {
  if (variables_ == Variables::equilibrium && !equation.has_equilibrium_variables()) {
    throw InputError(
        fmt::format("the {} equation has no equilibrium variables: choose others, and give a state that is "
                    "to be kept as [steady]",
                    equation.name()));
  }
  if (variables_ == Variables::conserved && !equation.family->never_limit_conserved.empty()) {
    throw InputError(fmt::format("the {} equation cannot be limited in conserved variables: {}",
                                 equation.name(), equation.family->never_limit_conserved));
  }
  if (flux_->supports(equation)) return;
  std::vector<std::string> choices;
  for (const Flux& other : registry().fluxes()) {
    if (other.supports(equation)) choices.push_back(other.name);
  }
  throw InputError(fmt::format(
      "the flux '{}' is not defined for the {} equation{}. The choices are: {}", flux_->name, equation.name(),
      flux_->kernel(equation) != nullptr ? ", which gives no eigenvectors" : "", fmt::join(choices, ", ")));
}

Variables Scheme::variables_for(const Equation& equation) const {
  if (variables_ == Variables::characteristic && !equation.family->never_limit_conserved.empty())
    return Variables::equilibrium;
  return variables_ == Variables::characteristic && !equation.has_eigenvectors() ? Variables::primitive
                                                                                 : variables_;
}

int Scheme::depth() const {
  return std::max({reconstruction_->radius, flux_->reach.across, flux_->reach.along});
}

detail::FaceKernel Scheme::flux_kernel(const Equation& equation) const {
  const detail::FaceKernel kernel = flux_->kernel(equation);
  const bool may_be_faster = kernel != nullptr && kernel == flux_->cleaned_by_face;
  return may_be_faster && !flux_->needs_single_faces(equation, flux_parameters_) ? flux_->cleaned_in_batches
                                                                                 : kernel;
}

detail::FaceKernel Scheme::reconstruction_kernel(const Equation& equation) const {
  const auto& inlined = reconstruction_->inlined[static_cast<int>(known_to_kernels(variables_for(equation)))];
  const auto found = std::ranges::find(inlined, equation.model->key, &detail::InlinedKernel::model);
  return found == inlined.end() ? reconstruction_->staged : found->kernel;
}

detail::FaceRun Scheme::face_run(const Equation& equation, int direction, const Scales& scales) const {
  detail::FaceRun run{.model = equation.model,
                      .coefficients = &equation.along[direction],
                      .variables = known_to_kernels(variables_for(equation)),
                      .reconstruction_parameters = {{parameter_}, reconstruction_->parameter ? 1 : 0},
                      .flux_parameters = {{}, static_cast<int>(flux_parameters_.size())},
                      .reach = flux_->reach,
                      .order = reconstruction_->order,
                      .speed_scale = scales.speed};
  std::ranges::copy(flux_parameters_, run.flux_parameters.values.begin());
  const Unknowns& own = run.variables == Variables::primitive ? scales.primitive : scales.conserved;
  for (int c = 0; c < equation.size(); ++c) {
    run.per_scale[c] = 1 / (run.variables == Variables::characteristic ? scales.waves[direction][c]
                                                                       : own[run.coefficients->order[c]]);
  }
  return run;
}

Scheme Scheme::in(Variables variables) const {
  Scheme other = *this;
  other.variables_ = variables;
  return other;
}

}  // namespace fluxlab
