#include "verification/readers/array_choice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "verification/readers/column_names.hpp"

namespace fluxlab::verification {
namespace {

using Kind = Column::Kind;
using Shape = std::vector<std::size_t>;

/// "state/density/data" is called density.
std::string own_name(const std::string& path) {
  const auto parts = detail::split(path, '/');
  const std::string last = detail::lower_case(parts.back());
  return parts.size() > 1 && (last == "data" || last == "values") ? parts[parts.size() - 2] : parts.back();
}

Shape squeezed(Shape shape) {
  std::erase(shape, 1);
  return shape;
}

/// The part of an array at one index of one axis.
ShapedQuantity part_of(const ShapedQuantity& whole, std::size_t axis, std::size_t index) {
  const Quantity& all = whole.quantity;
  ShapedQuantity part{{all.name, {}, all.digits}, whole.shape};
  const std::size_t run =
      size_of({whole.shape.begin() + static_cast<std::ptrdiff_t>(axis) + 1, whole.shape.end()});
  for (std::size_t start = index * run; start < all.values.size(); start += run * whole.shape[axis]) {
    for (std::size_t k = start; k < start + run; ++k) part.quantity.values.push_back(all.values[k]);
  }
  part.quantity = Quantity::of_binary(all.name, std::move(part.quantity.values), all.digits < 17);
  part.shape[axis] = 1;
  return part;
}

class Chooser {
 public:
  Chooser(const std::vector<StoredArray>& arrays, const Equation& equation, Listing& listing)
      : equation_(equation), listing_(listing) {
    for (const StoredArray& array : arrays)
      (size_of(array.shape) == 1 ? numbers_ : fields_).push_back(&array);
  }

  std::vector<ShapedQuantity> choose(const FileReading& reading) {
    const auto names = reading.names_in_order();
    const auto is_there = [&](const std::string& name) { return find(name) != nullptr; };
    const auto is_numbered = [](const StoredArray* array) {
      return array->path.empty() || array->path.starts_with("arr_");
    };
    if (fields_.empty()) listing_.refuse("it holds no array of numbers");
    if (!reading.pairs().empty()) {
      for (const auto& [name, source] : reading.pairs()) add_source(name, source);
      add_known({Kind::coordinate});
    } else if (!names.empty() && std::ranges::all_of(names, is_there)) {
      for (const std::string& name : names) add_source(name, name);
      add_known({Kind::coordinate});
    } else if (std::ranges::all_of(fields_, is_numbered) ||
               (fields_.size() == 1 && kind_of(*fields_[0]) != Kind::variable &&
                kind_of(*fields_[0]) != Kind::surface)) {
      add_unnamed(names);
    } else if (names.empty()) {
      add_known(
          {Kind::coordinate, Kind::variable, Kind::transverse, Kind::constant, Kind::field, Kind::surface});
      note_unused();
    } else {
      refuse_with_contents("--columns must say which array holds each variable");
    }
    read_numbers();
    for (ShapedQuantity& array : chosen_) array.shape = squeezed(array.shape);
    return std::move(chosen_);
  }

 private:
  [[nodiscard]] Column column_of(const StoredArray& array) const {
    return name_column(own_name(array.path), equation_);
  }
  [[nodiscard]] Kind kind_of(const StoredArray& array) const { return column_of(array).kind; }

  [[noreturn]] void refuse_with_contents(const std::string& cause) const {
    constexpr std::size_t most_listed = 30;
    std::vector<std::string> contents;
    for (std::size_t k = 0; k < std::min(fields_.size(), most_listed); ++k)
      contents.push_back(fmt::format("{} ({})", fields_[k]->path, shape_text(fields_[k]->shape)));
    listing_.refuse(
        fmt::format("{}. Name them as in --columns x=ARRAY,{}=ARRAY, with ARRAY[0] or ARRAY[:,0] for a "
                    "part of one. It holds {}{}",
                    cause, equation_.primitive_names[0], fmt::join(contents, ", "),
                    fields_.size() > most_listed ? " and more" : ""));
  }

  [[nodiscard]] const StoredArray* find(std::string_view path) const {
    if (path.starts_with('/')) path.remove_prefix(1);
    const auto found = std::ranges::find(fields_, path, &StoredArray::path);
    return found == fields_.end() ? nullptr : *found;
  }

  [[nodiscard]] ShapedQuantity load(const StoredArray& array, const std::string& name) const {
    const std::size_t size = size_of(array.shape);
    if (size == 0 || size > most_values)
      listing_.refuse(fmt::format("it has an array of {} values, and fluxlab reads from 1 to {} in one",
                                  shape_text(array.shape), most_values));
    return {Quantity::of_binary(name, array.read(), array.single_precision), array.shape};
  }

