// Legacy VTK on a structured grid, in text or binary. Blocks may be joined with cat.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <regex>
#include <utility>

#include "solver/base/names.hpp"
#include "verification/readers/column_names.hpp"
#include "verification/readers/formats.hpp"
#include "verification/readers/words.hpp"

namespace fluxlab::verification {
namespace {

/// The sections that have a name and a type, and their counts of components.
const std::map<std::string, std::size_t> vtk_attributes = {
    {"vectors", 3}, {"normals", 3}, {"tensors", 9}, {"tensors6", 6}, {"global_ids", 1}, {"pedigree_ids", 1}};

std::optional<BinaryType> vtk_type(const std::string& type) {
  static const std::map<std::string, std::size_t> integers = {
      {"char", 1},      {"signed_char", 1},  {"short", 2},        {"int", 4},          {"long", 8},
      {"vtkidtype", 4}, {"vtktypeint32", 4}, {"vtktypeint64", 8}, {"vtktypeuint64", 8}};
  if (type == "float" || type == "double") return BinaryType{'f', type == "float" ? 4U : 8U, true};
  const bool is_unsigned = type.starts_with("unsigned_");
  const auto found = integers.find(type.substr(is_unsigned ? 9 : 0));
  if (found == integers.end()) return std::nullopt;
  return BinaryType{is_unsigned ? 'u' : 'i', found->second, true};
}

Quantity component_of(const Quantity& all, std::size_t c, std::size_t components, std::string name) {
  Quantity part{std::move(name), {}, all.digits, all.rounding};
  for (std::size_t k = c; k < all.values.size(); k += components) part.values.push_back(all.values[k]);
  return part;
}

class Block {
 public:
  /// Starts just after the # that opens a file, and stops after the next file's.
  Block(Words& words, Listing& whole, const Setup& setup) : words_(words), whole_(whole) {
    words_.line();
    whole_.take_remark(std::string(words_.line()), setup);
    const std::string encoding = keyword();
    if (encoding != "ascii" && encoding != "binary") whole_.refuse("its third line must be ASCII or BINARY");
    binary_ = encoding == "binary";
    for (std::string key = keyword(); !key.empty() && key != "#"; key = keyword()) read_section(key);
    const auto variables_in = [&](const std::vector<Quantity>& fields) {
      return std::pair(std::ranges::count_if(fields,
                                             [&](const Quantity& field) {
                                               return name_column(field.name, setup.equation).kind ==
                                                      Column::Kind::variable;
                                             }),
                       !fields.empty());
    };
    // Where both hold the variables, those of the points were interpolated for a picture.
    on_cells_ = variables_in(fields_[1]) >= variables_in(fields_[0]);
    if (fields().empty()) whole_.refuse("it holds no CELL_DATA or POINT_DATA");
    if (!fields_[0].empty() && !fields_[1].empty() && whole_.columns.empty())
      whole_.assumptions.emplace_back(on_cells_ ? "its CELL_DATA count, and not its POINT_DATA"
                                                : "its POINT_DATA count, and not its CELL_DATA");
  }

  [[nodiscard]] std::vector<Quantity> columns() {
    std::vector<Quantity> all;
    for (int d = 0; d < 3; ++d) {
      Quantity& column = all.emplace_back(nodes_along(d));
      if (on_cells_) column.values = means_of_corners(column.values, {nodes_.rbegin(), nodes_.rend()});
      column.name = {"xyz"[d]};
      column.from_mesh = true;
    }
    all.insert(all.end(), fields().begin(), fields().end());
    return all;
  }

 private:
  std::vector<Quantity>& fields() { return fields_[on_cells_ ? 1 : 0]; }

  /// Any array may be followed by its METADATA, which end at an empty line.
  std::string_view next_word() {
    std::string_view word = words_.word();
    for (; word == "METADATA"; word = words_.word()) {
      words_.line();
      while (!detail::trimmed(words_.line()).empty()) continue;
    }
    return word;
  }

  std::string keyword() { return detail::lower_case(next_word().substr(0, 60)); }

  std::string array_name() {
    static const std::regex space("%20");
    return std::regex_replace(std::string(next_word().substr(0, 200)), space, " ");
  }

  [[nodiscard]] Shape places(bool on_cells) const {
    Shape counts = nodes_;
    for (std::size_t& count : counts) count -= on_cells && count > 1 ? 1 : 0;
    return counts;
  }

