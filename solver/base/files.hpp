#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

namespace fluxlab::detail {

using Path = std::filesystem::path;

/// Throws InputError if the file cannot be read, or has more than `limit` bytes.
std::string read_file(const Path& path, std::size_t limit);

/// A file that is written under a temporary name, and takes its own only when it is whole.
class PendingFile {
 public:
  explicit PendingFile(Path target);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  static Path temporary_for(const Path& target) { return target.string() + ".part"; }
  [[nodiscard]] const Path& temporary() const { return temporary_; }
  /// Claims disk space for the file's present length, so that filling it in cannot fail for want of room.
  void reserve() const;
  void commit();
  /// Throws RunError, with the system's reason.
  [[noreturn]] void fail(int error_number) const;

 private:
  Path target_;
  Path temporary_;
};

/// These go through a PendingFile, and throw RunError.
void write_file(const Path& path, std::string_view text);
void write_stream(const Path& path, const std::function<void(std::ostream&)>& write);

/// Creates the folder if need be. Throws InputError unless files can be written in it.
void prepare_folder(const Path& folder);

/// Holds a folder against other fluxlab processes. Throws InputError if one has it.
class FolderLock {
 public:
  explicit FolderLock(const Path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_;
};

}  // namespace fluxlab::detail
