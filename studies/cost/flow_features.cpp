#include "studies/cost/flow_features.hpp"

#include <algorithm>
#include <numeric>

#include "solver/base/names.hpp"

namespace fluxlab::studies {
namespace {

using verification::Across;

struct UnstableFlow {
  std::string problem;
  std::optional<double> interface_entropy = {};
  std::optional<Across> layer = {};
  bool has_jet = false;
};

/// The lines of the file, without those that leave the flow as it is.
std::vector<std::string> physics_of(const Problem& problem) {
  auto lines = detail::split(problem.text, '\n');
  std::erase_if(lines, [](const std::string& line) {
    return line.empty() || std::ranges::any_of(std::array{"#", "title", "cells", "t_end"},
                                               [&](const char* start) { return line.starts_with(start); });
  });
  return lines;
}

/// Each level is the geometric mean of the two gases' initial entropies.
const UnstableFlow* find_flow(const Problem& problem) {
  static const std::vector<UnstableFlow> flows = {{"riemann-3"},
                                                  {"explosion", 1.36, Across::radius},
                                                  {"implosion", 1.6, {}, true},
                                                  {"kelvin-helmholtz", 0.92, Across::y},
                                                  {"rayleigh-taylor", 1.12, Across::y}};
  const auto found = std::ranges::find_if(flows, [&](const UnstableFlow& flow) {
    return physics_of(load_problem(flow.problem)) == physics_of(problem);
  });
  return found == flows.end() ? nullptr : &*found;
}

/// Means over bands of even width, which grow with the wavenumber: a flow's symmetries can leave every other
/// mode empty.
verification::Spectrum in_bands(const verification::Spectrum& modes) {
  verification::Spectrum bands;
  const auto count = std::ssize(modes.energy);
  for (std::ptrdiff_t first = 1, width = 2; first + width <= count;
       first += width, width = 2 * (1 + first / 16)) {
    const auto mean = [&](const std::vector<double>& values) {
      return std::accumulate(values.begin() + first, values.begin() + first + width, 0.0) /
             static_cast<double>(width);
    };
    bands.wavenumber.push_back(mean(modes.wavenumber));
    bands.energy.push_back(mean(modes.energy));
  }
  return bands;
}

bool is_planar_flow(const Problem& problem) {
  return problem.mesh.dimensions == 2 && problem.equation.has_density();
}

}  // namespace

bool is_unstable_example(const Problem& problem) { return find_flow(problem) != nullptr; }

std::vector<Feature> measure_features(const Problem& problem, const verification::Solution& solution) {
  if (!is_planar_flow(problem)) return {};
  const auto flow = as_primitive(solution, problem.equation);
  const std::array periodic = {problem.periodic(0), problem.periodic(1)};
  std::vector<Feature> features;
  if (const UnstableFlow* known = find_flow(problem); known != nullptr && known->interface_entropy) {
    const verification::Interface interface { problem.equation.gamma(), *known->interface_entropy };
    if (known->has_jet)
      features.push_back({"jet reach", jet_reach(flow, interface, problem.mesh.x.length() / 20)});
    if (known->layer) features.push_back({"mixing width", mixing_width(flow, interface, *known->layer)});
    features.push_back({"contact length", contact_length(flow, interface, periodic)});
  }
  features.push_back({"enstrophy", enstrophy(flow, periodic)});
  return features;
}

std::optional<verification::Spectrum> measure_spectrum(const Problem& problem,
                                                       const verification::Solution& solution) {
  if (!is_planar_flow(problem) || problem.solid) return std::nullopt;
  return in_bands(kinetic_energy_spectrum(as_primitive(solution, problem.equation), problem.periodic(0)));
}

}  // namespace fluxlab::studies
