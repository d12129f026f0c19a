#pragma once

#include <memory>

#include "solver/base/files.hpp"

namespace fluxlab::detail {

/// Holds a folder against other fluxlab processes, also where `flock` fails or does not reach other machines.
class FolderLock {
 public:
  using OnWait = std::function<void(const std::string& reason)>;

  /// If another process has the folder, this calls `on_wait` once and waits; without one it throws
  /// InputError.
  explicit FolderLock(const Path& folder, const OnWait& on_wait = {});
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  class Attempt;
  std::unique_ptr<Attempt> attempt_;
};

/// The machine's name and this process's number, fit for a file's name.
std::string process_tag();

}  // namespace fluxlab::detail
