// From arrays of one shape, and the coordinates along their axes, to a row for each cell.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verification/measures/solution.hpp"
#include "verification/readers/array_choice.hpp"
#include "verification/readers/column_names.hpp"

namespace fluxlab::verification {
namespace {

using Shape = std::vector<std::size_t>;

class Tabulator {
 public:
  Tabulator(std::vector<ShapedQuantity> arrays, const Setup& setup, Listing& listing)
      : setup_(setup), listing_(listing) {
    const auto coordinate_of = [&](const ShapedQuantity& array) {
      const Column column = name_column(array.quantity.name, setup.equation);
      return column.kind == Column::Kind::coordinate ? column.name[0] - 'x' : -1;
    };
    const auto first = std::ranges::find(arrays, -1, coordinate_of);
    if (first == arrays.end()) listing_.refuse("--columns names no variable");
    shape_ = first->shape;
    const std::string model = title_of(*first);
    for (ShapedQuantity& array : arrays) {
      const int direction = coordinate_of(array);
      if (array.shape == shape_) {
        has_coordinates_ = has_coordinates_ || direction == 0;
        listing_.columns.push_back(std::move(array.quantity));
      } else if (direction >= 0 && direction < 2 && array.shape.size() == 1) {
        axes_[direction] = std::move(array.quantity);
      } else if (direction < 0 || (direction < setup.mesh.dimensions && !array.shape.empty())) {
        listing_.refuse(fmt::format("{}, but {}", model, title_of(array)));
      }
    }
  }

  void add_coordinates(std::optional<bool> x_first) {
    if (has_coordinates_) return;
    if (shape_.size() > 2) {
      listing_.refuse(fmt::format(
          "its arrays have {} values, and the problem is {}-D. Name a part, as in --columns {}=ARRAY[-1]",
          shape_text(shape_), setup_.mesh.dimensions, setup_.equation.primitive_names[0]));
    }
    if (shape_.size() == 2) {
      const std::size_t x_axis = x_first ? (*x_first ? 0 : 1) : axis_of_x();
      add_coordinate(0, x_axis);
      add_coordinate(1, 1 - x_axis);
    } else if (shape_.size() == 1 && axes_[0]) {
      add_coordinate(0, 0);
    }
  }

 private:
  static std::string title_of(const ShapedQuantity& array) {
    return fmt::format("'{}' has {} values", array.quantity.source, shape_text(array.shape));
  }

  /// A coordinate with one value more than the axis has gives the cells' edges.
  [[nodiscard]] bool fits(int direction, std::size_t axis, std::size_t extra) const {
    const auto& given = axes_[direction];
    return !given || given->values.size() - shape_[axis] <= extra;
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
    listing_.axes_are_assumed = mesh.dimensions == 2;
    listing_.assumptions.push_back(fmt::format("the {} index of its {} arrays runs along x (--axes {})",
                                               first ? "first" : "second", shape_text(shape_),
                                               first ? "xy" : "yx"));
    return first ? 0 : 1;
  }

  void add_coordinate(int direction, std::size_t axis) {
    const std::string name = {"xy"[direction]};
    const std::size_t count = shape_[axis];
    const Axis& domain = setup_.mesh.axis(direction);
    Quantity along = axes_[direction].value_or(
        Quantity{name, centres({domain.lower, domain.upper, static_cast<int>(count)})});
    if (!fits(direction, axis, 1))
      listing_.refuse(fmt::format("{} has {} values, but its arrays have {}", name, along.values.size(),
                                  shape_text(shape_)));
    if (!axes_[direction] && direction < setup_.mesh.dimensions)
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
  std::array<std::optional<Quantity>, 2> axes_;
};

}  // namespace

Listing list_arrays(const std::vector<StoredArray>& arrays, const std::string& origin, const Setup& setup,
                    const FileReading& reading) {
  Listing listing{origin};
  Tabulator(choose_arrays(arrays, setup.equation, reading, listing), setup, listing)
      .add_coordinates(reading.x_first);
  return listing;
}

}  // namespace fluxlab::verification
