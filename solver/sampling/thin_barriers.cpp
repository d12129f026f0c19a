#include "solver/sampling/thin_barriers.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/expressions/row_program.hpp"
#include "solver/sampling/field_sampling.hpp"
#include "solver/sampling/solid_condition.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// In cells, on each side of a crest. What is wider than this has a cell to itself.
constexpr double reach = 1.5;
/// A resolved crest loses at most 0.15 of its prominence within that reach.
constexpr double largest_loss_of_prominence = 0.25;
/// Of the depth: for any crest, and for one that should keep back water which now stands above its cells.
constexpr double harmless_loss = 0.05;
constexpr double harmless_overflow = 0.01;
constexpr std::int64_t most_cells_suggested = 30'000'000;

/// A narrow maximum along a line.
struct Crest {
  double place;
  double height;
  double prominence;
  Span feet;         ///< The nearest of the lowest places on each side.
  double thickness;  ///< At half the prominence.
};

/// The height of the bed, or of the obstacle as 0 or 1, along one line of the domain.
class Transect {
 public:
  Transect(const Setup& setup, bool of_solid, const Mesh& mesh, int direction, double across)
      : setup_(setup),
        of_solid_(of_solid),
        program_(of_solid ? program_of_solid(setup) : setup.fields.program.get()),
        axis_(mesh.axis(direction)),
        direction_(direction),
        across_(across),
        finest_(axis_.length() / (mesh.dimensions == 1 ? 32768 : 2048)) {}

  [[nodiscard]] std::array<double, 2> point(double s) const {
    return direction_ == 0 ? std::array{s, across_} : std::array{across_, s};
  }

  std::vector<Crest> crests(Span span, double least_prominence) {
    trace({std::max(span.lower, axis_.lower), std::min(span.upper, axis_.upper)});
    std::vector<Crest> found;
    for (int first = 1, last = 1; first + 1 < std::ssize(samples_); first = ++last) {
      const double top = samples_[first].height;
      while (last + 2 < std::ssize(samples_) && samples_[last + 1].height == top) ++last;
      if (top <= samples_[first - 1].height || top <= samples_[last + 1].height) continue;
      const double place = (samples_[first].place + samples_[last].place) / 2;
      const std::array feet = {foot(place, first, -1), foot(place, last, 1)};
      const double prominence = top - std::max(feet[0].height, feet[1].height);
      if (prominence <= least_prominence) continue;
      const auto flank = [&](int side) { return crossing(place, feet[side].place, top - prominence / 2); };
      found.push_back({place, top, prominence, {feet[0].place, feet[1].place}, flank(1) - flank(0)});
    }
    return found;
  }

 private:
  struct Sample {
    double place;
    double height;
  };

  [[nodiscard]] Sample at(double s) const {
    const auto [x, y] = point(s);
    return {s, of_solid_ ? (setup_.solid(x, y) ? 1.0 : 0.0)
                         : setup_.fields(x, y, 0)[setup_.equation.bed().value_or(0)]};
  }

  /// Bounds spare the smooth parts, and lead to features far thinner than `finest_`.
  void trace(Span span) {  // NOLINT(misc-no-recursion): each call halves the span
    Region region{{Span{across_, across_}, Span{across_, across_}, Span()}, 0.5};
    region.spans[direction_] = span;
    if (program_ != nullptr && program_->is_surely_smooth(region)) {
      const int count = of_solid_ ? 1 : 4;
      for (int k = 0; k < count; ++k) samples_.push_back(at(span.lower + (k + 0.5) / count * span.width()));
    } else if (span.width() <= finest_ &&
               (program_ == nullptr || span.width() <= finest_ / 256 || --closer_looks_ < 0)) {
      samples_.push_back(at(span.middle()));
    } else {
      trace({span.lower, span.middle()});
      trace({span.middle(), span.upper});
    }
  }

  [[nodiscard]] Sample foot(double place, int k, int step) const {
    const double end = std::clamp(place + step * reach * axis_.spacing(), axis_.lower + finest_ / 512,
                                  axis_.upper - finest_ / 512);
    Sample lowest = samples_[k];
    for (; k >= 0 && k < std::ssize(samples_) && step * (end - samples_[k].place) > 0; k += step) {
      if (samples_[k].height < lowest.height) lowest = samples_[k];
    }
    const Sample last = at(end);
    return last.height < lowest.height ? last : lowest;
  }

