#include "solver/runs/execute.hpp"

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdint>

#include "solver/base/errors.hpp"
#include "solver/parallel/cluster.hpp"
#include "solver/parallel/threads.hpp"
#include "solver/runs/build_info.hpp"
#include "solver/runs/extensions.hpp"
#include "solver/runs/pace.hpp"
#include "solver/runs/turns.hpp"

namespace fluxlab::detail {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// A state from before the guards had names takes those that its run would now start with.
Progress upgraded(Progress stored, const Job& job, Team& team) {
  const Progress fresh = Simulation(job.problem, job.settings, team, nullptr).progress();
  stored.guards = fresh.guards;
  stored.called_for_at = fresh.called_for_at;
  stored.shore = fresh.shore;
  stored.steps_set_by[static_cast<int>(StepBound::unrecorded)] = stored.steps;
  return stored;
}

Simulation start_simulation(const Job& job, const Execution& execution, Team& team) {
  std::optional<Snapshot> stored;
  team.together([&] {
    if (!execution.resume || !execution.folder) return;
    if (const auto path = execution.folder->latest_state(job)) stored.emplace(*path);
  });
  if (!stored) {
    const OutOfTurn computing;
    return {job.problem, job.settings, team, nullptr};
  }
  const Progress progress =
      stored->has_tally() ? stored->progress() : upgraded(stored->progress(), job, team);
  const Restart restart{progress, std::bind_front(&Snapshot::read_row, &*stored)};
  return {job.problem, job.settings, team, &restart};
}

constexpr double seconds_worth_keeping = 1;

class Runner {
 public:
  Runner(const Job& job, const Execution& execution, Team& team)
      : job_(job),
        execution_(execution),
        team_(team),
        simulation_(start_simulation(job, execution, team)),
        outcome_(execution.resume.value_or(Outcome())) {
    outcome_.status = Status::running;
    outcome_.failure.clear();
    outcome_.threads = simulation_.threads();
    outcome_.ranks = team.size();
    outcome_.build = build_digest(job.settings.scheme, job.problem.equation);
  }

  Outcome run() {
    const auto catcher = catch_signals();
    with_folder([&](const RunFolder& folder) {
      if (execution_.make_ready) execution_.make_ready();
      for (const Extension* file : extensions_for(job_))
        write_file(folder.path / file->copy_name(), file->source);
    });
    save_record();
    try {
      outcome_.status = advance_through_outputs() ? Status::finished : Status::interrupted;
    } catch (const Breakdown& breakdown) {
      outcome_.status = Status::failed;
      outcome_.failure = breakdown.what();
    } catch (const InputError& error) {  // A boundary's state can turn bad part of the way.
      outcome_.status = Status::failed;
      outcome_.failure = error.what();
      save_checkpoint();
      throw;
    }
    save_record();
    if (outcome_.status == Status::finished) with_folder(&RunFolder::discard_checkpoint);
    return outcome_;
  }

 private:
  enum class Pause { none, look, checkpoint, asked, interrupt, terminate };

  /// The first rank acts on the folder, if there is one; all learn of a failure.
  void with_folder(const std::function<void(const RunFolder&)>& action) {
    team_.together([&] {
      if (team_.leads() && execution_.folder) action(*execution_.folder);
    });
  }

  void save_record() {
    outcome_.progress = simulation_.progress();
    outcome_.divergence = simulation_.divergence();
    // A crash of the machine must not cost a long run its record.
    const auto write = outcome_.cpu_seconds > seconds_worth_keeping ? write_lasting_file : write_file;
    with_folder([&](const RunFolder& folder) { write(folder.record(), record_json({job_, outcome_})); });
  }

  void save_state(const std::function<Path(const RunFolder&)>& file) {
    if (!execution_.folder) return;
    with_folder([&](const RunFolder& /*folder*/) {
      if (execution_.monitor) execution_.monitor->save();
    });
    const Path path = file(*execution_.folder);
    // Nothing reads the fields from a checkpoint.
    const auto fields =
        path == execution_.folder->checkpoint() ? std::vector<std::string>() : job_.problem.given_fields;
    write_snapshot(path, simulation_, {job_.problem.text, settings_json(job_)}, fields, team_);
    last_saved_ = Clock::now();
  }

  void save_checkpoint() {
    save_state(&RunFolder::checkpoint);
    save_record();
  }

  [[nodiscard]] bool is_due_a_look() const {
    return execution_.monitor && simulation_.time() >= execution_.monitor->next_time();
  }

  /// Only the first rank knows of the monitor.
  void let_monitor_look() {
    if (!team_.any(is_due_a_look())) return;
    const bool is_alone = team_.size() == 1;
    if (!is_alone) save_checkpoint();
    team_.together([&] {
      if (!execution_.monitor) return;
      if (is_alone) {
        const OutOfTurn computing;
        execution_.monitor->look(&simulation_);
      } else if (execution_.folder) {
        execution_.monitor->look(Snapshot(execution_.folder->checkpoint()));
      }
    });
  }

