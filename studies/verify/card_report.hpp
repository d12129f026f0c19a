#pragma once

#include "studies/output/document.hpp"
#include "verification/checks/linearised.hpp"
#include "verification/checks/modified_wavenumber.hpp"
#include "verification/checks/relatives.hpp"

namespace fluxlab::report {

struct Card {
  std::vector<verification::Grade> grades;
  std::vector<verification::Grade> equations = {};
  std::vector<verification::Peculiarities> peculiarities = {};  ///< One for each scheme.
  std::vector<std::pair<std::string, verification::WaveResponse>> responses = {};
  std::vector<std::pair<std::string, verification::DampingCurves>> damping = {};  ///< One for each flux.
  std::optional<double> longest_time = {};
  std::vector<std::string> warnings = {};

  [[nodiscard]] std::ptrdiff_t broken_promises() const {
    return std::ranges::count_if(grades, &verification::Grade::breaks_promise) +
           std::ranges::count_if(equations, &verification::Grade::breaks_promise);
  }
};

void write_card(const Card& card, const Path& folder, const std::string& command);

}  // namespace fluxlab::report
