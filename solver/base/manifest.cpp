#include "solver/base/manifest.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <iomanip>
#include <sstream>

#include "solver/base/digest.hpp"

namespace fluxlab::detail {
namespace {

std::string line_for(const std::string& name, const Manifest::Entry& entry) {
  std::ostringstream line;
  line << entry.digest << ' ' << std::quoted(entry.owner) << ' ' << std::quoted(name) << '\n';
  return line.str();
}

}  // namespace

Manifest::Manifest(const Path& folder)
    : folder_(absolute(folder)),
      descriptor_(open((folder / file_name).c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666)) {
  if (descriptor_ < 0)
    throw InputError(fmt::format("cannot write {}: {}", (folder / file_name).string(), std::strerror(errno)));
}

Manifest::~Manifest() {
  if (is_changed_) rewrite();
  close(descriptor_);
}

Manifest::Lock Manifest::lock(bool wait) {
  Lock result = Lock::taken;
  if (lockf(descriptor_, wait ? F_LOCK : F_TLOCK, 0) != 0) {
    if (errno == EAGAIN || errno == EACCES || errno == EINTR || errno == EDEADLK) return Lock::busy;
    result = Lock::not_offered;
  }
  // Closing any other descriptor of the file would end the lock, so this one does the reading too.
  std::string text(std::max<off_t>(0, lseek(descriptor_, 0, SEEK_END)), ' ');
  text.resize(std::max<ssize_t>(0, pread(descriptor_, text.data(), text.size(), 0)));
  std::istringstream lines(text);
  std::string name;
  for (Entry entry; lines >> entry.digest >> std::quoted(entry.owner) >> std::quoted(name);) {
    if (Path(name).filename() == name && is_present(folder_ / name)) entries_[name].push_back(entry);
  }
  return result;
}

const Manifest::Entry* Manifest::unedited(const std::string& name) const {
  if (!entries_.contains(name)) return nullptr;
  const std::vector<Entry>& known = entries_.at(name);
  const auto found = std::ranges::find(known, digest_of_file(folder_ / name).value_or(""), &Entry::digest);
  return found != known.end() ? &*found : nullptr;
}

const Manifest::Entry* Manifest::latest(const std::string& name) const {
  return entries_.contains(name) ? &entries_.at(name).back() : nullptr;
}

std::vector<std::string> Manifest::names_of(const std::string& owner) const {
  std::vector<std::string> names;
  for (const auto& [name, known] : entries_) {
    if (known.back().owner == owner) names.push_back(name);
  }
  return names;
}

// A failed write here loses nothing: a file that is not listed counts as the user's, and is kept.
void Manifest::add(const std::string& name, const Entry& entry) {
  if (!is_changed_) rewrite();  // A kill may have left half a line.
  is_changed_ = true;
  entries_[name].push_back(entry);
  const std::string line = line_for(name, entry);
  [[maybe_unused]] const ssize_t written = ::write(descriptor_, line.data(), line.size());
}

void Manifest::rewrite() {
  std::string text;
  for (const auto& [name, known] : entries_) {
    for (const Entry& entry : known) text += line_for(name, entry);
  }
  lseek(descriptor_, 0, SEEK_SET);
  const ssize_t written = ::write(descriptor_, text.data(), text.size());
  [[maybe_unused]] const int failed = ftruncate(descriptor_, std::max<ssize_t>(0, written));
}

}  // namespace fluxlab::detail