  [[nodiscard]] double crossing(double above, double below, double height) const {
    for (int halving = 0; halving < 24; ++halving) {
      const double middle = (above + below) / 2;
      (at(middle).height > height ? above : below) = middle;
    }
    return above;
  }

  const Setup& setup_;
  bool of_solid_;
  const RowProgram* program_;
  Axis axis_;
  int direction_;
  double across_;
  double finest_;
  int closer_looks_ = 1000;
  std::vector<Sample> samples_;
};

/// The initial water, on a lattice that does not depend on the mesh.
struct Water {
  double depth = 0;         ///< The greatest; if all is dry, the range of the bed.
  double flood = HUGE_VAL;  ///< A level that it will not reach, if nothing adds to it.

  explicit Water(const Setup& setup) {
    const Mesh lattice = setup.mesh.with_cells(setup.mesh.dimensions == 2 ? Cells{48, 48} : Cells{1024});
    Span beds = {HUGE_VAL, -HUGE_VAL};
    double level = -HUGE_VAL;
    for (int k = 0; k < lattice.cell_count(); ++k) {
      const double x = lattice.x.centre(k % lattice.x.cells);
      const double y = lattice.y.centre(k / lattice.x.cells);
      if (is_solid(setup, x, y)) continue;
      const double h = setup.initial(x, y, 0)[0];
      const double bed = setup.fields(x, y, 0)[setup.equation.bed().value_or(0)];
      beds = {std::min(beds.lower, bed), std::max(beds.upper, bed)};
      depth = std::max(depth, h);
      if (h > 0) level = std::max(level, h + bed);
    }
    const auto gives = [](const Side& side) {
      return std::ranges::any_of(side, [](const BoundaryCondition& part) { return part.state != nullptr; });
    };
    if (depth > 0 && !setup.source && std::ranges::none_of(setup.sides, gives)) flood = level + depth;
    if (depth == 0) depth = beds.width();
  }
};

class Survey {
 public:
  Survey(const Setup& setup, const Mesh& mesh, Sampling sampling, bool of_solid)
      : setup_(setup), mesh_(mesh), sampling_(sampling), of_solid_(of_solid) {
    if (!of_solid) water_.emplace(setup);
  }

  /// Along rows and columns of cells. An oblique wall is tight if it has a solid cell in each that it
  /// crosses.
  [[nodiscard]] std::string find_loss() const {
    const int most_lines = of_solid_ && program_of_solid(setup_) != nullptr ? 512 : 64;
    for (int direction = 0; direction < mesh_.dimensions; ++direction) {
      const Axis& along = mesh_.axis(direction);
      const Axis& other = mesh_.axis(1 - direction);
      const int lines = std::min(other.cells, most_lines);
      for (int line = 0; line < lines; ++line) {
        const int row = static_cast<int>((line + 0.5) * other.cells / lines);
        Transect transect(setup_, of_solid_, mesh_, direction, other.centre(row));
        for (const Crest& crest :
             transect.crests({along.lower, along.upper}, water_ ? harmless_overflow * water_->depth : 0)) {
          if (!is_lost(crest, transect, direction, row) || !goes_on(crest, direction, row)) continue;
          const auto [x, y] = transect.point(crest.place);
          return fmt::format("the {} near x = {:.4g}{} is only {:.3g} thick",
                             of_solid_ ? "wall of `solid`" : "crest of the bed", x,
                             mesh_.dimensions == 2 ? fmt::format(", y = {:.4g}", y) : "", crest.thickness);
        }
      }
    }
    return "";
  }

