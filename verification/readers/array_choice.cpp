#include "verification/readers/array_choice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "verification/readers/array_times.hpp"
#include "verification/readers/column_names.hpp"

namespace fluxlab::verification {
namespace {

using Kind = Column::Kind;

/// "state/density/data" is called density.
std::string own_name(const std::string& path) {
  const auto parts = detail::split(path, '/');
  const std::string last = detail::lower_case(parts.back());
  return parts.size() > 1 && (last == "data" || last == "values") ? parts[parts.size() - 2] : parts.back();
}

/// Where a file has both the cells' edges and their centres, the centres serve.
bool are_edges_of(const StoredArray& edges, const StoredArray& centres) {
  const auto is_one_more = [](std::size_t a, std::size_t b) { return a == b + 1; };
  return std::ranges::equal(ArrayPart{&edges}.shape(), ArrayPart{&centres}.shape(), is_one_more);
}

class Chooser {
 public:
  Chooser(const std::vector<StoredArray>& arrays, const Equation& equation, Listing& listing)
      : equation_(equation), listing_(listing) {
    for (const StoredArray& array : arrays) {
      if (size_of(array.shape) == 1) {
        numbers_.push_back(&array);
      } else if (!time_named(own_name(array.path))) {
        fields_.push_back(&array);
      }
    }
  }

  std::vector<ArrayPart> choose(const FileReading& reading) {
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
    } else {
      refuse_with_contents("--columns must say which array holds each variable");
    }
    add_dimension_as_x();
    if (reading.columns.empty()) note_unused();
    require_problems_constants();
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

  [[nodiscard]] ArrayPart whole_of(const StoredArray& array, const std::string& name) const {
    if (!array.holds_numbers) array.read();
    const std::size_t size = size_of(array.shape);
    if (size == 0 || size > most_values)
      listing_.refuse(fmt::format("it has an array of {} values, and fluxlab reads from 1 to {} in one",
                                  shape_text(array.shape), most_values));
    return {&array, name};
  }

  /// `source` is a path, with indices as NumPy writes them: prim[0], q[:,2] or rho[-1].
  void add_source(const std::string& name, const std::string& source) {
    const std::size_t bracket =
        find(source) == nullptr && source.ends_with(']') ? source.rfind('[') : std::string::npos;
    const StoredArray* array = find(source.substr(0, bracket));
    if (array == nullptr)
      refuse_with_contents(fmt::format("it has no array '{}'", source.substr(0, bracket)));
    ArrayPart part = whole_of(*array, name);
    const auto indices = bracket == std::string::npos
                             ? std::vector<std::string>()
                             : detail::split(source.substr(bracket + 1, source.size() - bracket - 2), ',');
    for (std::size_t axis = 0; axis < indices.size(); ++axis) {
      if (indices[axis] == ":" && axis < array->shape.size()) continue;
      const double length = axis < array->shape.size() ? static_cast<double>(array->shape[axis]) : 0;
      const double index = detail::parse_number(indices[axis]).value_or(length);
      if (index < -length || index >= length || index != std::floor(index))
        listing_.refuse(
            fmt::format("{} is no part of an array of {} values", source, shape_text(array->shape)));
      part.index[axis] = static_cast<std::size_t>(index < 0 ? index + length : index);
    }
    part.source = source;
    chosen_.push_back(std::move(part));
  }

