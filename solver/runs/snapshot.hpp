// Snapshots and checkpoints, which share one HDF5 layout: see docs/output.md.
#pragma once

#include <cstdint>
#include <memory>

#include "solver/base/files.hpp"
#include "solver/stepping/simulation.hpp"

namespace fluxlab::detail {

inline constexpr std::int64_t snapshot_format_version = 1;

/// What a snapshot says of its origin.
struct SnapshotLabel {
  std::string problem;   ///< TOML
  std::string settings;  ///< JSON
};

/// With the fixed fields that are named. Each member of the team writes its own rows. Throws RunError, and
/// leaves any earlier file as it was.
void write_snapshot(const Path& path, const Simulation& simulation, const SnapshotLabel& label,
                    const std::vector<std::string>& fields, Team& team);

/// A snapshot, read a row at a time. Throws InputError if the file is not a whole snapshot, and
/// UnreadableFile if that cannot be told.
class Snapshot {
 public:
  explicit Snapshot(const Path& path);

  [[nodiscard]] const SnapshotLabel& label() const { return label_; }
  [[nodiscard]] const Progress& progress() const { return progress_; }
  /// If not, its progress has no guards or counts of steps.
  [[nodiscard]] bool has_tally() const { return has_tally_; }
  [[nodiscard]] const Mesh& mesh() const { return mesh_; }

  /// `dataset` is "primitive/NAME", "conserved/NAME" or "fields/NAME".
  void read_row(const std::string& dataset, int j, std::span<double> values) const;

 private:
  struct File;
  Path path_;
  std::shared_ptr<File> file_;
  SnapshotLabel label_;
  Progress progress_;
  bool has_tally_ = false;
  Mesh mesh_;
};

}  // namespace fluxlab::detail
