// The names of the guards: parts that change a scheme where it would go wrong. See docs/what-really-runs.md.
#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <vector>

namespace fluxlab {

enum class Guard { positivity, cold, entropy };

inline constexpr std::array every_guard = {Guard::positivity, Guard::cold, Guard::entropy};

const std::vector<std::string>& guard_names();
const std::string& name_of(Guard guard);
/// Throws InputError.
Guard guard_named(const std::string& name);

/// A set of guards.
class Guards {
 public:
  Guards() = default;
  Guards(std::initializer_list<Guard> guards) {
    for (const Guard guard : guards) bits_ |= bit(guard);
  }

  [[nodiscard]] bool contains(Guard guard) const { return (bits_ & bit(guard)) != 0; }
  [[nodiscard]] bool empty() const { return bits_ == 0; }
  [[nodiscard]] Guards with(Guards more) const {
    more.bits_ |= bits_;
    return more;
  }
  [[nodiscard]] Guards without(Guards fewer) const {
    fewer.bits_ = bits_ & ~fewer.bits_;
    return fewer;
  }
  [[nodiscard]] std::vector<std::string> names() const;
  bool operator==(const Guards&) const = default;

 private:
  static unsigned bit(Guard guard) { return 1U << static_cast<unsigned>(guard); }

  unsigned bits_ = 0;
};

}  // namespace fluxlab
