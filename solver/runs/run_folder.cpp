#include "solver/runs/run_folder.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <regex>
#include <set>

#include "solver/base/errors.hpp"
#include "solver/runs/extensions.hpp"
#include "solver/runs/snapshot.hpp"

namespace fluxlab::detail {
namespace {

namespace fs = std::filesystem;

/// A resumed run may end at another time; in all else it is the run that it was.
bool same_run(const SnapshotLabel& label, const Job& job) {
  const auto fixed_part = [](const std::string& settings) {
    auto json = nlohmann::json::parse(settings, nullptr, false);
    if (!json.is_object()) return nlohmann::json();
    json.erase("t_end");
    json.erase("snapshots");
    json.erase("guard_choice");  // A state knows its own guards, and an older one does not name them here.
    return json;
  };
  return label.problem == job.problem.text && fixed_part(label.settings) == fixed_part(settings_json(job));
}

OutputFolder& opened(const RunFolder& folder) {
  OutputFolder* const output = OutputFolder::holding(folder.record());
  if (output == nullptr) throw std::logic_error(folder.path.string() + " is not open for writing");
  return *output;
}

/// Those in the manifest, and those that would pass for a run's although they are not in it.
std::vector<std::string> run_files(const RunFolder& folder) {
  static const std::regex usual(
      R"(run\.json|series\.xdmf|(final|checkpoint|animation|snapshot-\d{4})\.(h5|csv|png|pdf|gp|dat|bin|gif))");
  const std::vector<std::string> listed = opened(folder).own_names();
  std::set names(listed.begin(), listed.end());
  for (const auto& entry : fs::directory_iterator(folder.path)) {
    if (const std::string name = entry.path().filename(); std::regex_match(name, usual)) names.insert(name);
  }
  for (const RecordedSource& source : recorded_sources(folder.record())) {
    if (fs::is_regular_file(source.copy)) names.insert(source.copy.filename());
  }
  return {names.begin(), names.end()};
}

/// What tells one run from another, without reading the problem. Null if the record cannot be read.
nlohmann::json identity_of(const RunFolder& folder) try {
  const auto record = nlohmann::json::parse(read_file(folder.record(), 16 << 20));
  nlohmann::json identity;
  for (const char* key : {"problem_toml", "scheme", "cells", "t_end", "cfl", "dt", "guard", "guard_choice",
                          "sampling", "snapshots", "with"})
    identity[key] = record.value(key, nlohmann::json());
  return identity;
} catch (const InputError&) {
  return {};
} catch (const nlohmann::json::exception&) {
  return {};
}

}  // namespace

Path RunFolder::snapshot(std::size_t index) const {
  return path / fmt::format("snapshot-{:04}.h5", index + 1);
}

std::optional<Path> RunFolder::latest_state(const Job& job) const {
  std::vector candidates = {final_state(), checkpoint()};
  for (std::size_t k = job.snapshots.size(); k-- > 0;) {
    if (!is_present(snapshot(k))) continue;
    candidates.push_back(snapshot(k));
    break;
  }
  std::optional<Path> latest;
  double latest_time = -1;
  for (const Path& candidate : candidates) {
    if (!is_present(candidate)) continue;
    const Snapshot stored(candidate);
    if (!same_run(stored.label(), job) || stored.mesh().cells() != job.mesh().cells()) {
      throw InputError(
          fmt::format("{} comes from another problem or other settings than run.json", candidate.string()));
    }
    if (stored.progress().t > latest_time) latest = candidate;
    latest_time = std::max(latest_time, stored.progress().t);
  }
  return latest;
}

void RunFolder::set_aside() const {
  opened(*this).set_aside(run_files(*this), is_present(checkpoint())
                                                ? "an unfinished run, which `fluxlab resume` can finish,"
                                                : "the earlier run");
}

void RunFolder::drop_repeats() const {
  const nlohmann::json identity = identity_of(*this);
  const bool is_finished = is_present(final_state());
  // These tell how far a run got and how fast. Its stored states tell whether it was the same.
  opened(*this).drop_copies([&](const Path& file) {
    const RunFolder earlier{file.parent_path()};
    const bool tells_of_progress = file == earlier.record() || file.filename() == "series.xdmf" ||
                                   (is_finished && file == earlier.checkpoint());
    return tells_of_progress && !identity.is_null() && identity_of(earlier) == identity;
  });
}

Path RunFolder::set_aside_damaged() const {
  Path place = unused_name(path, "damaged");
  const std::vector<std::string> names = run_files(*this);
  fs::create_directory(place);
  for (const std::string& name : names) {
    if (is_present(path / name)) fs::rename(path / name, place / name);
  }
  return place;
}

void RunFolder::discard_checkpoint() const { opened(*this).discard(checkpoint().filename()); }

void RunFolder::clear() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(path)) {
    if (const std::string name = entry.path().filename(); !entry.is_directory() && !name.starts_with('.'))
      names.push_back(name);
  }
  for (const std::string& name : names) opened(*this).discard(name);
}

}  // namespace fluxlab::detail
