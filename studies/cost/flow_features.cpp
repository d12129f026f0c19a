#include "studies/cost/flow_features.hpp"

#include <numeric>

namespace fluxlab::studies {
namespace {

using verification::Across;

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

std::vector<Feature> measure_features(const Problem& problem, const verification::Solution& solution) {
  if (!is_planar_flow(problem)) return {};
  const auto flow = as_primitive(solution, problem.equation);
  const std::array periodic = {problem.periodic(0), problem.periodic(1)};
  std::vector<Feature> features;
  if (const FlowFeatures& given = problem.features; given.entropy) {
    const verification::Interface interface { problem.equation.gamma(), *given.entropy };
    if (given.jet)
      features.push_back({"jet reach", jet_reach(flow, interface, problem.mesh.x.length() / 20)});
    if (given.layers) {
      const Across across = given.layers == FlowFeatures::Layers::y ? Across::y : Across::radius;
      features.push_back({"mixing width", mixing_width(flow, interface, across)});
    }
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
