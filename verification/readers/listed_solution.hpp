// A solution from the columns that another code wrote.
#pragma once

#include "verification/measures/grid.hpp"
#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

/// One way to read a file's columns.
struct Interpretation {
  Solution solution;
  std::vector<bool> known = {};  ///< For each of `error_variables`, whether the file gives it.
  std::string columns = {};      ///< Those that were used, such as "x1v as x, rho, press as p".
  int digits = 17;               ///< The most significant ones that a value is written with.
  std::vector<std::string> warnings = {};
  std::string meaning = {};  ///< What sets it apart from the others, such as "'e' held p".
  std::string option = {};   ///< What asks for it on the command line.
  /// For each of `error_variables`, the mean of what the printing of the values may have changed it by.
  std::vector<double> rounding = {};
  bool may_be_single = false;                    ///< Whether the code may have computed in single precision.
  std::optional<std::string> inadmissible = {};  ///< How many of its states are, and where the first is.
  std::optional<bool> assumed_x_first = {};      ///< As in the listing.
};

struct ListedSolution {
  Grid grid;
  /// The first is what the file says. The others are common slips, or if it `is_unnamed`, equally likely.
  std::vector<Interpretation> interpretations;
  bool is_unnamed = false;
  /// Why the values were taken as averages or points, such as "as its header says". Empty if nothing said.
  std::string reason = {};
  std::vector<std::string> assumptions = {};
};

/// `sampling` is what the user says. Throws InputError rather than guess.
ListedSolution interpret(Listing listing, const Setup& setup, std::optional<Sampling> sampling = {});

}  // namespace fluxlab::verification
