// From arrays of one shape, and the coordinates along their axes, to a row for each cell.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "solver/base/names.hpp"
#include "verification/measures/solution.hpp"
#include "verification/readers/array_choice.hpp"
#include "verification/readers/column_names.hpp"

namespace fluxlab::verification {
namespace {

/// It tests the shapes before it reads any values, so that a few packed bytes cannot fill the memory in vain.
class Tabulator {
 public:
  Tabulator(const std::vector<ArrayPart>& parts, const Setup& setup, Listing& listing)
      : setup_(setup), listing_(listing) {
    const auto coordinate_of = [&](const ArrayPart& part) {
      const Column column = name_column(part.name, setup.equation);
      return column.kind == Column::Kind::coordinate ? column.name[0] - 'x' : -1;
    };
    const auto first = std::ranges::find(parts, -1, coordinate_of);
    if (first == parts.end()) listing_.refuse("--columns names no variable");
    shape_ = first->shape();
    axis_names_ = first->axis_names();
    for (const ArrayPart& part : parts) {
      const int direction = coordinate_of(part);
      const Shape shape = part.shape();
      if (shape == shape_) {
        has_coordinates_ = has_coordinates_ || direction == 0;
        columns_.push_back(part);
      } else if (direction >= 0 && direction < 2 && shape.size() == 1) {
        axes_[direction] = part;
      } else if (direction < 0 || (direction < setup.mesh.dimensions && !shape.empty())) {
        listing_.refuse(fmt::format("{}, but {}", title_of(*first), title_of(part)));
      }
    }
  }

  void tabulate(std::optional<bool> x_first, const std::vector<StoredArray>& arrays) {
    if (!has_coordinates_) require_fitting_axes();
    for (const ArrayPart& part : columns_) listing_.columns.push_back(read_along_own_axes(part));
    if (has_coordinates_) return;
    if (shape_.size() == 2) {
      if (!x_first) x_first = stated_x_first(arrays);
      const std::size_t x_axis = x_first ? (*x_first ? 0 : 1) : axis_of_x();
      add_coordinate(0, x_axis);
      add_coordinate(1, 1 - x_axis);
    } else if (shape_.size() == 1 && axes_[0]) {
      add_coordinate(0, 0);
    }
  }

 private:
  static std::string title_of(const ArrayPart& part) {
    return fmt::format("'{}' has {} values", part.source, shape_text(part.shape()));
  }

  [[noreturn]] void refuse_coordinate(int direction, const ArrayPart& given) const {
    listing_.refuse(fmt::format("{} has {} values, but its arrays have {}", "xy"[direction], given.shape()[0],
                                shape_text(shape_)));
  }

  void require_fitting_axes() const {
    if (shape_.size() > 2) {
      listing_.refuse(fmt::format(
          "its arrays have {} values, and the problem is {}-D. Name a part, as in --columns {}=ARRAY[-1]",
          shape_text(shape_), setup_.mesh.dimensions, setup_.equation.primitive_names[0]));
    }
    if (shape_.size() < 2 && setup_.mesh.dimensions == 2 && !axes_[0])
      listing_.refuse("its arrays have one index and it gives no x, but the problem is 2-D");
    for (int d = 0; d < std::ssize(shape_); ++d) {
      const auto& given = axes_[d];
      if (given && !fits(d, 0, 1) && !fits(d, shape_.size() - 1, 1)) refuse_coordinate(d, *given);
    }
  }

  /// NetCDF lets one variable be [y, x] and another [x, y].
  [[nodiscard]] Quantity read_along_own_axes(const ArrayPart& part) const {
    Quantity column = part.read();
    const auto names = part.axis_names();
    if (names != axis_names_ && std::equal(names.rbegin(), names.rend(), axis_names_.begin()))
      column.values = with_last_index_fastest(column.values, shape_);
    return column;
  }

