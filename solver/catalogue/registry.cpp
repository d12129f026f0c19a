#include "solver/catalogue/registry.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/kernels/cell_kernels.hpp"

namespace fluxlab {
namespace {

template <class Entry>
const Entry& find(const std::deque<Entry>& entries, std::string_view kind, std::string_view name) {
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const auto& entry : entries) names.push_back(entry.name);
  return entries[detail::index_of(kind, name, names)];
}

template <class Entry>
void append(std::deque<Entry>& entries, std::string_view kind, Entry entry) {
  if (entry.name.empty() ||
      entry.name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string::npos) {
    throw InputError(fmt::format("the {} name '{}' must be made of a-z, 0-9, - and _", kind, entry.name));
  }
  if (std::ranges::find(entries, entry.name, &Entry::name) != entries.end()) {
    throw InputError(fmt::format("there is already a {} named '{}'", kind, entry.name));
  }
  entries.push_back(std::move(entry));
}

void require_library_width(const std::string& name, int width) {
  if (width != detail::vector_width()) {
    throw InputError(
        fmt::format("'{}' was compiled for vectors of {} doubles and the library for {}: give both "
                    "the same -march",
                    name, width, detail::vector_width()));
  }
}

}  // namespace

const std::vector<std::string>& variables_names() {
  static const std::vector<std::string> names = {"characteristic", "conserved", "primitive"};
  return names;
}

int Integrator::registers() const { return 1 + std::ranges::max(stages, {}, &Stage::into).into; }

void Registry::add(Flux flux) {
  require_library_width(flux.name, flux.vector_width);
  if (std::ranges::count(flux.kernels, nullptr) == detail::model_count) {
    throw InputError(
        fmt::format("the flux '{}' accepts no equation: it needs a const "
                    "operator()(const Eq&, const Face<Eq, T>&)",
                    flux.name));
  }
  append(fluxes_, "flux", std::move(flux));
}

void Registry::add(Reconstruction reconstruction) {
  require_library_width(reconstruction.name, reconstruction.vector_width);
  if (reconstruction.point_values && reconstruction.radius < 3) {
    throw InputError(fmt::format("'{}' uses point values, which needs a radius of 3", reconstruction.name));
  }
  append(reconstructions_, "reconstruction", std::move(reconstruction));
}

void Registry::add(Integrator integrator) {
  const auto overwrites_input = [](const Stage& s) {
    return s.into <= 0 || s.into == s.from || s.into == s.base;
  };
  if (integrator.stages.empty() || std::ranges::any_of(integrator.stages, overwrites_input)) {
    throw InputError(
        fmt::format("each stage of '{}' must write a register that it does not read, and never "
                    "register 0: the guard goes back to both",
                    integrator.name));
  }
  append(integrators_, "integrator", std::move(integrator));
}

const Flux& Registry::flux(std::string_view name) const { return find(fluxes_, "flux", name); }

const Reconstruction& Registry::reconstruction(std::string_view name) const {
  return find(reconstructions_, "reconstruction", name);
}

const Integrator& Registry::integrator(std::string_view name) const {
  return find(integrators_, "integrator", name);
}

Registry& registry() {
  static Registry instance = [] {
    Registry built_in;
    detail::add_built_in_schemes(built_in);
    return built_in;
  }();
  return instance;
}

}  // namespace fluxlab
