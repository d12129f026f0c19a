// The rates L(U°) that the scheme itself gives a problem's steady state. Each stage takes them off its own.
#pragma once

#include <map>

#include "solver/parallel/team.hpp"
#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

/// The problem whose ghost cells the steady state has: wherever a state is given, it is the steady one.
Setup with_steady_boundaries(const Setup& setup);

class SteadyRates {
 public:
  /// Puts L(U°) into the task's `into`, in a stage like the task.
  using Find = std::function<void(const StageTask&)>;

  SteadyRates(Find find, std::function<Field()> make_field, Range rows, int columns, Team& team)
      : find_(std::move(find)),
        make_field_(std::move(make_field)),
        rows_(rows),
        columns_(columns),
        team_(&team) {}

  /// All ranks make this call together.
  const Field& like(StageTask task, double cleaning_speed);

 private:
  struct Known {
    Field rates;
    double dt;
    bool depend_on_step;  ///< As with Lax and Friedrichs' flux. They are then found for each length of step.
    double cleaning_speed;
  };

  Find find_;
  std::function<Field()> make_field_;
  Range rows_;
  int columns_;
  Team* team_;
  std::map<Stage::Faces, Known> known_;
};

}  // namespace fluxlab::detail
