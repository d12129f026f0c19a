// Pieces that Examples 5 to 9 share.
#pragma once

#include <map>

#include "studies/paper/example.hpp"

namespace fluxlab::studies {

/// One run of an unstable flow is one sample of it, so a ratio must be this far from 1 to count.
inline constexpr double plane_margin = 0.1;

/// A run's state at one of its snapshot times, or at its end.
struct Frame {
  Run run;
  std::optional<std::size_t> snapshot = {};

  [[nodiscard]] double t() const { return snapshot ? run.job.snapshots[*snapshot] : run.job.end_time(); }
  [[nodiscard]] Solution solution() const { return snapshot ? run.snapshot(*snapshot) : run.solution(); }
};

using Features = std::map<std::string, double>;

/// The job with snapshots at the paper's times, or in proportion if it ends at another time.
Job with_snapshots(Job job, const std::vector<double>& times);
Features note_features(ExampleResult& result, const Frame& frame);
Claim more_of(const std::string& feature, const std::string& statement, const Features& old_scheme,
              const Features& new_scheme, const std::string& which = "New/Old");
/// `detail` follows "density" in the caption.
Figure density_maps(int number, const std::vector<Frame>& frames, const std::string& detail,
                    const PaperOptions& options);
Figure spectrum_figure(int number, const std::vector<Run>& runs, const PaperOptions& options);

}  // namespace fluxlab::studies
