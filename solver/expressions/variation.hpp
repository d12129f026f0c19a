// How a problem's data vary between the points at which a run samples them. Samples cannot show a pulse that
// falls between them, but bounds on an expression can.
#pragma once

#include <array>
#include <functional>
#include <optional>

namespace fluxlab::detail {

struct Span {
  double lower = 0;
  double upper = 0;

  [[nodiscard]] double width() const { return upper - lower; }
  [[nodiscard]] double middle() const { return (lower + upper) / 2; }
};

struct Region {
  /// x, y and t. Without a span, a coordinate is held at some unknown value.
  std::array<std::optional<Span>, 3> spans = {};
  /// How far the argument of a function such as exp may change, for the function to count as smooth.
  double resolution = 1;
};

/// `rough` means a jump, a kink, or a feature that a few samples would not show.
enum class Variation { none, smooth, rough };

/// A Riemann problem's solution never comes back to a state, so any wave between two samples makes them
/// differ.
inline bool fan_hides_nothing(const Region& /*region*/) { return true; }

using VariationOver = std::function<Variation(const Region&)>;

}  // namespace fluxlab::detail
