// A run as it is asked for, and as it is recorded in run.json.
#pragma once

#include <cstdint>
#include <optional>

#include "solver/base/files.hpp"
#include "solver/problems/problem.hpp"
#include "solver/stepping/simulation.hpp"

namespace fluxlab::detail {

inline constexpr int record_format_version = 1;
inline constexpr std::size_t max_snapshots = 9999;

struct Job {
  Problem problem;
  Settings settings = {};
  std::vector<double> snapshots = {};  ///< Ascending times.
  double checkpoint_every = 300;       ///< Seconds.
  bool csv = false;
  bool plot = true;
  bool animate = false;
  bool is_coarse_by_design = false;  ///< Its mesh is not expected to resolve the data. This is not recorded.

  [[nodiscard]] Mesh mesh() const { return settings.mesh(problem); }
  [[nodiscard]] double end_time() const { return settings.end_time(problem); }
  /// Throws InputError.
  void validate(int ranks = 1) const;
};

enum class Status { running, interrupted, failed, finished };

struct Outcome {
  Status status = Status::running;
  std::string failure = {};
  Progress progress = {};
  /// Time stepping alone, over all sittings of the run. CPU time is summed over threads and ranks.
  double wall_seconds = 0;
  double cpu_seconds = 0;
  std::int64_t timed_steps = 0;
  int threads = 1;
  int ranks = 1;
  std::string build = {};
  std::optional<Divergence> divergence = {};

  [[nodiscard]] double cell_steps_per_second(const Mesh& mesh) const {
    return wall_seconds > 0
               ? static_cast<double>(mesh.cell_count()) * static_cast<double>(timed_steps) / wall_seconds
               : 0;
  }
};

struct RunRecord {
  Job job;
  Outcome outcome;
};

/// The settings on which the solution depends, as JSON.
std::string settings_json(const Job& job);
std::string record_json(const RunRecord& record);
/// These throw InputError.
RunRecord parse_record(const std::string& json, const std::string& origin);
RunRecord read_record(const Path& path);

}  // namespace fluxlab::detail
