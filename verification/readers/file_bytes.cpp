#include "verification/readers/file_bytes.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

namespace fluxlab::verification {

FileBytes::FileBytes(const detail::Path& path, std::size_t limit) {
  std::error_code no_size;
  size_ = file_size(path, no_size);
  if (!no_size) {
    if (size_ > limit)
      throw InputError(fmt::format("{} is larger than the limit of {} MiB", path.string(), limit >> 20));
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    void* const start = mmap(nullptr, size_, PROT_READ, MAP_PRIVATE, descriptor, 0);
    close(descriptor);
    if (start != MAP_FAILED) {
      start_ = {static_cast<char*>(start), [size = size_](char* mapped) { munmap(mapped, size); }};
      return;
    }
  }
  const auto bytes = std::make_shared<std::string>(detail::read_file(path, limit));
  start_ = {bytes, bytes->data()};
  size_ = bytes->size();
}

}  // namespace fluxlab::verification