  void add_known(std::initializer_list<Kind> kinds) {
    const auto meaning = [&](const ArrayPart& part) { return name_column(part.name, equation_).name; };
    std::vector<Column> columns(fields_.size());
    std::ranges::transform(fields_, columns.begin(),
                           [&](const StoredArray* array) { return column_of(*array); });
    pass_over_magnitudes(columns);
    const std::size_t named = chosen_.size();
    for (std::size_t k = 0; k < fields_.size(); ++k) {
      const StoredArray* array = fields_[k];
      const Column& column = columns[k];
      if (std::ranges::count(kinds, column.kind) == 0) continue;
      const auto twin = std::ranges::find(chosen_, column.name, meaning);
      if (twin == chosen_.end()) {
        add_source(column.written, array->path);
      } else if (twin - chosen_.begin() < static_cast<std::ptrdiff_t>(named)) {
        continue;
      } else if (column.kind == Kind::coordinate && are_edges_of(*twin->array, *array)) {
        *twin = {array, column.written, array->path};
      } else if (column.kind != Kind::coordinate || !are_edges_of(*array, *twin->array)) {
        refuse_with_contents(
            fmt::format("both '{}' and '{}' would be {}", twin->source, array->path, column.name));
      }
    }
    const auto is_variable = [&](const ArrayPart& part) {
      const Kind kind = name_column(part.name, equation_).kind;
      return kind == Kind::variable || kind == Kind::transverse || kind == Kind::surface;
    };
    if (named == 0 && std::ranges::none_of(chosen_, is_variable))
      refuse_with_contents("none of its arrays has the name of one of the problem's variables");
  }

  /// In NetCDF, the variable that has a dimension's name is its coordinate, whatever that name is.
  void add_dimension_as_x() {
    const auto is_x = [&](const ArrayPart& part) { return name_column(part.name, equation_).name == "x"; };
    if (equation_.dimensions != 1 || std::ranges::any_of(chosen_, is_x)) return;
    for (const std::string& axis : chosen_[0].axis_names()) {
      const StoredArray* array = axis.empty() ? nullptr : find(axis);
      if (array != nullptr && kind_of(*array) == Kind::unknown) return add_source("x", axis);
    }
  }

  void note_unused() {
    std::vector<std::string> unused;
    for (const StoredArray* array : fields_) {
      if (std::ranges::count(chosen_, array, &ArrayPart::array) == 0 && unused.size() < 20)
        unused.push_back(array->path);
    }
    if (!unused.empty())
      listing_.assumptions.push_back(fmt::format("these arrays are not needed: {}", fmt::join(unused, ", ")));
  }

  /// One array has the variables along its first or its last axis, whichever is shorter.
  void add_unnamed(const std::vector<std::string>& names) {
    if (fields_.size() > most_variables) refuse_with_contents("its arrays have no names");
    for (const StoredArray* array : fields_) chosen_.push_back(whole_of(*array, ""));
    if (const Shape shape = chosen_[0].shape();
        chosen_.size() == 1 && shape.size() > 1 && names.size() != 1) {
      const bool first = names.empty() ? shape.front() < shape.back() : shape.back() != names.size();
      const std::size_t count = first ? shape.front() : shape.back();
      if (count <= most_variables) {
        const auto axes = chosen_[0].open_axes();
        chosen_.resize(count, ArrayPart(chosen_[0]));
        for (std::size_t k = 0; k < count; ++k) chosen_[k].index[first ? axes.front() : axes.back()] = k;
        listing_.assumptions.push_back(fmt::format("the {} index of its {} array runs over the variables",
                                                   first ? "first" : "last", shape_text(shape)));
      }
    }
    if (!names.empty() && names.size() != chosen_.size())
      listing_.refuse(
          fmt::format("--columns gives {} names, but it has {} columns", names.size(), chosen_.size()));
    for (std::size_t k = 0; k < names.size(); ++k) chosen_[k].name = names[k];
  }

  void require_problems_constants() const {
    for (const StoredArray* number : numbers_) {
      const std::string name = number->path.substr(number->path.rfind('/') + 1);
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
  std::vector<ArrayPart> chosen_;
};

}  // namespace

std::vector<ArrayPart> choose_arrays(const std::vector<StoredArray>& arrays, const Setup& setup,
                                     const FileReading& reading, Listing& listing) {
  std::vector<ArrayPart> parts = Chooser(arrays, setup.equation, listing).choose(reading);
  settle_frame(parts, arrays, setup, reading, listing);
  return parts;
}

}  // namespace fluxlab::verification
