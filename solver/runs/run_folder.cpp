#include "solver/runs/run_folder.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <regex>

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

std::vector<Path> run_files(const Path& folder) {
  static const std::regex ours(
      R"(run\.json|series\.xdmf|(final|checkpoint|animation|snapshot-\d{4})\.(h5|csv|png|pdf|gp|dat|bin|gif|xdmf))");
  std::vector<Path> files;
  if (!fs::is_directory(folder)) return files;
  for (const auto& entry : fs::directory_iterator(folder)) {
    if (std::regex_match(entry.path().filename().string(), ours)) files.push_back(entry.path());
  }
  for (const RecordedSource& source : recorded_sources(RunFolder{folder}.record())) {
    if (fs::is_regular_file(source.copy)) files.push_back(source.copy);
  }
  return files;
}

Path unused_name(const Path& folder, const std::string& stem) {
  int number = 1;
  while (fs::exists(folder / fmt::format("{}-{}", stem, number))) ++number;
  return folder / fmt::format("{}-{}", stem, number);
}

void move_into(const Path& folder, const std::vector<Path>& files) {
  fs::create_directories(folder);
  for (const Path& file : files) fs::rename(file, folder / file.filename());
}

bool is_quickly_repeated(const Path& folder) {
  try {
    return read_record(RunFolder{folder}.record()).outcome.wall_seconds < 10;
  } catch (const InputError&) {
    return false;
  }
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
  const auto files = run_files(path);
  if (files.empty()) return;
  if (const auto earlier = run_files(previous()); !earlier.empty() && is_quickly_repeated(previous())) {
    for (const Path& file : earlier) fs::remove(file);
  } else if (!earlier.empty()) {
    fs::rename(previous(), unused_name(path, "previous"));
  }
  move_into(previous(), files);
}

Path RunFolder::set_aside_damaged() const {
  Path place = unused_name(path, "damaged");
  move_into(place, run_files(path));
  return place;
}

void RunFolder::clear() const {
  for (const auto& entry : fs::directory_iterator(path)) {
    if (!entry.is_directory() && !entry.path().filename().string().starts_with('.')) fs::remove(entry.path());
  }
}

}  // namespace fluxlab::detail
