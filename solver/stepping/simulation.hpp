#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "solver/boundaries/cleaning.hpp"
#include "solver/parallel/team.hpp"
#include "solver/setup/progress.hpp"
#include "solver/setup/settings.hpp"

namespace fluxlab {

namespace detail {
/// A stored state to go on from.
struct Restart {
  Progress progress;
  std::function<void(const std::string& dataset, int j, std::span<double> values)> read_row;
};
}  // namespace detail

/// A problem being solved. Throws InputError for bad settings or data, and Breakdown if the scheme fails; it
/// then stays at its last good step.
class Simulation {
 public:
  explicit Simulation(const Setup& setup, const Settings& settings = {});
  /// For internal use: on a team of processes, and perhaps from a stored state.
  Simulation(const Setup& setup, const Settings& settings, detail::Team& team,
             const detail::Restart* restart);
  Simulation(Simulation&& other) noexcept;
  Simulation& operator=(Simulation&& other) noexcept;
  ~Simulation();

  /// One step, shortened if need be to end exactly at `limit`. Does nothing at or after `limit`.
  void step(double limit);
  /// Many steps in one call share one parallel region.
  void advance_to(double t);
  /// Advances to the final time.
  void run();
  /// For internal use: goes back to an earlier state of this run, and keeps what it has sampled of the
  /// problem.
  void rewind(const detail::Restart& restart);

  [[nodiscard]] double time() const { return progress().t; }
  [[nodiscard]] const Progress& progress() const;
  /// With the defaults that the run took.
  [[nodiscard]] const Settings& settings() const;
  [[nodiscard]] const Mesh& mesh() const;
  [[nodiscard]] const Equation& equation() const;
  /// The step that the CFL number and the other bounds, or the fixed Δt, allow now.
  [[nodiscard]] double time_step();
  /// For internal use: the cell that holds the steps to `dt` by this bound, and a remedy. All ranks call it.
  [[nodiscard]] std::string explain_steps(double dt, StepBound bound);
  /// Threads in use, which on a small mesh are fewer than those offered.
  [[nodiscard]] int threads() const;
  /// Of the equation's solenoidal field, if it has one in 2-D.
  [[nodiscard]] std::optional<Divergence> divergence();

  /// Throws std::out_of_range outside the mesh.
  [[nodiscard]] Unknowns conserved(int i, int j = 0) const;
  [[nodiscard]] Unknowns primitive(int i, int j = 0) const {
    return equation().to_primitive(conserved(i, j));
  }
  /// The equation's fixed fields, as the run has sampled them.
  [[nodiscard]] Unknowns fields(int i, int j = 0) const;
  /// Other names for `conserved` and `primitive`.
  [[nodiscard]] Unknowns all_conserved(int i, int j = 0) const { return conserved(i, j); }
  [[nodiscard]] Unknowns all_primitive(int i, int j = 0) const { return primitive(i, j); }
  /// The switch's mark in the last step: the number of its stand-in, or the value of the parameter that it
  /// sets.
  [[nodiscard]] double switched(std::string_view name, int i, int j = 0) const;
  /// For internal use.
  [[nodiscard]] std::vector<detail::KeptComponent> kept_of_switches() const;

 private:
  class Stepper;
  std::unique_ptr<Stepper> stepper_;
};

}  // namespace fluxlab
