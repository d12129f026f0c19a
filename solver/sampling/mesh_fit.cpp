#include "solver/sampling/mesh_fit.hpp"

#include <algorithm>
#include <cstdint>

#include "solver/base/errors.hpp"
#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

constexpr std::int64_t most_cells_visited = 500'000;
/// After so many values of the data, as noise would take, the quadrature stops closing in on jumps.
constexpr std::int64_t most_evaluations = 3'000'000;
/// Relative to a variable's mean departure from its mean: a block that is off by less holds no feature.
constexpr double slight = 1e-3;
/// Relative to the state. It stands in for the departure of a constant variable, whose errors are rounding.
constexpr double least_departure = 1e-8;

/// About a panel of the quadrature, or one cell if that is larger.
struct Block {
  Range columns;
  Range rows;
  double share;  ///< Of the domain.
  Unknowns average;
};

class Survey {
 public:
  Survey(const Setup& setup, const Mesh& mesh) : setup_(&setup), mesh_(mesh), size_(setup.equation.size()) {
    if (const auto fluid = setup.solid ? first_fluid_cell(setup, mesh) : std::nullopt)
      filler_ = setup.initial(mesh.x.centre((*fluid)[0]), mesh.y.centre((*fluid)[1]), 0);
    average_blocks();
    for (const Block& block : blocks_) {
      for (int c = 0; c < size_; ++c) mean_[c] += block.share * block.average[c];
    }
    for (const Block& block : blocks_) {
      const Unknowns scales = setup.equation.natural_scales(block.average);
      for (int c = 0; c < size_; ++c)
        departure_[c] += block.share * (std::abs(block.average[c] - mean_[c]) + least_departure * scales[c]);
    }
  }

  [[nodiscard]] MeshFit fit() const {
    std::vector<Unknowns> errors(blocks_.size());
    std::ranges::transform(blocks_, errors.begin(), [&](const Block& block) { return error_of(block); });
    MeshFit worst;
    double gap = 0;
    for (int c = 0; c < size_; ++c) {
      const MeshFit own = fit_of(c, errors);
      gap = std::max(gap, own.gap);
      if (std::pair(own.misses_extremum, own.gap) > std::pair(worst.misses_extremum, worst.gap)) worst = own;
    }
    worst.gap = gap;
    const double of_filler = filler_total(worst.component);
    worst.true_total -= of_filler;
    worst.sampled_total -= of_filler;
    return worst;
  }

 private:
  /// Solid cells hold one state of the fluid, which their centres show without error.
  [[nodiscard]] Unknowns initial(double x, double y) const {
    if (!setup_->solid) return setup_->initial(x, y, 0);
    const std::array centre = {mesh_.x.centre(nearest_cell(mesh_.x, x)),
                               mesh_.y.centre(nearest_cell(mesh_.y, y))};
    return setup_->solid(centre[0], centre[1]) ? filler_
                                               : within_fluid(*setup_, setup_->initial, centre)(x, y, 0);
  }

  [[nodiscard]] double filler_total(int c) const {
    double cells = 0;
    for (int j = 0; j < mesh_.y.cells && setup_->solid; ++j) {
      for (int i = 0; i < mesh_.x.cells; ++i) cells += is_solid(*setup_, mesh_, i, j) ? 1 : 0;
    }
    return cells > 0 ? cells * mesh_.cell_volume() * setup_->equation.to_conserved(filler_)[c] : 0;
  }

  void average_blocks() {
    const int panels = least_panels(mesh_.dimensions);
    const Cells count = {std::min(mesh_.x.cells, panels), std::min(mesh_.y.cells, panels)};
    // Cut along a short side too, so that every block is about one panel.
    const Cells parts = {(panels + count.x / 2) / count.x,
                         mesh_.dimensions == 2 ? (panels + count.y / 2) / count.y : 1};
    const Mesh cut = mesh_.with_cells({parts.x * mesh_.x.cells, parts.y * mesh_.y.cells});
    std::int64_t evaluations = 0;
    StateFunction counted = [&](double x, double y, double /*t*/) {
      ++evaluations;
      return initial(x, y);
    };
    if (!setup_->solid && parts.x * parts.y > 1) counted.hides_nothing_in = setup_->initial.hides_nothing_in;
    for (int b = 0; b < count.x * count.y; ++b) {
      Block block{Range{0, mesh_.x.cells}.part(b % count.x, count.x),
                  Range{0, mesh_.y.cells}.part(b / count.x, count.y),
                  0,
                  {}};
      block.share = cells_in(block) / static_cast<double>(mesh_.cell_count());
      const Range columns = {parts.x * block.columns.begin, parts.x * block.columns.end};
      const Range rows = {parts.y * block.rows.begin, parts.y * block.rows.end};
      const auto plain = evaluations < most_evaluations
                             ? plain_average(setup_->equation, counted, cut, columns, rows, 0)
                             : std::nullopt;
      block.average = plain.value_or(Unknowns());
      for (int p = 0; p < parts.x * parts.y && !plain; ++p) {
        const Unknowns part = panel_average(
            setup_->equation, counted, cut, columns.part(p % parts.x, parts.x),
            rows.part(p / parts.x, parts.y), 0, evaluations < most_evaluations ? most_halvings : 0);
        for (int c = 0; c < size_; ++c) block.average[c] += (part[c] - block.average[c]) / (p + 1);
      }
      blocks_.push_back(block);
    }
  }

