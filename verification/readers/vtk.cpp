// Legacy VTK on a rectilinear or evenly spaced grid, in text or binary. Blocks may be joined with cat.
#include <fmt/format.h>

#include <map>
#include <utility>

#include "solver/base/names.hpp"
#include "verification/readers/column_names.hpp"
#include "verification/readers/formats.hpp"
#include "verification/readers/words.hpp"

namespace fluxlab::verification {
namespace {

class Block {
 public:
  /// Starts just after the # that opens a file, and stops after the next file's.
  Block(Words& words, Listing& whole) : words_(words), whole_(whole) {
    words_.line();
    whole_.take_remark(std::string(words_.line()));
    const std::string encoding = keyword();
    if (encoding != "ascii" && encoding != "binary") whole_.refuse("its third line must be ASCII or BINARY");
    binary_ = encoding == "binary";
    for (std::string key = keyword(); !key.empty() && key != "#"; key = keyword()) read_section(key);
    if (fields_.empty()) whole_.refuse("it holds no CELL_DATA or POINT_DATA");
  }

  [[nodiscard]] std::vector<Quantity> columns() const {
    std::vector<Quantity> all;
    std::size_t stride = 1;
    for (int d = 0; d < 3; ++d) {
      const Quantity axis = axis_along(d);
      Quantity& column = all.emplace_back(Quantity{{"xyz"[d]}, {}, axis.digits, axis.rounding, true});
      for (std::size_t k = 0; k < size_; ++k) {
        const std::size_t i = k / stride % places_along(d);
        column.values.push_back(places_along(d) == nodes_[d] ? axis.values[i]
                                                             : (axis.values[i] + axis.values[i + 1]) / 2);
      }
      stride *= places_along(d);
    }
    all.insert(all.end(), fields_.begin(), fields_.end());
    return all;
  }

 private:
  std::string keyword() { return detail::lower_case(words_.word().substr(0, 60)); }

  [[nodiscard]] std::size_t places_along(int d) const {
    return on_cells_ && nodes_[d] > 1 ? nodes_[d] - 1 : nodes_[d];
  }

  [[nodiscard]] Quantity axis_along(int d) const {
    if (axes_[d].values.size() == nodes_[d]) return axes_[d];
    if (origin_.values.empty() || spacing_.values.empty())
      whole_.refuse(fmt::format("it does not give the {} coordinates in {} that its DIMENSIONS need",
                                nodes_[d], "xyz"[d]));
    std::vector<double> nodes(nodes_[d]);
    for (std::size_t i = 0; i < nodes.size(); ++i)
      nodes[i] = origin_.values[d] + static_cast<double>(i) * spacing_.values[d];
    return Quantity::of_binary("", nodes, true);
  }