  /// `source` is a path, with indices as NumPy writes them: prim[0], q[:,2] or rho[-1].
  void add_source(const std::string& name, const std::string& source) {
    const std::size_t bracket =
        find(source) == nullptr && source.ends_with(']') ? source.rfind('[') : std::string::npos;
    const StoredArray* array = find(source.substr(0, bracket));
    if (array == nullptr)
      refuse_with_contents(fmt::format("it has no array '{}'", source.substr(0, bracket)));
    ShapedQuantity part = load(*array, name);
    const auto indices = bracket == std::string::npos
                             ? std::vector<std::string>()
                             : detail::split(source.substr(bracket + 1, source.size() - bracket - 2), ',');
    for (std::size_t axis = 0; axis < indices.size(); ++axis) {
      if (indices[axis] == ":" && axis < part.shape.size()) continue;
      const double length = axis < part.shape.size() ? static_cast<double>(part.shape[axis]) : 0;
      const double index = detail::parse_number(indices[axis]).value_or(length);
      if (index < -length || index >= length || index != std::floor(index))
        listing_.refuse(
            fmt::format("{} is no part of an array of {} values", source, shape_text(array->shape)));
      part = part_of(part, axis, static_cast<std::size_t>(index < 0 ? index + length : index));
    }
    part.quantity.source = source;
    chosen_.push_back(std::move(part));
  }

  void add_known(std::initializer_list<Kind> kinds) {
    const auto meaning = [&](const ShapedQuantity& array) {
      return name_column(array.quantity.name, equation_).name;
    };
    const std::size_t named = chosen_.size();
    for (const StoredArray* array : fields_) {
      const Column column = column_of(*array);
      if (std::ranges::count(kinds, column.kind) == 0) continue;
      const auto twin = std::ranges::find(chosen_, column.name, meaning);
      if (twin == chosen_.end()) {
        add_source(column.written, array->path);
      } else if (twin - chosen_.begin() >= static_cast<std::ptrdiff_t>(named)) {
        refuse_with_contents(
            fmt::format("both '{}' and '{}' would be {}", twin->quantity.source, array->path, column.name));
      }
    }
    const auto is_variable = [&](const ShapedQuantity& array) {
      const Kind kind = name_column(array.quantity.name, equation_).kind;
      return kind == Kind::variable || kind == Kind::transverse || kind == Kind::surface;
    };
    if (named == 0 && std::ranges::none_of(chosen_, is_variable))
      refuse_with_contents("none of its arrays has the name of one of the problem's variables");
  }

  void note_unused() {
    std::vector<std::string> unused;
    for (const StoredArray* array : fields_) {
      if (column_of(*array).name.empty() && unused.size() < 20) unused.push_back(array->path);
    }
    if (!unused.empty())
      listing_.assumptions.push_back(fmt::format("these arrays are not needed: {}", fmt::join(unused, ", ")));
  }

  /// One array has the variables along its first or its last axis, whichever is shorter.
  void add_unnamed(const std::vector<std::string>& names) {
    if (fields_.size() > most_variables) refuse_with_contents("its arrays have no names");
    for (const StoredArray* array : fields_) chosen_.push_back(load(*array, ""));
    if (const Shape shape = squeezed(chosen_[0].shape);
        chosen_.size() == 1 && shape.size() > 1 && names.size() != 1) {
      const bool first = names.empty() ? shape.front() < shape.back() : shape.back() != names.size();
      const std::size_t axis = first ? 0 : shape.size() - 1;
      if (shape[axis] <= most_variables) {
        const ShapedQuantity whole{std::move(chosen_[0].quantity), shape};
        chosen_.clear();
        for (std::size_t k = 0; k < shape[axis]; ++k) chosen_.push_back(part_of(whole, axis, k));
        listing_.assumptions.push_back(fmt::format("the {} index of its {} array runs over the variables",
                                                   first ? "first" : "last", shape_text(shape)));
      }
    }
    if (!names.empty() && names.size() != chosen_.size())
      listing_.refuse(
          fmt::format("--columns gives {} names, but it has {} columns", names.size(), chosen_.size()));
    for (std::size_t k = 0; k < names.size(); ++k) chosen_[k].quantity.name = names[k];
  }

  /// The time that counts is the one in the innermost group that holds a chosen array.
  void read_numbers() {
    std::size_t deepest = 0;
    for (const StoredArray* number : numbers_) {
      const std::string group = number->path.substr(0, number->path.rfind('/') + 1);
      const std::string name = number->path.substr(group.size());
      const auto is_inside = [&](const ShapedQuantity& array) {
        const std::string path = array.quantity.source + "/";
        return path.starts_with(group) || path.starts_with("/" + group);
      };
      if (names_time(name) && group.size() >= deepest && std::ranges::any_of(chosen_, is_inside)) {
        if (group.size() > deepest) listing_.times.clear();
        deepest = group.size();
        listing_.times.push_back({number->read()[0], 17, -99});
        listing_.time_is_certain = listing_.times.size() == 1;
      }
      const auto expected = equation_.constant(name);
      if (const double found = expected ? number->read()[0] : 0;
          expected && !(std::abs(found - *expected) <= 1e-4 * std::abs(*expected))) {
        listing_.refuse(fmt::format("its {} is {}, but the problem's is {}; give --set {}={}", number->path,
                                    found, *expected, name, found));
      }
    }
  }

  const Equation& equation_;
  Listing& listing_;
  std::vector<const StoredArray*> numbers_;
  std::vector<const StoredArray*> fields_;
  std::vector<ShapedQuantity> chosen_;
};

}  // namespace

std::string shape_text(const Shape& shape) { return fmt::format("{}", fmt::join(shape, "x")); }

std::vector<ShapedQuantity> choose_arrays(const std::vector<StoredArray>& arrays, const Equation& equation,
                                          const FileReading& reading, Listing& listing) {
  return Chooser(arrays, equation, listing).choose(reading);
}

}  // namespace fluxlab::verification
