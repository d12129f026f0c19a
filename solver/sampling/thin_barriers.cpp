#include "solver/sampling/thin_barriers.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/expressions/row_program.hpp"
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
/// Of a ridge, in its thicknesses. A shorter one is a hill, round which the water flows anyway.
constexpr double least_half_length = 1.5;
constexpr std::int64_t most_cells_suggested = 30'000'000;

/// A narrow maximum along a line.
struct Crest {
  double place;
  double height;
  double prominence;
  Span feet;         ///< The nearest of the lowest places on each side.
  double thickness;  ///< At half the prominence.
};

double bed_at(const Setup& setup, std::array<double, 2> place) {
  return setup.fields(place, 0)[setup.equation.bed().value_or(0)];
}

/// The height of the bed, or of the obstacle as 0 or 1, along one line of the domain.
struct Transect {
  struct Sample {
    double place;
    double height;
  };

  const Setup& setup;
  bool of_solid;
  Axis axis;
  int direction;
  double across;
  const RowProgram* program = of_solid ? program_of_solid(setup) : setup.fields.program.get();
  double finest = axis.length() / (setup.mesh.dimensions == 1 ? 32768 : 2048);
  int closer_looks = 1000;
  std::vector<Sample> samples = {};

  [[nodiscard]] std::array<double, 2> point(double s) const {
    return direction == 0 ? std::array{s, across} : std::array{across, s};
  }

  std::vector<Crest> crests(Span span, double least_prominence) {
    trace({std::max(span.lower, axis.lower), std::min(span.upper, axis.upper)});
    std::vector<Crest> found;
    for (int first = 1, last = 1; first + 1 < std::ssize(samples); first = ++last) {
      const double top = samples[first].height;
      while (last + 2 < std::ssize(samples) && samples[last + 1].height == top) ++last;
      if (top <= samples[first - 1].height || top <= samples[last + 1].height) continue;
      const double place = (samples[first].place + samples[last].place) / 2;
      const std::array feet = {foot(place, first, -1), foot(place, last, 1)};
      const double prominence = top - std::max(feet[0].height, feet[1].height);
      if (prominence <= least_prominence) continue;
      const auto flank = [&](int side) { return crossing(place, feet[side].place, top - prominence / 2); };
      found.push_back({place, top, prominence, {feet[0].place, feet[1].place}, flank(1) - flank(0)});
    }
    return found;
  }

  [[nodiscard]] Sample at(double s) const {
    const auto [x, y] = point(s);
    return {s, of_solid ? (setup.solid(x, y) ? 1.0 : 0.0) : bed_at(setup, {x, y})};
  }

  /// Bounds spare the smooth parts, and lead to features far thinner than `finest`.
  void trace(Span span) {  // NOLINT(misc-no-recursion): each call halves the span
    Region region{{Span{across, across}, Span{across, across}, Span()}, 0.5};
    region.spans[direction] = span;
    if (program != nullptr && program->is_surely_smooth(region)) {
      const int count = of_solid ? 1 : 4;
      for (int k = 0; k < count; ++k) samples.push_back(at(span.lower + (k + 0.5) / count * span.width()));
    } else if (span.width() <= finest &&
               (program == nullptr || span.width() <= finest / 256 || --closer_looks < 0)) {
      samples.push_back(at(span.middle()));
    } else {
      trace({span.lower, span.middle()});
      trace({span.middle(), span.upper});
    }
  }

