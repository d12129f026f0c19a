#pragma once

#include "studies/output/document.hpp"
#include "verification/checks/card.hpp"
#include "verification/checks/modified_wavenumber.hpp"

namespace fluxlab::report {

struct Card {
  std::vector<verification::Grade> grades;
  std::vector<std::pair<std::string, verification::WaveResponse>> responses = {};
  std::optional<double> longest_time = {};
};

void write_card(const Card& card, const Path& folder, const std::string& command);

}  // namespace fluxlab::report
