// A solution from columns of text that another code wrote.
#pragma once

#include "verification/measures/solution.hpp"
#include "verification/measures/text_table.hpp"

namespace fluxlab::verification {

struct TextSolution {
  Solution solution;    ///< Marked as averages; the numbers cannot tell.
  std::string columns;  ///< Those that were used, such as "x1v as x, rho, press as p".
  int digits;           ///< The most significant ones that a value is written with.
  std::vector<std::string> warnings;
};

/// `names` stand in for the header, if given. Throws InputError rather than guess.
TextSolution read_columns(TextTable table, const Setup& setup, const std::vector<std::string>& names = {});

}  // namespace fluxlab::verification
