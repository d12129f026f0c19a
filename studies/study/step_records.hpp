// What a study remembers of its steps, so that it redoes only those that have changed.
#pragma once

#include "studies/study/study_file.hpp"

namespace fluxlab::studies {

struct StepResult {
  int status = 0;
  std::string markdown = {};                    ///< Its report.
  std::vector<std::string> unused_labels = {};  ///< Those that it was given, and that it drew nowhere.
};

class StepRecords {
 public:
  /// Make this before any user's file is loaded, since each of those counts only for the steps that name it.
  explicit StepRecords(detail::Path folder);

  /// A digest of all that the step's results depend on: its arguments, its files, and the program.
  [[nodiscard]] std::string fingerprint(const Step& step) const;
  /// Empty unless the step last ran with this fingerprint, and its files are still there.
  [[nodiscard]] std::optional<StepResult> recall(const Step& step, const std::string& fingerprint) const;
  /// These two need the study's folder to be open.
  void forget(const Step& step) const;
  void keep(const Step& step, const std::string& fingerprint, const StepResult& result) const;

 private:
  detail::Path folder_;
  std::string program_;
};

}  // namespace fluxlab::studies
