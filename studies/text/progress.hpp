#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace fluxlab::report {

/// Progress on standard error: a bar on a terminal, and elsewhere a plain line each half minute.
class ProgressBar {
 public:
  /// Work whose parts draw bars of their own uses lines everywhere.
  enum class Style { bar_on_terminal, lines_only };

  explicit ProgressBar(const std::string& label, Style style = Style::bar_on_terminal);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// `ending` follows the time left.
  void show(double fraction, const std::string& ending = "");

 private:
  using Clock = std::chrono::steady_clock;

  std::string label_;
  bool draws_bar_;
  double first_fraction_ = -1;
  Clock::time_point first_time_;
  Clock::time_point last_line_ = Clock::now();
};

/// One line on standard error.
void announce(const std::string& text);
/// The warnings that were announced since the last call, without their first word.
std::vector<std::string> take_warnings();
/// What an OutputFolder has moved: a warning on standard error, and else a line of the output.
void tell_of_files(const std::string& news);

}  // namespace fluxlab::report