  [[nodiscard]] std::size_t count_in(std::string_view word) const {
    const double count = detail::parse_number(word).value_or(-1);
    if (count < 1 || count > most_values || count != std::floor(count))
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

  /// They start on the next line.
  Quantity values(const std::string& name, std::size_t count, const std::string& type) {
    static const std::map<std::string, BinaryType> types = {
        {"float", {'f', 4, true}},        {"double", {'f', 8, true}},        {"int", {'i', 4, true}},
        {"unsigned_int", {'u', 4, true}}, {"unsigned_char", {'u', 1, true}}, {"short", {'i', 2, true}}};
    if (!binary_) return text_values(name, count);
    if (!types.contains(type))
      whole_.refuse(fmt::format("{} is of the type '{}', which is not read", name, type));
    const BinaryType& layout = types.at(type);
    words_.line();
    const std::string_view data = words_.bytes(count * layout.bytes);
    if (data.size() < count * layout.bytes)
      whole_.refuse(fmt::format("it ends within the values of {}", name));
    return Quantity::of_binary(name, layout.decode(data), type == "float");
  }

  /// A vector's components are numbered from 1, as in vel1.
  void add_field(const std::string& name, std::size_t components, const std::string& type) {
    if (size_ == 0) whole_.refuse(name + " comes before CELL_DATA or POINT_DATA");
    const Quantity all = values(name, components * size_, type);
    for (std::size_t c = 0; c < components; ++c) {
      Quantity& field = fields_.emplace_back(
          Quantity{components == 1 ? name : name + std::to_string(c + 1), {}, all.digits, all.rounding});
      for (std::size_t k = 0; k < size_; ++k) field.values.push_back(all.values[k * components + c]);
    }
  }

  void start_data(bool on_cells) {
    if (!fields_.empty()) whole_.refuse("it has both CELL_DATA and POINT_DATA; write only one");
    on_cells_ = on_cells;
    size_ = count_in(words_.word());
    const std::size_t expected = size_of({places_along(0), places_along(1), places_along(2)});
    if (size_ != expected)
      whole_.refuse(fmt::format("its DIMENSIONS make {} {}, but its data are for {}", expected,
                                on_cells ? "cells" : "points", size_));
  }

  void read_scalars() {
    const std::string name(words_.word());
    const std::string type = keyword();
    std::string next = keyword();
    const std::size_t components = next == "lookup_table" ? 1 : count_in(std::exchange(next, keyword()));
    if (next != "lookup_table") whole_.refuse(name + " lacks its line LOOKUP_TABLE");
    words_.word();
    add_field(name, components, type);
  }

  void read_field_data() {
    words_.word();
    for (std::size_t arrays = count_in(words_.word()); arrays > 0; --arrays) {
      const std::string name(words_.word());
      const std::size_t components = count_in(words_.word());
      const std::size_t tuples = count_in(words_.word());
      if (tuples == size_) {
        add_field(name, components, keyword());
        continue;
      }
      const Quantity other = values(name, components * tuples, keyword());
      if (!names_time(name) || other.values.size() != 1) continue;
      whole_.times.push_back({other.values[0], other.digits, -99});
      whole_.time_is_certain = true;
    }
  }

  void read_section(const std::string& key) {
    if (key == "dataset") {
      const std::string kind = keyword();
      if (kind != "rectilinear_grid" && kind != "structured_points")
        whole_.refuse(
            fmt::format("its DATASET is '{}'; only RECTILINEAR_GRID and STRUCTURED_POINTS are read", kind));
    } else if (key == "dimensions" && size_ == 0) {
      for (std::size_t& count : nodes_) count = count_in(words_.word());
    } else if (key == "origin" || key == "spacing" || key == "aspect_ratio") {
      (key == "origin" ? origin_ : spacing_) = text_values(key, 3);
    } else if (key.substr(1) == "_coordinates" && key[0] >= 'x' && key[0] <= 'z') {
      const std::size_t count = count_in(words_.word());
      axes_[key[0] - 'x'] = values(key, count, keyword());
    } else if (key == "cell_data" || key == "point_data") {
      start_data(key == "cell_data");
    } else if (key == "scalars") {
      read_scalars();
    } else if (key == "vectors") {
      const std::string name(words_.word());
      add_field(name, 3, keyword());
    } else if (key == "field") {
      read_field_data();
    } else {
      whole_.refuse(fmt::format("'{}' stands where a section of a VTK file should start", key));
    }
  }

  Words& words_;
  Listing& whole_;
  bool binary_ = false;
  std::array<std::size_t, 3> nodes_ = {};
  std::array<Quantity, 3> axes_;
  Quantity origin_;
  Quantity spacing_;
  bool on_cells_ = true;
  std::size_t size_ = 0;
  std::vector<Quantity> fields_;
};

}  // namespace

Listing list_vtk(std::string_view bytes, const std::string& origin) {
  Listing listing{origin};
  Words words(bytes);
  listing.columns = Block(words, listing).columns();
  while (!words.at_end()) {
    const std::vector<Quantity> more = Block(words, listing).columns();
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
