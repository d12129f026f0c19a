// Which measures of verification/measures/flow_measures.hpp suit which problem.
#pragma once

#include "solver/problems/problem.hpp"
#include "verification/measures/flow_measures.hpp"

namespace fluxlab::studies {

struct Feature {
  std::string name;
  double value;
};

/// Enstrophy for any 2-D flow of gas or water, and what the problem's [features] ask for.
std::vector<Feature> measure_features(const Problem& problem, const verification::Solution& solution);
/// In bands, for plotting. Empty unless the problem is a 2-D flow of gas or water.
std::optional<verification::Spectrum> measure_spectrum(const Problem& problem,
                                                       const verification::Solution& solution);

}  // namespace fluxlab::studies
