#include "solver/catalogue/scheme.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab {
namespace {

constexpr std::array<std::string_view, 4> default_parts = {"lcd", "mc", "characteristic", "ssprk3"};

double parameter_of(const Reconstruction& reconstruction, const std::vector<std::string>& name_and_value) {
  const auto& parameter = reconstruction.parameter;
  if (name_and_value.size() == 1) return parameter ? parameter->standard : 0;
  if (!parameter)
    throw InputError(fmt::format("the reconstruction '{}' has no parameter", reconstruction.name));
  const auto value = name_and_value.size() == 2 ? detail::parse_number(name_and_value[1]) : std::nullopt;
  if (!value || *value < parameter->lowest || *value > parameter->highest) {
    throw InputError(fmt::format("{} of '{}' must be a number from {} to {}, as in {}:{}; not '{}'",
                                 parameter->name, reconstruction.name, parameter->lowest, parameter->highest,
                                 reconstruction.name, (parameter->lowest + parameter->highest) / 2,
                                 fmt::join(name_and_value.begin() + 1, name_and_value.end(), ":")));
  }
  return *value;
}

}  // namespace

Scheme::Scheme(std::string_view text) {
  auto parts = detail::split(text, '/');
  if (parts.size() > default_parts.size()) {
    throw InputError(fmt::format(
        "'{}' has too many parts: a scheme is FLUX[/RECONSTRUCTION[/VARIABLES[/INTEGRATOR]]]", text));
  }
  while (parts.size() < default_parts.size()) parts.emplace_back(default_parts[parts.size()]);
  const auto name_and_value = detail::split(parts[1], ':');
  flux_ = &registry().flux(parts[0]);
  reconstruction_ = &registry().reconstruction(name_and_value[0]);
  parameter_ = parameter_of(*reconstruction_, name_and_value);
  variables_ = static_cast<Variables>(detail::index_of("choice of variables", parts[2], variables_names()));
  integrator_ = &registry().integrator(parts[3]);
}

std::string Scheme::name() const {
  std::vector parts = {flux_->name, reconstruction_->name, variables_names()[static_cast<int>(variables_)],
                       integrator_->name};
  const auto& parameter = reconstruction_->parameter;
  if (parameter && parameter_ != parameter->standard) parts[1] += fmt::format(":{}", parameter_);
  while (parts.size() > 1 && parts.back() == default_parts[parts.size() - 1]) parts.pop_back();
  return fmt::format("{}", fmt::join(parts, "/"));
}

void Scheme::require_support(const Equation& equation) const {
  if (flux_->supports(equation)) return;
  std::vector<std::string> choices;
  for (const Flux& other : registry().fluxes()) {
    if (other.supports(equation)) choices.push_back(other.name);
  }
  throw InputError(fmt::format("the flux '{}' is not defined for the {} equation. The choices are: {}",
                               flux_->name, equation.name(), fmt::join(choices, ", ")));
}

}  // namespace fluxlab