  /// Returns false if interrupted.
  bool advance_through_outputs() {
    for (std::size_t k = 0; k < job_.snapshots.size(); ++k) {
      if (job_.snapshots[k] < simulation_.time()) continue;
      if (!advance_to(job_.snapshots[k])) return false;
      save_state([&](const RunFolder& folder) { return folder.snapshot(k); });
      save_record();
    }
    if (!advance_to(job_.end_time())) return false;
    save_state(&RunFolder::final_state);
    return true;
  }

  bool advance_to(double t) {
    let_monitor_look();  // A kill may have come between a checkpoint and the look at it.
    while (true) {
      const Pause pause = timed_steps_towards(t);
      let_monitor_look();
      if (pause < Pause::asked && simulation_.time() >= t) return true;
      if (pause >= Pause::checkpoint) save_checkpoint();
      if (pause == Pause::interrupt) caught_signal = SIGINT;
      if (pause == Pause::terminate) caught_signal = SIGTERM;
      if (pause >= Pause::asked) return false;
    }
  }

  /// The most pressing reason that any rank has.
  Pause reason_to_pause(Clock::time_point start) {
    Pause pause = is_due_a_look() ? Pause::look : Pause::none;
    if (execution_.folder && seconds_since(last_saved_) >= job_.checkpoint_every) pause = Pause::checkpoint;
    if (execution_.pause_after && simulation_.time() >= *execution_.pause_after) pause = Pause::asked;
    if (const auto most = execution_.pause_after_seconds; most && seconds_since(start) >= *most)
      pause = Pause::asked;
    if (caught_signal != 0) pause = caught_signal == SIGINT ? Pause::interrupt : Pause::terminate;
    auto urgency = static_cast<double>(pause);
    team_.maximise({&urgency, 1});
    return static_cast<Pause>(urgency);
  }

  Pause timed_steps_towards(double t) {
    const OutOfTurn computing;
    const std::int64_t first_step = simulation_.progress().steps;
    const double work_before = work_seconds();
    const auto start = Clock::now();
    auto last_observed = start;
    Pause pause = Pause::none;
    with_threads(simulation_.threads(), Stay::long_lasting, [&] {
      while (simulation_.time() < t && pause == Pause::none) {
        simulation_.step(t);
        if (const auto collapse = pace_.collapse_of(simulation_); collapse && execution_.warn) {
          const Turn turn;
          execution_.warn(*collapse);
        }
        pause = reason_to_pause(start);
        if (execution_.observe && seconds_since(last_observed) > 0.2) {
          const Turn turn;
          execution_.observe(simulation_.progress());
          last_observed = Clock::now();
        }
      }
    });
    outcome_.wall_seconds += seconds_since(start);
    const double seconds = work_seconds() - work_before;
    tally_stepping(seconds);
    outcome_.cpu_seconds += team_.sum(seconds);
    outcome_.timed_steps += simulation_.progress().steps - first_step;
    return pause;
  }

  const Job& job_;
  const Execution& execution_;
  Team& team_;
  Simulation simulation_;
  Outcome outcome_;
  PaceWatch pace_{job_, team_};
  Clock::time_point last_saved_ = Clock::now();
};

/// What the other ranks need: a letter for new or resumed, the folder, the loaded files, and the job,
/// with zero bytes between.
std::string order_for(const Job& job, const Execution& execution) {
  std::string files;
  for (const Extension& file : extensions()) files += file.library.string() + '\0';
  return (execution.resume ? "R" : "N") +
         (execution.folder ? std::filesystem::absolute(execution.folder->path).string() : "") + '\0' + files +
         record_json({job, {}});
}

}  // namespace

Outcome execute(const Job& job, const Execution& execution) {
  job.validate(execution.ranks);
  Team& team = Cluster::enlist(execution.ranks, execution.ranks > 1 ? order_for(job, execution) : "");
  team.together([] {});  // Meets the others' reading of the order.
  return Runner(job, execution, team).run();
}

void serve_jobs() {
  Cluster::serve([](const std::string& order, Team& team) {
    const std::size_t end_of_path = order.find('\0');
    Job job;
    team.together([&] {
      std::size_t start = end_of_path + 1;
      for (std::size_t end = 0; (end = order.find('\0', start)) != std::string::npos; start = end + 1) {
        const Path library = order.substr(start, end - start);
        load_extension(
            {library.string() + ", which every rank must be able to read (see FLUXLAB_CACHE)", "", library});
      }
      job = parse_record(order.substr(start), "the first rank's job").job;
    });
    Execution execution;
    if (end_of_path > 1) execution.folder = RunFolder{order.substr(1, end_of_path - 1)};
    if (order.starts_with('R')) execution.resume = Outcome();
    Runner(job, execution, team).run();
  });
}

std::shared_ptr<SignalCatcher> catch_signals() {
  static std::weak_ptr<SignalCatcher> living;
  auto catcher = living.lock();
  if (!catcher) living = catcher = std::make_shared<SignalCatcher>();
  return catcher;
}

double tally_stepping(double seconds) {
  static std::atomic<double> total = 0;
  return total += seconds;
}

int interrupting_signal() { return caught_signal; }

}  // namespace fluxlab::detail
