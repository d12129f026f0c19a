// Which measures of verification/measures/flow_measures.hpp suit which problem.
#pragma once

#include "solver/problems/problem.hpp"
#include "verification/measures/flow_measures.hpp"

namespace fluxlab::studies {

struct Feature {
  std::string name;
  double value;
};

/// The paper's 2-D examples, on any mesh: flows too unstable to have an error.
bool is_unstable_example(const Problem& problem);
/// Enstrophy for any 2-D flow of gas or water, and more for the paper's examples.
std::vector<Feature> measure_features(const Problem& problem, const verification::Solution& solution);
/// In bands, for plotting. Empty unless the problem is a 2-D flow of gas or water.
std::optional<verification::Spectrum> measure_spectrum(const Problem& problem,
                                                       const verification::Solution& solution);

}  // namespace fluxlab::studies
