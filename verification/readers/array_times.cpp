#include "verification/readers/array_times.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fluxlab::verification {
namespace {

/// The axis of a part that runs over these times: by its name, or else by its length.
std::optional<std::size_t> time_axis(const ArrayPart& part, const StoredArray& times, int dimensions) {
  const StoredArray& array = *part.array;
  if (!array.axes.empty() && times.axes.size() == 1) {
    const auto named = std::ranges::find(array.axes, times.axes[0]);
    return named == array.axes.end() ? std::nullopt : std::optional<std::size_t>(named - array.axes.begin());
  }
  std::vector<std::size_t> fitting;
  for (std::size_t axis = 0; axis < array.shape.size(); ++axis) {
    if (array.shape[axis] != size_of(times.shape)) continue;
    if (part.index[axis]) return axis;
    fitting.push_back(axis);
  }
  const bool is_spare = fitting.size() == 1 && std::ssize(part.open_axes()) > dimensions;
  return is_spare ? std::optional(fitting[0]) : std::nullopt;
}

class FrameFinder {
 public:
  FrameFinder(std::vector<ArrayPart>& parts, const Setup& setup, const FileReading& reading, Listing& listing)
      : parts_(parts), setup_(setup), reading_(reading), listing_(listing) {}

  /// What an array with the name of a time says.
  std::optional<TimeClaim> claim_of(const StoredArray& array, TimeClaim::Kind kind) {
    std::vector<WrittenNumber> times;
    for (const double t : array.read()) times.push_back({t, 17, -99});
    const std::string place = fmt::format("its '{}'", array.path);
    if (!std::isfinite(times[0].value)) listing_.refuse(fmt::format("{} is not a number", place));
    if (const auto frame = times.size() > 1 ? frame_among(times, array) : std::nullopt)
      return TimeClaim{times[*frame], kind, place};
    const auto differs = [&](const WrittenNumber& t) { return t.value != times[0].value; };
    if (std::ranges::none_of(times, differs)) return TimeClaim{times[0], kind, place};
    // These may be the times of all steps, or of some other output, or no times at all.
    if (!std::ranges::is_sorted(times, {}, &WrittenNumber::value)) return std::nullopt;
    return TimeClaim{times.back(), TimeClaim::Kind::unexplained, "the end of " + place};
  }

 private:
  std::optional<std::size_t> frame_among(const std::vector<WrittenNumber>& times, const StoredArray& array) {
    std::vector<std::pair<ArrayPart*, std::size_t>> framed;
    std::optional<std::size_t> frame;
    for (ArrayPart& part : parts_) {
      const auto axis = time_axis(part, array, setup_.mesh.dimensions);
      if (!axis) continue;
      const auto own = part.index[*axis];
      if (own && frame && own != frame) {
        // Parts of one array that differ along this axis are its variables.
        if (array.axes.empty() && part.array == framed.back().first->array) return std::nullopt;
        listing_.refuse(fmt::format("--columns names frames of different times, {} and {}",
                                    times[*frame].value, times[*own].value));
      }
      if (own) frame = own;
      framed.emplace_back(&part, *axis);
    }
    if (framed.empty()) return std::nullopt;
    if (!frame) frame = choose_frame(times, setup_, reading_, listing_);
    for (const auto& [part, axis] : framed) part->index[axis] = frame;
    return frame;
  }

  std::vector<ArrayPart>& parts_;
  const Setup& setup_;
  const FileReading& reading_;
  Listing& listing_;
};

}  // namespace

void settle_frame(std::vector<ArrayPart>& parts, const std::vector<StoredArray>& arrays, const Setup& setup,
                  const FileReading& reading, Listing& listing) {
  FrameFinder finder(parts, setup, reading, listing);
  // Of two claims of one kind, that in the innermost group around the chosen arrays counts.
  std::pair<TimeClaim::Kind, std::size_t> best{};
  for (const StoredArray& array : arrays) {
    const std::string group = array.path.substr(0, array.path.rfind('/') + 1);
    const auto kind = time_named(array.path.substr(group.size()));
    const std::size_t size = size_of(array.shape);
    if (!kind || size == 0 || size > most_values || !array.holds_numbers) continue;
    const auto claim = finder.claim_of(array, *kind);
    if (!claim) continue;
    const auto is_inside = [&](const ArrayPart& part) { return (part.array->path + "/").starts_with(group); };
    const std::pair rank(claim->kind, std::ranges::any_of(parts, is_inside) ? group.size() + 1 : 0);
    if (rank > best) listing.time_claims.clear();
    best = std::max(best, rank);
    if (rank == best) listing.time_claims.push_back(*claim);
  }
}

}  // namespace fluxlab::verification
