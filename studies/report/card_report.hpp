#pragma once

#include "studies/report/document.hpp"
#include "verification/card.hpp"
#include "verification/modified_wavenumber.hpp"

namespace fluxlab::report {

struct Card {
  std::vector<verification::Grade> grades;
  std::vector<std::pair<std::string, verification::WaveResponse>> responses = {};
  std::optional<double> longest_time = {};
};

void write_card(const Card& card, const Path& folder, const std::string& command);

}  // namespace fluxlab::report
