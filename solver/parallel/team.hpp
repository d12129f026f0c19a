// The processes that share one mesh, each with a band of rows. All of the decomposition is behind this class.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "solver/base/mesh.hpp"

namespace fluxlab::detail {

/// Rows to trade with one neighbour.
struct Halo {
  int neighbour = -1;  ///< -1 for none.
  std::span<const double> send = {};
  std::span<double> receive = {};
};

/// This class itself is a team of one. Every member must make the same calls in the same order.
class Team {
 public:
  Team() = default;
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  virtual ~Team() = default;

  [[nodiscard]] virtual int rank() const { return 0; }
  [[nodiscard]] virtual int size() const { return 1; }
  [[nodiscard]] virtual int ranks_on_machine() const { return 1; }
  virtual void begin_exchange(const Halo& /*below*/, const Halo& /*above*/) {}
  /// Lets an exchange move on. Only this call may be made by some members and not others.
  virtual void poll() {}
  virtual void finish_exchange() {}
  /// Replaces each value by its largest over the team.
  virtual void maximise(std::span<double> /*values*/) {}
  /// Every member's bytes, by rank.
  virtual std::vector<std::string> gather(const std::string& bytes) { return {bytes}; }
  /// Makes an HDF5 file-access property list one for the whole team.
  virtual void share_file(std::int64_t /*access_properties*/) {}

  [[nodiscard]] bool leads() const { return rank() == 0; }
  [[nodiscard]] Range rows(const Mesh& mesh) const { return Range{0, mesh.y.cells}.part(rank(), size()); }
  bool any(bool condition);
  double sum(double value);
  std::int64_t total(std::int64_t count) { return std::llround(sum(static_cast<double>(count))); }
  /// Runs `action` on each member. If it throws on any, all throw the lowest rank's error.
  void together(const std::function<void()>& action);
};

Team& solo_team();

}  // namespace fluxlab::detail
