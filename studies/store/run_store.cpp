#include "studies/store/run_store.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/base/threads.hpp"
#include "solver/engine/cluster.hpp"
#include "solver/runs/build_info.hpp"
#include "studies/output/progress.hpp"
#include "studies/output/text.hpp"

namespace fluxlab::studies {
namespace {

using detail::Outcome;
using detail::Status;

const std::string study_advice = "give the same command again to go on";

}  // namespace

std::string label_of(const Job& job) {
  return fmt::format("{} {} {}", job.problem.name, job.settings.scheme.name(), job.mesh().label());
}

Solution Run::read(const Path& file) const {
  if (!finished()) throw Breakdown(fmt::format("{}: {}", label_of(job), outcome.failure));
  return verification::solution_of(detail::Snapshot(file), job.problem.equation, job.settings.scheme);
}

int ranks_for(const Job& job) {
  return std::min(detail::Cluster::size(), job.settings.most_ranks(job.problem));
}

std::string workers_for(const Job& job) {
  const auto counted = [](int count, const char* noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
  };
  return counted(detail::available_threads(job.settings.threads), "thread") + " of " +
         counted(ranks_for(job), "rank");
}

Outcome execute_visibly(const Job& job, detail::Execution execution, const std::string& advice) {
  report::ProgressBar bar(label_of(job));
  execution.observe = [&](const Progress& progress) { bar.show(progress.t / job.end_time()); };
  Outcome outcome = detail::execute(job, execution);
  if (detail::interrupting_signal() != 0) {
    throw Interrupted{
        fmt::format("interrupted at t = {:.6g} of {}; {}", outcome.progress.t, label_of(job), advice)};
  }
  return outcome;
}

Outcome execute_unstored(const Job& job, std::optional<double> pause_after) {
  return execute_visibly(job, {.ranks = ranks_for(job), .pause_after = pause_after}, study_advice);
}

RunStore::RunStore(const Arguments& arguments, const Path& output)
    : root_(arguments.text("--store").value_or(output / "runs")) {
  detail::prepare_folder(root_);
}

detail::RunFolder RunStore::folder_for(const Job& job) const {
  const std::string key =
      detail::digest(job.problem.text + settings_json(job) + detail::build_digest(job.settings.scheme));
  return {root_ / (report::for_file_name(label_of(job)) + "-" + key)};
}

std::optional<Outcome> RunStore::stored_outcome(const Job& job) const {
  const detail::RunFolder folder = folder_for(job);
  if (!exists(folder.record())) return std::nullopt;
  try {
    Outcome outcome = detail::read_record(folder.record()).outcome;
    const auto latest = folder.latest_state(job);
    if (outcome.status != Status::finished) return outcome;
    // Opening a file shows whether it is whole.
    for (std::size_t k = 0; k < job.snapshots.size(); ++k) const detail::Snapshot whole(folder.snapshot(k));
    if (latest && detail::Snapshot(folder.final_state()).progress().t == job.end_time()) return outcome;
    throw InputError("its final state is missing");
  } catch (const InputError&) {
    report::announce(
        fmt::format("The stored run in {} is damaged, and will be computed again", folder.path.string()));
    forget(job);
    return std::nullopt;
  }
}

double RunStore::share_left(const Job& job) const {
  const auto outcome = stored_outcome(job);
  return outcome && job.end_time() > 0 ? 1 - outcome->progress.t / job.end_time() : 1;
}

Run RunStore::get(const Job& job, std::optional<double> pause_after) const {
  const detail::RunFolder folder = folder_for(job);
  const auto stored = stored_outcome(job);
  if (stored && (stored->status == Status::finished || stored->status == Status::failed))
    return {job, *stored, folder};
  return {job,
          execute_visibly(
              job, {.folder = folder, .resume = stored, .ranks = ranks_for(job), .pause_after = pause_after},
              study_advice),
          folder};
}

void RunStore::forget(const Job& job) const { std::filesystem::remove_all(folder_for(job).path); }

}  // namespace fluxlab::studies
