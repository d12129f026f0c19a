#include "solver/base/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cstring>
#include <fstream>

#include "solver/base/errors.hpp"

namespace fluxlab::detail {

std::string read_file(const Path& path, std::size_t limit) {
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  std::array<char, 1 << 16> chunk{};
  while (file && bytes.size() <= limit) {
    file.read(chunk.data(), chunk.size());
    bytes.append(chunk.data(), file.gcount());
  }
  if (bytes.size() > limit)
    throw InputError(fmt::format("{} is larger than the limit of {} MiB", path.string(), limit >> 20));
  if (!file.eof()) throw InputError(fmt::format("cannot read {}: {}", path.string(), std::strerror(errno)));
  return bytes;
}

PendingFile::PendingFile(Path target) : target_(std::move(target)), temporary_(temporary_for(target_)) {}

PendingFile::~PendingFile() { unlink(temporary_.c_str()); }

void PendingFile::fail(int error_number) const {
  throw RunError(fmt::format("cannot write {}: {}", target_.string(),
                             std::strerror(error_number != 0 ? error_number : EIO)));
}

void PendingFile::reserve() const {
  const int descriptor = open(temporary_.c_str(), O_RDWR | O_CLOEXEC);
  if (descriptor < 0) fail(errno);
  const int error = posix_fallocate(descriptor, 0, lseek(descriptor, 0, SEEK_END));
  close(descriptor);
  if (error == ENOSPC || error == EDQUOT || error == EFBIG)
    fail(error);  // Other errors mean it is not offered.
}

void PendingFile::commit() {
  const int descriptor = open(temporary_.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) fail(errno);
  const int error = fsync(descriptor) == 0 ? 0 : errno;
  close(descriptor);
  if (error != 0) fail(error);
  if (rename(temporary_.c_str(), target_.c_str()) != 0) fail(errno);
}

void write_stream(const Path& path, const std::function<void(std::ostream&)>& write) {
  PendingFile pending(path);
  std::ofstream file(pending.temporary(), std::ios::binary);
  if (file) write(file);
  file.close();
  if (!file) pending.fail(errno);
  pending.commit();
}

void write_file(const Path& path, std::string_view text) {
  write_stream(path, [&](std::ostream& file) { file << text; });
}

void prepare_folder(const Path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  std::string probe = (folder / ".probe-XXXXXX").string();
  const int descriptor = error ? -1 : mkstemp(probe.data());
  if (descriptor < 0) {
    throw InputError(fmt::format("cannot write in the folder {}: {}. Choose another with --out",
                                 folder.string(), error ? error.message() : std::strerror(errno)));
  }
  close(descriptor);
  unlink(probe.c_str());
}

FolderLock::FolderLock(const Path& folder) : descriptor_(open(folder.c_str(), O_RDONLY | O_CLOEXEC)) {
  // Some network file systems have no locks; only a lock that is really held is a reason to stop.
  if (descriptor_ >= 0 && flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw InputError(fmt::format("another fluxlab is writing in {}", folder.string()));
  }
}

FolderLock::~FolderLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

}  // namespace fluxlab::detail