  /// One coordinate of every node.
  [[nodiscard]] Quantity nodes_along(int d) const {
    const std::size_t count = nodes_[0] * nodes_[1] * nodes_[2];
    if (points_.values.size() == 3 * count) return component_of(points_, d, 3, "");
    Quantity axis = axes_[d];
    if (axis.values.size() != nodes_[d]) {
      if (origin_.values.empty() || spacing_.values.empty())
        whole_.refuse(fmt::format("it does not give the {} coordinates in {} that its DIMENSIONS need",
                                  nodes_[d], "xyz"[d]));
      std::vector<double> even(nodes_[d]);
      for (std::size_t i = 0; i < even.size(); ++i)
        even[i] = origin_.values[d] + static_cast<double>(i) * spacing_.values[d];
      axis = Quantity::of_binary("", even, true);
    }
    const std::vector<double> along = std::exchange(axis.values, {});
    const std::size_t stride = size_of({nodes_.begin(), nodes_.begin() + d});
    for (std::size_t k = 0; k < count; ++k) axis.values.push_back(along[k / stride % along.size()]);
    return axis;
  }

  [[nodiscard]] std::size_t count_in(std::string_view word, double least = 1) const {
    const double count = detail::parse_number(word).value_or(-1);
    if (count < least || count > most_values || count != std::floor(count))
      whole_.refuse(
          fmt::format("'{}' stands where a count from 1 to {} should", word.substr(0, 40), most_values));
    return static_cast<std::size_t>(count);
  }

  Quantity text_values(const std::string& name, std::size_t count) {
    std::vector<WrittenNumber> numbers;
    while (numbers.size() < count) {
      const std::string_view word = words_.word();
      if (word.empty()) whole_.refuse(fmt::format("it ends within the values of {}", name));
      numbers.push_back(read_number(word).value_or(WrittenNumber{NAN}));
    }
    return Quantity::of_text(name, numbers);
  }

  /// A binary string starts with its length, whose first two bits tell how many bytes that has.
  void pass_over_strings(std::size_t count) {
    words_.line();
    for (; count > 0 && !words_.at_end(); --count) {
      if (!binary_) {
        words_.line();
        continue;
      }
      const auto first = static_cast<unsigned char>(words_.bytes(1)[0]);
      std::size_t length = first & 0x3FU;
      for (const char next : words_.bytes((8U >> (first >> 6U)) - 1))
        length = length << 8U | static_cast<unsigned char>(next);
      words_.bytes(length);
    }
  }

  /// They start on the next line. Strings and packed bits give none.
  Quantity values(const std::string& name, std::size_t count, const std::string& type) {
    if (type == "string" || type == "utf8_string") {
      pass_over_strings(count);
      return {};
    }
    if (!binary_) return text_values(name, count);
    const auto layout = vtk_type(type);
    if (!layout && type != "bit")
      whole_.refuse(fmt::format("{} is of the type '{}', which is not read", name, type));
    words_.line();
    const std::size_t size = layout ? count * layout->bytes : (count + 7) / 8;
    const std::string_view data = words_.bytes(size);
    if (data.size() < size) whole_.refuse(fmt::format("it ends within the values of {}", name));
    return layout ? Quantity::of_binary(name, layout->decode(data), type == "float") : Quantity();
  }

  /// A vector's components are numbered from 1, as in vel1. But U1 would be the first unknown of many codes.
  void add_field(const std::string& name, std::size_t components, const std::string& type) {
    if (size_ == 0) whole_.refuse(name + " comes before CELL_DATA or POINT_DATA");
    const Quantity all = values(name, components * size_, type);
    const bool by_letter = components <= 3 && detail::lower_case(name) == "u";
    for (std::size_t c = 0; c < components && !all.values.empty(); ++c) {
      const std::string suffix = by_letter ? std::string{"xyz"[c]} : std::to_string(c + 1);
      fields().push_back(component_of(all, c, components, components == 1 ? name : name + suffix));
    }
  }

  void start_data(bool on_cells) {
    on_cells_ = on_cells;
    size_ = count_in(words_.word(), 0);
    const std::size_t expected = size_of(places(on_cells));
    if (size_ != expected && size_ > 0)
      whole_.refuse(fmt::format("its DIMENSIONS make {} {}, but its data are for {}", expected,
                                on_cells ? "cells" : "points", size_));
  }

