#include "solver/base/output_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "solver/base/digest.hpp"

namespace fluxlab::detail {
namespace {

namespace fs = std::filesystem;

const std::string aside_name = "previous";

std::mutex open_folders_mutex;
/// By canonical path.
std::map<Path, OutputFolder*> open_folders;

/// True also of a link that leads nowhere.
bool is_taken(const Path& path) { return exists(symlink_status(path)); }

bool has_manifest(const Path& folder) {
  std::error_code unreadable;
  return is_directory(symlink_status(folder, unreadable)) && exists(folder / Manifest::file_name, unreadable);
}

std::vector<std::string> names_in(const Path& folder) {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(folder)) names.push_back(entry.path().filename().string());
  std::erase(names, Manifest::file_name);
  return names;
}

Path prepared(const Path& folder) {
  prepare_folder(folder);
  // The system's lock does not hold against the process that has it.
  if (OutputFolder::holding(folder / Manifest::file_name) != nullptr)
    throw InputError(fmt::format("this command is already writing in {}", folder.string()));
  return folder;
}

}  // namespace

OutputFolder::OutputFolder(Path path, std::string owner, Tell tell, const Tell& on_wait)
    : path_(std::move(path)), owner_(std::move(owner)), tell_(std::move(tell)), manifest_(prepared(path_)) {
  Manifest::Lock lock = manifest_.lock(false);
  if (lock == Manifest::Lock::busy) {
    const std::string reason = "another fluxlab is writing in " + path_.string();
    if (!on_wait) throw InputError(reason + ". Wait for it to end, or choose another folder with --out");
    on_wait(reason);
    while (lock == Manifest::Lock::busy) lock = manifest_.lock(true);
  }
  if (static bool is_told = false; lock == Manifest::Lock::not_offered && !std::exchange(is_told, true)) {
    tell_(fmt::format("Warning: the file system has no locks, so let no other fluxlab write in {} meanwhile",
                      path_.string()));
  }
  for (const std::string& name : names_in(path_)) {
    if (name.ends_with(PendingFile::suffix)) fs::remove(path_ / name);  // A kill left it.
  }
  const std::scoped_lock guard(open_folders_mutex);
  open_folders[canonical(path_)] = this;
}

OutputFolder::~OutputFolder() {
  try {
    drop_copies();
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): a copy that stays does no harm
  }
  const std::scoped_lock guard(open_folders_mutex);
  std::erase_if(open_folders, [&](const auto& entry) { return entry.second == this; });
}

OutputFolder* OutputFolder::holding(const Path& file) {
  std::error_code missing;
  const Path folder = canonical(absolute(file).parent_path(), missing);
  const std::scoped_lock guard(open_folders_mutex);
  const auto found = open_folders.find(folder);
  return found != open_folders.end() ? found->second : nullptr;
}

void OutputFolder::put(const Path& temporary, const std::string& name) {
  const std::string bytes = digest_of_file(temporary).value_or("unreadable");
  if (manifest_.latest(name) != nullptr || digest_of_file(path_ / name) != bytes) make_room(name);
  manifest_.add(name, {bytes, owner_});
  fs::rename(temporary, path_ / name);
  manifest_.settle(name);
}

void OutputFolder::discard(const std::string& name) {
  make_room(name);
  fs::remove(path_ / name);
  manifest_.forget(name);
}

/// Afterwards the name is free, or its file may be lost.
void OutputFolder::make_room(const std::string& name) {
  if (!is_taken(path_ / name)) return;
  const Manifest::Entry* const entry = manifest_.latest(name);
  if (entry != nullptr && entry->owner != owner_) {
    // A report is of no use without its figures, so they all go.
    set_aside(manifest_.names_of(entry->owner), fmt::format("the files of `{}`", entry->owner));
  } else if (manifest_.unedited(name) == nullptr) {
    set_aside({name}, "");
  }
}

/// previous/ is always the latest. One that is the user's own, or is being written in, stays where it is.
void OutputFolder::open_aside() {
  aside_ = path_ / aside_name;
  if (has_manifest(aside_) && Manifest(aside_).lock(false) != Manifest::Lock::busy) {
    const Path older = unused_name(path_, aside_name);
    fs::rename(aside_, older);
    tell_(fmt::format("Moved {} to {}", aside_.string(), older.string()));
  }
  if (is_taken(aside_)) aside_ = unused_name(path_, aside_name);
  fs::create_directory(aside_);
}

void OutputFolder::set_aside(const std::vector<std::string>& names, const std::string& what) {
  std::vector<std::string> present;
  std::ranges::copy_if(names, std::back_inserter(present),
                       [&](const std::string& name) { return is_taken(path_ / name); });
  if (present.empty()) return;
  if (aside_.empty() ||
      std::ranges::any_of(present, [&](const auto& name) { return is_taken(aside_ / name); }))
    open_aside();
  Manifest there(aside_);
  there.lock(false);
  std::vector<std::string> users;
  for (const std::string& name : present) {
    const Manifest::Entry* const unedited = manifest_.unedited(name);
    if (unedited == nullptr) users.push_back(name);
    if (const auto* entry = unedited != nullptr ? unedited : manifest_.latest(name)) there.add(name, *entry);
    fs::rename(path_ / name, aside_ / name);
    manifest_.forget(name);
  }
  if (users.size() < present.size()) tell_(fmt::format("Moved {} to {}", what, aside_.string()));
  for (const std::string& name : users) {
    tell_(fmt::format("Warning: {} was in the way, and is not known to be as fluxlab wrote it. It is now {}",
                      (path_ / name).string(), (aside_ / name).string()));
  }
}

bool OutputFolder::is_copy(const Path& folder, const std::function<bool(const Path&)>& is_superseded) const {
  Manifest there(folder);
  if (there.lock(false) == Manifest::Lock::busy) return false;
  const std::vector<std::string> names = names_in(folder);
  const auto is_needless = [&](const std::string& name) {
    const Manifest::Entry* const old = there.latest(name);
    if (old == nullptr) return false;
    if (is_superseded && is_superseded(folder / name)) return true;
    // A PDF holds the time of its making. Its script and its data tell whether it is the same figure.
    const Manifest::Entry* const now = manifest_.latest(name);
    return now != nullptr && (now->digest == old->digest || name.ends_with(".pdf")) &&
           manifest_.unedited(name) != nullptr;
  };
  return std::ranges::all_of(names, is_needless) &&
         std::ranges::all_of(names, [&](const std::string& name) { return there.unedited(name) != nullptr; });
}

void OutputFolder::drop_copies(const std::function<bool(const Path&)>& is_superseded) {
  for (const std::string& name : names_in(path_)) {
    const Path folder = path_ / name;
    if (!name.starts_with(aside_name) ||
        name.find_first_not_of("-0123456789", aside_name.size()) < name.size() || !has_manifest(folder) ||
        !is_copy(folder, is_superseded))
      continue;
    fs::remove_all(folder);
    if (folder == aside_) aside_.clear();
    tell_(fmt::format("Removed {}, since {} now has all that it held", folder.string(), path_.string()));
  }
}

void remove_if_empty(const Path& folder) {
  if (names_in(folder).empty()) fs::remove_all(folder);
}

Path unused_name(const Path& folder, const std::string& stem) {
  int number = 1;
  while (is_taken(folder / fmt::format("{}-{}", stem, number))) ++number;
  return folder / fmt::format("{}-{}", stem, number);
}

}  // namespace fluxlab::detail
