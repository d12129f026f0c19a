#pragma once

#include <memory>

#include "solver/base/files.hpp"

namespace fluxlab::verification {

/// A file's content. It is mapped into memory, so that a reader can refuse a large file by its header without
/// reading the rest. A pipe is read whole.
class FileBytes {
 public:
  /// Throws InputError if it cannot be read, or has more than `limit` bytes.
  FileBytes(const detail::Path& path, std::size_t limit);

  [[nodiscard]] std::string_view view() const { return {start_.get(), size_}; }

 private:
  std::shared_ptr<const char> start_;
  std::size_t size_ = 0;
};

}  // namespace fluxlab::verification