  void read_dimensions() {
    for (std::size_t& count : nodes_) count = count_in(words_.word());
    if (size_of(places(true)) > most_values)
      whole_.refuse(fmt::format("its DIMENSIONS make more than {} cells, which is the limit", most_values));
  }

  void read_scalars() {
    const std::string name = array_name();
    const std::string type = keyword();
    std::string next = keyword();
    const std::size_t components = next == "lookup_table" ? 1 : count_in(std::exchange(next, keyword()));
    if (next != "lookup_table") whole_.refuse(name + " lacks its line LOOKUP_TABLE");
    words_.word();
    add_field(name, components, type);
  }

  void read_field_data() {
    words_.word();
    for (std::size_t arrays = count_in(words_.word(), 0); arrays > 0; --arrays) {
      const std::string name = array_name();
      if (name == "NULL_ARRAY") continue;
      const std::size_t components = count_in(words_.word());
      const std::size_t tuples = count_in(words_.word(), 0);
      if (tuples == size_ && size_ > 0) {
        add_field(name, components, keyword());
        continue;
      }
      const Quantity other = values(name, components * tuples, keyword());
      if (const auto kind = time_named(name); kind && other.values.size() == 1)
        whole_.time_claims.push_back({{other.values[0], other.digits, -99}, *kind, "its " + name});
    }
  }

  void read_data(const std::string& key) {
    if (key == "cell_data" || key == "point_data") {
      start_data(key == "cell_data");
    } else if (key == "scalars") {
      read_scalars();
    } else if (vtk_attributes.contains(key)) {
      const std::string name = array_name();
      add_field(name, vtk_attributes.at(key), keyword());
    } else if (key == "color_scalars" || key == "lookup_table" || key == "texture_coordinates") {
      const std::string name = array_name();
      const std::size_t count = count_in(words_.word()) * (key == "lookup_table" ? 4 : size_);
      values(name, count, key == "texture_coordinates" ? keyword() : "unsigned_char");
    } else if (key == "field") {
      read_field_data();
    } else {
      whole_.refuse(fmt::format("'{}' stands where a section of a VTK file should start", key));
    }
  }

  void read_section(const std::string& key) {
    if (key == "dataset") {
      const std::string kind = keyword();
      if (kind != "rectilinear_grid" && kind != "structured_points" && kind != "structured_grid")
        whole_.refuse(fmt::format(
            "its DATASET is '{}'; only RECTILINEAR_GRID, STRUCTURED_POINTS and STRUCTURED_GRID are read",
            kind));
    } else if (key == "dimensions" && size_ == 0) {
      read_dimensions();
    } else if (key == "origin" || key == "spacing" || key == "aspect_ratio") {
      (key == "origin" ? origin_ : spacing_) = text_values(key, 3);
    } else if (key == "points" || (key.substr(1) == "_coordinates" && key[0] >= 'x' && key[0] <= 'z')) {
      const std::size_t count = count_in(words_.word()) * (key == "points" ? 3 : 1);
      (key == "points" ? points_ : axes_[key[0] - 'x']) = values(key, count, keyword());
    } else {
      read_data(key);
    }
  }

  Words& words_;
  Listing& whole_;
  bool binary_ = false;
  Shape nodes_ = {0, 0, 0};
  std::array<Quantity, 3> axes_;
  Quantity points_;
  Quantity origin_;
  Quantity spacing_;
  bool on_cells_ = true;
  std::size_t size_ = 0;
  std::array<std::vector<Quantity>, 2> fields_;  ///< Of the points, and of the cells.
};

}  // namespace

Listing list_vtk(std::string_view bytes, const std::string& origin, const Setup& setup) {
  Listing listing{origin};
  Words words(bytes);
  listing.columns = Block(words, listing, setup).columns();
  while (!words.at_end()) {
    const std::vector<Quantity> more = Block(words, listing, setup).columns();
    if (!std::ranges::equal(more, listing.columns, {}, &Quantity::name, &Quantity::name))
      listing.refuse("its blocks hold different variables");
    for (std::size_t c = 0; c < more.size(); ++c) {
      Quantity& column = listing.columns[c];
      column.values.insert(column.values.end(), more[c].values.begin(), more[c].values.end());
      column.rounding = std::max(column.rounding, more[c].rounding);
    }
  }
  return listing;
}

}  // namespace fluxlab::verification
