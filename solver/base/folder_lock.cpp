// Each contender leaves a marker file in the folder, then looks for others' markers. Of two at once, at least
// one sees the other and withdraws. A marker names its owner, so one that a killed process left is safe to
// remove.
#include "solver/base/folder_lock.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <future>
#include <optional>
#include <random>
#include <thread>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"

namespace fluxlab::detail {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view marker_prefix = ".lock-";
/// A process on another machine is known to live only by touching its marker.
constexpr std::chrono::seconds touch_interval(10);
constexpr std::chrono::seconds longest_silence(120);
/// Two contenders can both withdraw, so one refusal proves nothing.
constexpr int refusals_before_busy = 5;

std::string machine_name() {
  std::array<char, 256> buffer{};
  gethostname(buffer.data(), buffer.size() - 1);
  std::string name = std::string(buffer.data()).substr(0, 64);
  std::ranges::replace(name, '/', '_');
  return name;
}

}  // namespace

std::string process_tag() { return fmt::format("{}-{}", machine_name(), getpid()); }

class FolderLock::Attempt {
 public:
  explicit Attempt(const Path& folder)
      : folder_(fs::absolute(folder)), descriptor_(open(folder.c_str(), O_RDONLY | O_CLOEXEC)) {}
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;

  ~Attempt() {
    released_.set_value();
    if (toucher_.joinable()) toucher_.join();
    if (!marker_.empty()) unlink(marker_.c_str());
    if (descriptor_ >= 0) close(descriptor_);
  }

  /// Takes the folder, or returns what is known of the process that has it.
  std::optional<std::string> take() {
    has_flock_ = flock(descriptor_, LOCK_EX | LOCK_NB) == 0;
    if (!has_flock_ && errno == EWOULDBLOCK) return "";
    marker_ = folder_ / (std::string(marker_prefix) + process_tag());
    if (!std::ofstream(marker_))
      throw RunError(fmt::format("cannot write in {}: {}", folder_.string(), std::strerror(errno)));
    for (const auto& entry : fs::directory_iterator(folder_)) {
      const std::string name = entry.path().filename().string();
      if (!name.starts_with(marker_prefix) || entry.path() == marker_) continue;
      if (owner_lives(entry.path())) return fmt::format(" (if there is none, delete {} there)", name);
      unlink(entry.path().c_str());
    }
    toucher_ = std::thread([marker = marker_, released = released_.get_future()] {
      while (released.wait_for(touch_interval) == std::future_status::timeout)
        utimensat(AT_FDCWD, marker.c_str(), nullptr, 0);
    });
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool owner_lives(const Path& marker) const {
    const std::string tag = marker.filename().string().substr(marker_prefix.size());
    const std::size_t dash = tag.rfind('-');
    if (tag.substr(0, dash) == machine_name()) {
      const auto process =
          static_cast<pid_t>(std::clamp(parse_number(tag.substr(dash + 1)).value_or(0), 0.0, 2e9));
      return !has_flock_ && process > 0 && (kill(process, 0) == 0 || errno == EPERM);
    }
    // Both times are the file server's, so the machines' clocks need not agree.
    std::error_code gone;
    const auto touched = fs::last_write_time(marker, gone);
    return !gone && fs::last_write_time(marker_) - touched < longest_silence;
  }

  Path folder_;
  int descriptor_;
  bool has_flock_ = false;
  Path marker_;
  std::promise<void> released_;
  std::thread toucher_;
};

FolderLock::FolderLock(const Path& folder, const OnWait& on_wait) {
  std::minstd_rand random(std::hash<std::string>()(process_tag()));
  for (std::int64_t refusals = 1;; ++refusals) {
    attempt_ = std::make_unique<Attempt>(folder);
    const auto holder = attempt_->take();
    if (!holder) return;
    attempt_.reset();
    if (refusals == refusals_before_busy) {
      const std::string reason = fmt::format("another fluxlab is writing in {}{}", folder.string(), *holder);
      if (!on_wait) throw InputError(reason);
      on_wait(reason);
    }
    const int longest_pause = static_cast<int>(std::min<std::int64_t>(20 * refusals, 2000));
    std::this_thread::sleep_for(
        std::chrono::milliseconds(std::uniform_int_distribution(1, longest_pause)(random)));
  }
}

FolderLock::~FolderLock() = default;

}  // namespace fluxlab::detail