  static double cells_in(const Block& block) { return 1.0 * block.columns.size() * block.rows.size(); }

  [[nodiscard]] std::array<double, 2> middle(Range columns, Range rows) const {
    const auto of = [](const Axis& axis, Range cells) {
      return (axis.centre(cells.begin) + axis.centre(cells.end - 1)) / 2;
    };
    return {of(mesh_.x, columns), mesh_.dimensions == 2 ? of(mesh_.y, rows) : 0};
  }

  [[nodiscard]] Unknowns at_middle(Range columns, Range rows) const {
    const auto [x, y] = middle(columns, rows);
    return setup_->equation.to_conserved(initial(x, y));
  }

  template <class Visit>
  void for_each_centre(Range columns, Range rows, const Visit& visit) const {
    for (int j = std::max(0, rows.begin); j < std::min(mesh_.y.cells, rows.end); ++j) {
      for (int i = std::max(0, columns.begin); i < std::min(mesh_.x.cells, columns.end); ++i)
        visit(at_middle({i, i + 1}, {j, j + 1}));
    }
  }

  [[nodiscard]] bool is_plain(const Block& block) const {
    const Unknowns centre = at_middle(block.columns, block.rows);
    for (int c = 0; c < size_; ++c) {
      if (std::abs(centre[c] - block.average[c]) > slight * departure_[c]) return false;
    }
    return true;
  }

  /// The mean of the block's centres, less its average.
  [[nodiscard]] Unknowns error_of(const Block& block) const {
    Unknowns error;
    if (mesh_.cell_count() > most_cells_visited && is_plain(block)) return error;
    for_each_centre(block.columns, block.rows, [&](const Unknowns& centre) {
      for (int c = 0; c < size_; ++c) error[c] += (centre[c] - block.average[c]) / cells_in(block);
    });
    return error;
  }

  /// By a cell on each side, or by two on one side at an edge, where a pair of centres may straddle a crest.
  static Range widened(Range cells, const Axis& axis) {
    return {cells.begin - (cells.end == axis.cells ? 2 : 1), cells.end + (cells.begin == 0 ? 2 : 1)};
  }

  /// A resolved extremum takes an average beyond the centres round it by far less than their own range.
  [[nodiscard]] bool hides_extremum(const Block& block, int c) const {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for_each_centre(widened(block.columns, mesh_.x), widened(block.rows, mesh_.y),
                    [&](const Unknowns& centre) {
                      low = std::min(low, centre[c]);
                      high = std::max(high, centre[c]);
                    });
    return std::max(low - block.average[c], block.average[c] - high) > (high - low) / 2;
  }

  [[nodiscard]] MeshFit fit_of(int c, const std::vector<Unknowns>& errors) const {
    MeshFit fit{.component = c};
    double total_error = 0;
    double largest_error = 0;
    for (std::size_t b = 0; b < blocks_.size(); ++b) {
      const Block& block = blocks_[b];
      total_error += block.share * errors[b][c];
      const double error = std::abs(errors[b][c]);
      const bool hides = error > slight * departure_[c] && hides_extremum(block, c);
      if (std::pair(hides, error) <= std::pair(fit.misses_extremum, largest_error)) continue;
      fit.misses_extremum = hides;
      fit.place = middle(block.columns, block.rows);
      largest_error = error;
    }
    const double volume = mesh_.cell_volume() * static_cast<double>(mesh_.cell_count());
    fit.gap = departure_[c] > 0 ? std::abs(total_error) / departure_[c] : 0;
    fit.true_total = mean_[c] * volume;
    fit.sampled_total = (mean_[c] + total_error) * volume;
    return fit;
  }

  const Setup* setup_;
  Mesh mesh_;
  int size_;
  Unknowns filler_;  ///< Primitive.
  std::vector<Block> blocks_;
  Unknowns mean_;
  Unknowns departure_;
};

}  // namespace

MeshFit measure_mesh_fit(const Setup& setup, const Mesh& mesh) {
  try {
    return Survey(setup, mesh).fit();
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace fluxlab::detail