  /// By the names of the axes, or by the counts nx and ny.
  [[nodiscard]] std::optional<bool> stated_x_first(const std::vector<StoredArray>& arrays) const {
    for (int d = 0; d < 2; ++d) {
      const std::string letter = {"xy"[d]};
      const auto& given = axes_[d];
      for (int axis = 0; axis < 2; ++axis) {
        const std::string& path = axis_names_[axis];
        const std::string name = detail::lower_case(path.substr(path.rfind('/') + 1));
        if (!name.empty() && ((given && given->axis_names()[0] == path) || name == "n" + letter ||
                              name_column(name, setup_.equation).name == letter))
          return axis == d;
      }
    }
    for (const StoredArray& array : arrays) {
      const std::string name = detail::lower_case(array.path.substr(array.path.rfind('/') + 1));
      if ((name != "nx" && name != "ny") || size_of(array.shape) != 1 || axes_[0] || axes_[1]) continue;
      const double count = array.read()[0];
      const bool first = count == static_cast<double>(shape_[0]);
      if (first != (count == static_cast<double>(shape_[1]))) return first == (name == "nx");
    }
    return std::nullopt;
  }

  /// A coordinate with one value more than the axis has gives the cells' edges.
  [[nodiscard]] bool fits(int direction, std::size_t axis, std::size_t extra) const {
    const auto& given = axes_[direction];
    return !given || given->shape()[0] - shape_[axis] <= extra;
  }

  [[nodiscard]] bool is_constant_along(std::size_t axis) const {
    return std::ranges::all_of(listing_.columns, [&](const Quantity& column) {
      double size = 0;
      double change = 0;
      for (std::size_t k = 0; k < column.values.size(); ++k) {
        size = std::max(size, std::abs(column.values[k]));
        change = std::max(change, std::abs(column.values[k] -
                                           column.values[axis == 0 ? k % shape_[1] : k - k % shape_[1]]));
      }
      return change <= 1e-3 * size ||
             name_column(column.name, setup_.equation).kind == Column::Kind::transverse;
    });
  }

  std::size_t axis_of_x() {
    for (const std::size_t extra : {0, 1}) {
      const bool first = fits(0, 0, extra) && fits(1, 1, extra);
      if (first != (fits(0, 1, extra) && fits(1, 0, extra))) return first ? 0 : 1;
    }
    const Mesh& mesh = setup_.mesh;
    const bool wide = mesh.x.cells > mesh.y.cells;
    const bool first = mesh.dimensions == 1 ? is_constant_along(1)
                                            : mesh.x.cells != mesh.y.cells && shape_[0] != shape_[1] &&
                                                  wide == (shape_[0] > shape_[1]);
    if (mesh.dimensions == 2) {
      listing_.assumed_x_first = first;
    } else {
      listing_.assumptions.push_back(axes_assumption(first));
    }
    return first ? 0 : 1;
  }

  void add_coordinate(int direction, std::size_t axis) {
    const std::string name = {"xy"[direction]};
    const std::size_t count = shape_[axis];
    const Axis& domain = setup_.mesh.axis(direction);
    const auto& part = axes_[direction];
    if (part && !fits(direction, axis, 1)) refuse_coordinate(direction, *part);
    Quantity along =
        part ? part->read() : Quantity{name, centres({domain.lower, domain.upper, static_cast<int>(count)})};
    if (!part && direction < setup_.mesh.dimensions)
      listing_.assumptions.push_back(
          fmt::format("it gives no {}, so its {} cells are equal and fill the domain", name, count));
    const bool edges = along.values.size() > count;
    if (edges)
      listing_.assumptions.push_back(
          fmt::format("{} has one value more than the variables, so it gives the cells' edges", name));
    const std::vector<double> given = std::exchange(along.values, {});
    const std::size_t stride = axis + 1 < shape_.size() ? shape_.back() : 1;
    for (std::size_t k = 0; k < size_of(shape_); ++k) {
      const std::size_t i = k / stride % count;
      along.values.push_back(edges ? (given[i] + given[i + 1]) / 2 : given[i]);
    }
    along.from_mesh = true;
    listing_.columns.insert(listing_.columns.begin() + direction, std::move(along));
  }

  const Setup& setup_;
  Listing& listing_;
  Shape shape_;
  bool has_coordinates_ = false;  ///< For each entry, as a meshgrid gives them.
  std::vector<std::string> axis_names_;
  std::vector<ArrayPart> columns_;
  std::array<std::optional<ArrayPart>, 2> axes_;
};

}  // namespace

Listing list_arrays(const std::vector<StoredArray>& arrays, const std::string& origin, const Setup& setup,
                    const FileReading& reading) {
  Listing listing{origin};
  Tabulator(choose_arrays(arrays, setup, reading, listing), setup, listing).tabulate(reading.x_first, arrays);
  return listing;
}

}  // namespace fluxlab::verification
