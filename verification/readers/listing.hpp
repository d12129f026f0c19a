// What every format is read into: columns of numbers, with a row for each cell or node.
#pragma once

#include "solver/base/files.hpp"
#include "solver/sampling/sampling.hpp"
#include "verification/readers/stated_time.hpp"

namespace fluxlab::verification {

inline constexpr std::size_t most_bytes = std::size_t{1} << 31;
/// In one array: 8192 by 8192. A few bytes of a header or of a packed file could claim any size.
inline constexpr std::size_t most_values = std::size_t{1} << 26;
/// An axis that is longer than this runs over cells, and not over variables.
inline constexpr std::size_t most_variables = 30;

/// What the user says of a file, over anything that it says itself.
struct FileReading {
  /// A name for each column in turn, or pairs NAME=SOURCE.
  std::vector<std::string> columns = {};
  std::optional<Sampling> sampling = {};
  std::optional<bool> x_first = {};  ///< Whether a 2-D array's first index runs along x.
  std::optional<double> time = {};

  [[nodiscard]] std::vector<std::string> names_in_order() const;
  /// Throws InputError if names and pairs are mixed.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> pairs() const;
};

struct Quantity {
  std::string name;            ///< As the file or the user gives it. Empty if neither does.
  std::vector<double> values;  ///< NaN for a word or a gap.
  int digits = 17;             ///< The most significant ones that a value is written with.
  double rounding = 0;         ///< Half a unit in the last place of the largest value.
  bool from_mesh = false;      ///< A coordinate that was worked out from the file's account of its mesh.
  std::string source = {};     ///< What the file calls it, where that is not `name`.

  static Quantity of_text(std::string name, const std::vector<WrittenNumber>& numbers);
  /// `step` is that of values which were packed into integers.
  static Quantity of_binary(std::string name, std::vector<double> values, bool single_precision,
                            double step = 0);
};

struct Listing {
  std::string origin;
  std::vector<Quantity> columns = {};
  std::vector<int> lines = {};   ///< Of each row, if the file is text.
  std::optional<int> hole = {};  ///< A line at which a row may have been lost, or another frame may start.
  std::vector<TimeClaim> time_claims = {};
  std::vector<WrittenNumber> times = {};  ///< Of the claims that count.
  bool time_is_certain = false;           ///< A format's own field is; a comment may give any time.
  std::optional<Sampling> sampling = {};
  std::string reason = {};                   ///< For the sampling, such as "as its header says".
  std::optional<bool> assumed_x_first = {};  ///< If nothing shows which index of its 2-D arrays is x.
  std::vector<std::string> assumptions = {};

  [[nodiscard]] std::size_t rows() const { return columns.front().values.size(); }
  /// "line 12" or "entry 12".
  [[nodiscard]] std::string place_of(std::size_t row) const;
  /// Notes the time and the sampling, if this title or comment gives them.
  void take_remark(const std::string& text, const Setup& setup);
  /// Gives the user's names to the columns. Throws InputError unless they fit.
  void rename(const FileReading& reading);

  /// These throw InputError, naming the file.
  [[noreturn]] void refuse(const std::string& cause) const;
  [[noreturn]] void refuse(std::size_t row, const std::string& cause) const;
};

/// Says which index of a file's arrays was taken for x.
std::string axes_assumption(bool x_first);

/// Recognises the format by the file's content. Throws InputError, with the cause.
Listing read_listing(const detail::Path& path, const Setup& setup, const FileReading& reading = {});
/// Whether the file says that it is one of our own snapshots. Leaves a pipe unread.
bool is_snapshot(const detail::Path& path);

}  // namespace fluxlab::verification
