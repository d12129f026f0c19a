// The time of a file, from all that it says of times.
#pragma once

#include "solver/setup/setup.hpp"
#include "verification/readers/text_table.hpp"

namespace fluxlab::verification {

struct FileReading;
struct Listing;

struct TimeClaim {
  /// Each kind outranks those before it.
  enum class Kind {
    planned_end,  ///< Where the run was to stop.
    unexplained,  ///< A number that may be the time, or something else.
    remark,       ///< The present time, by a comment.
    field         ///< The present time, by a field of the format.
  };

  WrittenNumber time;
  Kind kind;
  std::string place;  ///< Such as "its header".
};

/// What a field or a column of this name holds, if that is a time.
std::optional<TimeClaim::Kind> time_named(const std::string& name);
/// The times that a title or a comment gives. That of a clock or of the start is none.
std::vector<TimeClaim> times_in(const std::string& remark, double problems_time);
/// A number that is this near the problem's time may well be a time itself.
bool is_plausible_time(double t, double problems_time);
/// To the digits that it has.
bool is_time(const WrittenNumber& written, double t);

/// Which of several frames is scored: that of the user's time, or else of the problem's, or else the last.
/// Throws InputError if none has the user's time.
std::size_t choose_frame(const std::vector<WrittenNumber>& times, const Setup& setup,
                         const FileReading& reading, Listing& listing);
/// Turns the listing's claims into its `times`. Throws InputError if only the user can tell which holds.
void weigh_time_claims(Listing& listing, const Setup& setup, const FileReading& reading);

}  // namespace fluxlab::verification
