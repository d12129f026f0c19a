// The length of each step, and the bound that set it. All ranks make each call together.
#pragma once

#include "solver/setup/progress.hpp"
#include "solver/sources/sources.hpp"
#include "solver/stepping/subdomain.hpp"

namespace fluxlab::detail {

struct Step {
  double dt;
  StepBound bound;
  bool lands = false;          ///< On the time that was asked for.
  bool meets_jump = false;     ///< It ends at a jump in the data, or crosses one, and so may be very short.
  bool is_unresolved = false;  ///< The data change too fast within it, and it cannot be shortened.
  std::int64_t switches_met = 0;  ///< By cells, in the source, over the stages so far.

  void shorten(double longest, StepBound cause) {
    if (longest < dt) *this = {longest, cause};
  }
};

class StepControl {
 public:
  /// All of these must outlive this. `sources` may be null.
  StepControl(const Setup& setup, const Settings& settings, const Progress& progress, Subdomain& subdomain,
              Sources* sources, Team& team);

  /// The longest step from the solution, whose largest speeds are `speeds`.
  Step longest(Field& solution, const Speeds& speeds);
  /// The same, but ending no later than `limit`. Throws Breakdown if a fixed step is unstable.
  Step towards(double limit, Field& solution, const Speeds& speeds);
  /// Why a fixed step is unstable, if it is. A guard would otherwise carry it through to a wrong answer.
  std::optional<std::string> objection_to(double dt, Field& solution, const Speeds& speeds);
  /// At such a pace a run would never end.
  [[nodiscard]] bool has_collapsed(const Step& step) const;

  /// Adds what the sides that give part of a state met at the start of the last step.
  void count_side_events(SideCounts& counts) const;

  // What is learnt during a step. Each of these returns whether the step stands; if not, it has been
  // shortened.

  /// Brings the boundaries to the time of a stage of the step from `solution`.
  bool allows_boundaries(Step& step, const Stage& stage, const Field& solution);
  /// The sources' rates must be those of the stage.
  bool allows_sources(Step& step, const Stage& stage, const Field& from);
  /// A source can speed a flow up within one step.
  bool allows_result(Step& step, const Speeds& speeds);

 private:
  [[nodiscard]] Speeds boundary_speeds_at(double t, const Field& solution);
  [[nodiscard]] Speeds fan_speeds(Field& solution);
  [[nodiscard]] double crossing_rate(const Speeds& speeds) const;
  [[nodiscard]] bool beyond_stability(double dt, const Speeds& speeds) const;
  /// Whether the problem or its equation has a source that the stages take explicitly.
  [[nodiscard]] bool is_driven() const;
  [[nodiscard]] double stiffness(const Field& solution);
  void heed_data(Step& step, StepBound cause) const;

  const Setup& setup_;
  const Settings& settings_;
  const Progress& progress_;
  Mesh mesh_;
  const Integrator& integrator_;
  Subdomain& subdomain_;
  Sources* sources_;
  Team& team_;
  Speeds fixed_boundary_speeds_;
  SideCounts side_events_ = {};
};

}  // namespace fluxlab::detail