 private:
  [[nodiscard]] bool is_lost(const Crest& crest, const Transect& transect, int direction, int row) const {
    const Axis& axis = mesh_.axis(direction);
    double kept = -HUGE_VAL;
    for (int k = nearest_cell(axis, crest.feet.lower); k <= nearest_cell(axis, crest.feet.upper); ++k) {
      const auto [i, j] = direction == 0 ? std::array{k, row} : std::array{row, k};
      if (is_solid(setup_, mesh_, i, j)) return false;
      if (water_)
        kept =
            std::max(kept, sample_fields(setup_, mesh_, i, j, sampling_)[setup_.equation.bed().value_or(0)]);
    }
    if (!water_) return true;
    const double loss = std::min(crest.height, water_->flood) - kept;
    if (loss > harmless_loss * water_->depth &&
        crest.height - kept > largest_loss_of_prominence * crest.prominence)
      return true;
    const auto level = [&](double s) {
      const auto [x, y] = transect.point(s);
      const double h = is_solid(setup_, x, y) ? 0 : setup_.initial(x, y, 0)[0];
      return h > 0 ? h + setup_.fields(x, y, 0)[setup_.equation.bed().value_or(0)] : -HUGE_VAL;
    };
    const auto [low, high] = std::minmax({level(crest.feet.lower), level(crest.feet.upper)});
    return high <= crest.height && high > std::max(low, kept) + harmless_overflow * water_->depth;
  }

  /// Whether it is much the same at both edges of its row, unlike a hill, a wedge's tip or a circle's rim.
  [[nodiscard]] bool goes_on(const Crest& crest, int direction, int row) const {
    if (mesh_.dimensions == 1) return true;
    const double cell = mesh_.axis(direction).spacing();
    const Axis& other = mesh_.axis(1 - direction);
    double taper = 0;
    for (const int side : {-1, 1}) {
      Transect beside(setup_, of_solid_, mesh_, direction, other.centre(row) + side * 0.49 * other.spacing());
      const auto crests =
          beside.crests({crest.place - 3 * cell, crest.place + 3 * cell}, crest.prominence * 0.8);
      const auto same = std::ranges::min_element(
          crests, {}, [&](const Crest& near) { return std::abs(near.place - crest.place); });
      if (same == crests.end() || std::abs(same->place - crest.place) > cell ||
          std::abs(same->height - crest.height) > 0.1 * crest.prominence ||
          std::abs(same->thickness / crest.thickness - 1) > 0.1)
        return false;
      taper += side * same->thickness;
    }
    return std::abs(taper) <= 0.05 * crest.thickness;
  }

  const Setup& setup_;
  Mesh mesh_;
  Sampling sampling_;
  bool of_solid_;
  std::optional<Water> water_;
};

std::string find_loss(const Setup& setup, const Mesh& mesh, Sampling sampling) try {
  std::string loss = setup.solid ? Survey(setup, mesh, sampling, true).find_loss() : "";
  if (loss.empty() && setup.solid && !first_solid_cell(setup, mesh))
    loss = "`solid` holds at no cell's centre";
  if (loss.empty() && setup.fields && setup.equation.bed())
    loss = Survey(setup, mesh, sampling, false).find_loss();
  return loss;
} catch (const InputError&) {
  return "";  // The run reports it if its own mesh meets it.
}

}  // namespace

void require_barriers(const Setup& setup, const Settings& settings) {
  if (!setup.solid && !setup.fields) return;
  const Mesh mesh = settings.mesh(setup);
  const Sampling sampling = settings.resolved(setup).sampling;
  const std::string loss = find_loss(setup, mesh, sampling);
  if (loss.empty()) return;
  const std::string fault =
      fmt::format("{}, so a mesh of {} cells would let the flow through", loss, mesh.label());
  for (int factor = 2;
       std::pow(factor, mesh.dimensions) * static_cast<double>(mesh.cell_count()) <= most_cells_suggested;
       factor += std::max(1, factor / 3)) {
    const Mesh finer =
        mesh.with_cells({factor * mesh.x.cells, mesh.dimensions == 2 ? factor * mesh.y.cells : 1});
    if (find_loss(setup, finer, sampling).empty())
      throw InputError(fmt::format("{}. {} cells would do, and `--sampling centres` takes a mesh as it is",
                                   fault, finer.label()));
  }
  throw InputError(fault +
                   ". No mesh of a usual size would do: make it thicker, and see that it lies in the domain");
}

}  // namespace fluxlab::detail
