#pragma once

#include <algorithm>
#include <string_view>

namespace fluxlab::verification {

/// Takes a file apart from its start, by words, lines or bytes. Each gives less, or nothing, at the end.
class Words {
 public:
  explicit Words(std::string_view text) : rest_(text) {}

  std::string_view bytes(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view word() {
    bytes(rest_.find_first_not_of(blanks));
    return bytes(rest_.find_first_of(blanks));
  }

  /// What is left of this one. Its end is passed over.
  std::string_view line() {
    const std::string_view taken = bytes(rest_.find('\n'));
    bytes(1);
    return taken;
  }

  [[nodiscard]] bool at_end() const { return rest_.empty(); }

 private:
  static constexpr std::string_view blanks = " \t\r\n";
  std::string_view rest_;
};

}  // namespace fluxlab::verification