  [[nodiscard]] Sample foot(double place, int k, int step) const {
    const double end = std::clamp(place + step * reach * axis.spacing(), axis.lower + finest / 512,
                                  axis.upper - finest / 512);
    Sample lowest = samples[k];
    for (; k >= 0 && k < std::ssize(samples) && step * (end - samples[k].place) > 0; k += step) {
      if (samples[k].height < lowest.height) lowest = samples[k];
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
};

/// The initial water, on a lattice that does not depend on the mesh.
struct Water {
  double depth = 0;         ///< The greatest; if all is dry, the range of the bed.
  double flood = HUGE_VAL;  ///< A level that it will not reach, if nothing adds to it.

  explicit Water(const Setup& setup) {
    Span beds = {HUGE_VAL, -HUGE_VAL};
    double level = -HUGE_VAL;
    for (const auto [x, y] : setup.mesh.lattice(1024, 48)) {
      if (is_solid(setup, x, y)) continue;
      const double h = setup.initial(x, y, 0)[0];
      const double bed = bed_at(setup, {x, y});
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

struct Survey {
  const Setup& setup;
  Mesh mesh;
  Sampling sampling;
  bool of_solid;
  std::optional<Water> water = of_solid ? std::nullopt : std::optional<Water>(setup);

  /// Along rows and columns of cells. An oblique wall is tight if it has a solid cell in each that it
  /// crosses.
  [[nodiscard]] std::string find_loss() const {
    const int most_lines = of_solid && program_of_solid(setup) != nullptr ? 512 : 64;
    for (int direction = 0; direction < mesh.dimensions; ++direction) {
      const Axis& along = mesh.axis(direction);
      const Axis& other = mesh.axis(1 - direction);
      const int lines = std::min(other.cells, most_lines);
      for (int line = 0; line < lines; ++line) {
        const int row = static_cast<int>((line + 0.5) * other.cells / lines);
        Transect transect{setup, of_solid, along, direction, other.centre(row)};
        for (const Crest& crest :
             transect.crests({along.lower, along.upper}, water ? harmless_overflow * water->depth : 0)) {
          if (!is_lost(crest, transect, direction, row) || !goes_on(crest, direction, row)) continue;
          const auto [x, y] = transect.point(crest.place);
          return fmt::format("the {} near x = {:.4g}{} is only {:.3g} thick",
                             of_solid ? "wall of `solid`" : "crest of the bed", x,
                             mesh.dimensions == 2 ? fmt::format(", y = {:.4g}", y) : "", crest.thickness);
        }
      }
    }
    return "";
  }

  [[nodiscard]] bool is_lost(const Crest& crest, const Transect& transect, int direction, int row) const {
    const Axis& axis = mesh.axis(direction);
    const int bed = setup.equation.bed().value_or(0);
    double kept = -HUGE_VAL;
    for (int k = nearest_cell(axis, crest.feet.lower); k <= nearest_cell(axis, crest.feet.upper); ++k) {
      const auto [i, j] = direction == 0 ? std::array{k, row} : std::array{row, k};
      if (is_solid(setup, mesh, i, j)) return false;
      if (water) kept = std::max(kept, sample_fields(setup, mesh, i, j, sampling)[bed]);
    }
    if (!water) return true;
    const double loss = std::min(crest.height, water->flood) - kept;
    if (loss > harmless_loss * water->depth &&
        crest.height - kept > largest_loss_of_prominence * crest.prominence)
      return true;
    const auto level = [&](double s) {
      const auto [x, y] = transect.point(s);
      const double h = is_solid(setup, x, y) ? 0 : setup.initial(x, y, 0)[0];
      return h > 0 ? h + bed_at(setup, {x, y}) : -HUGE_VAL;
    };
    const auto [low, high] = std::minmax({level(crest.feet.lower), level(crest.feet.upper)});
    return high <= crest.height && high > std::max(low, kept) + harmless_overflow * water->depth;
  }

  /// Whether it is much the same at both edges of its row, and a ridge further on too, unlike a hill, a
  /// wedge's tip or a circle's rim.
  [[nodiscard]] bool goes_on(const Crest& crest, int direction, int row) const {
    if (mesh.dimensions == 1) return true;
    const double cell = mesh.axis(direction).spacing();
    const Axis& other = mesh.axis(1 - direction);
    const double distance =
        std::max(0.49 * other.spacing(), of_solid ? 0 : least_half_length * crest.thickness);
    const double shift = cell * distance / (0.49 * other.spacing());
    double taper = 0;
    for (const int side : {-1, 1}) {
      const double margin = 0.01 * other.spacing();
      const double across =
          std::clamp(other.centre(row) + side * distance, other.lower + margin, other.upper - margin);
      Transect beside{setup, of_solid, mesh.axis(direction), direction, across};
      const auto crests = beside.crests({crest.place - shift - 2 * cell, crest.place + shift + 2 * cell},
                                        crest.prominence * 0.8);
      const auto same = std::ranges::min_element(
          crests, {}, [&](const Crest& near) { return std::abs(near.place - crest.place); });
      if (same == crests.end() || std::abs(same->place - crest.place) > shift ||
          std::abs(same->height - crest.height) > 0.1 * crest.prominence ||
          std::abs(same->thickness / crest.thickness - 1) > 0.1)
        return false;
      taper += side * same->thickness;
    }
    return std::abs(taper) <= 0.05 * crest.thickness;
  }
};

std::string find_loss(const Setup& setup, const Mesh& mesh, Sampling sampling) try {
  std::string loss = setup.solid ? Survey{setup, mesh, sampling, true}.find_loss() : "";
  if (loss.empty() && setup.solid && !first_cell(setup, mesh, true))
    loss = "`solid` holds at no cell's centre";
  if (loss.empty() && setup.fields && setup.equation.bed())
    loss = Survey{setup, mesh, sampling, false}.find_loss();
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
