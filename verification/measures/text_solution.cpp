#include "verification/measures/text_solution.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <climits>
#include <set>

#include "solver/base/errors.hpp"
#include "verification/measures/cell_places.hpp"
#include "verification/measures/column_names.hpp"

namespace fluxlab::verification {
namespace {

using Kind = Column::Kind;
using Names = std::vector<std::string>;

class ColumnReader {
 public:
  ColumnReader(TextTable table, const Setup& setup, const Names& names)
      : table_(std::move(table)),
        equation_(setup.equation),
        domain_(setup.mesh),
        columns_(names.empty() ? find_header(table_, equation_) : name_columns(names, equation_)) {
    if (columns_.empty()) {
      refuse(fmt::format("no line names its {} columns. Add one such as \"# {}\", or give score --columns",
                         table_.usual_width(), example(" ")));
    }
    table_.make_rows(columns_.size());
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      Column& column = columns_[c];
      if (column.kind != Kind::unknown) continue;
      if (std::ranges::all_of(table_.lines,
                              [&](const auto& line) { return std::isnan(line.fields[c].value); })) {
        column.kind = Kind::derived;  // Only words: remarks, or labels.
        continue;
      }
      refuse(fmt::format(
          "cannot tell what the column '{}' holds. Name the columns as in \"{}\", with a dash for "
          "one to skip, in the header or with score's --columns",
          column.written, example(",")));
    }
  }

  TextSolution read() {
    const auto [mesh, places] = cells();
    const std::vector<Unknowns> states = conserved_states();
    check_other_columns(states);
    auto rows = std::make_shared<std::vector<Row>>(mesh.y.cells, Row(mesh.x.cells));
    for (std::size_t r = 0; r < states.size(); ++r)
      (*rows)[places[r] / mesh.x.cells][places[r] % mesh.x.cells] = states[r];

    TextSolution result{{mesh, [rows](int j) { return (*rows)[j]; }}, "", digits_, {}};
    Names used;
    Names unused;
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      const auto& [written, kind, name] = columns_[c];
      if (used_.contains(c)) used.push_back(written == name ? name : fmt::format("{} as {}", written, name));
      if (!used_.contains(c) && (kind == Kind::derived || kind == Kind::variable)) unused.push_back(written);
    }
    result.columns = fmt::format("{}{}{}", fmt::join(used, ", "),
                                 unused.empty() ? "" : "; not used: ", fmt::join(unused, ", "));
    const auto unfit = [&](const Unknowns& state) {
      return !equation_.admissible(state) && std::ranges::any_of(state, [](double v) { return v != 0; });
    };
    if (const auto first = std::ranges::find_if(states, unfit); first != states.end()) {
      result.warnings.push_back(fmt::format("{} of its states are not admissible, the first on line {}",
                                            std::ranges::count_if(states, unfit),
                                            table_.lines[first - states.begin()].number));
    }
    return result;
  }

 private:
  [[noreturn]] void refuse(const std::string& reason) const {
    throw InputError(table_.origin + ": " + reason);
  }

  [[nodiscard]] std::string example(std::string_view separator) const {
    Names names = domain_.dimensions == 2 ? Names{"x", "y"} : Names{"x"};
    std::ranges::copy(equation_.primitive_names, std::back_inserter(names));
    return fmt::format("{}", fmt::join(names, separator));
  }

  [[nodiscard]] bool has(const std::string& name) const {
    return std::ranges::count(columns_, name, &Column::name) > 0;
  }

  [[nodiscard]] std::size_t index_of(const std::string& name) const {
    const auto found = std::ranges::find(columns_, name, &Column::name);
    if (found == columns_.end())
      refuse(fmt::format("no column holds {}, and this {}-D problem needs {}", name, domain_.dimensions,
                         example(", ")));
    const auto other = std::ranges::find(found + 1, columns_.end(), name, &Column::name);
    if (other != columns_.end()) {
      refuse(fmt::format("both '{}' and '{}' would be {}. Name one of them with a dash, to skip it",
                         found->written, other->written, name));
    }
    return found - columns_.begin();
  }

  [[nodiscard]] std::vector<double> values(std::size_t column) const {
    std::vector<double> result;
    result.reserve(table_.lines.size());
    for (const auto& [number, fields] : table_.lines) {
      if (std::isnan(fields[column].value))
        table_.refuse(number, fmt::format("the value of '{}' is missing, or is not a finite number",
                                          columns_[column].written));
      result.push_back(fields[column].value);
    }
    return result;
  }

  /// Half a unit in the last place that the column's format keeps of its largest value.
  [[nodiscard]] double rounding(std::size_t column) const {
    int digits = 1;
    int first_place = INT_MIN / 2;
    for (const auto& line : table_.lines) {
      const WrittenNumber& number = line.fields[column];
      digits = std::max(digits, number.digits);
      if (number.value != 0) first_place = std::max(first_place, number.last_place + number.digits);
    }
    return 0.5 * std::pow(10.0, first_place - digits);
  }

  CellPlaces along(int direction) {
    const std::string name = direction == 0 ? "x" : "y";
    const std::size_t column = *used_.insert(index_of(name)).first;
    const std::vector<double> coordinates = values(column);
    try {
      return place_cells(coordinates, rounding(column), domain_.axis(direction), name);
    } catch (const InputError& error) {
      refuse(error.what());
    }
  }

  /// The mesh, and each row's cell in it, with x running fastest.
  std::pair<Mesh, std::vector<std::size_t>> cells() {
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      const auto& [written, kind, name] = columns_[c];
      if (kind != Kind::coordinate || name == "x" || (name == "y" && domain_.dimensions == 2)) continue;
      if (const auto [low, high] = std::ranges::minmax(values(c)); low != high)
        refuse(
            fmt::format("its coordinate '{}' varies, but the problem is {}-D", written, domain_.dimensions));
    }
    const CellPlaces x = along(0);
    const CellPlaces y = domain_.dimensions == 2 ? along(1) : CellPlaces{1, std::vector<int>(x.index.size())};
    const Mesh mesh = domain_.with_cells({x.cells, y.cells});
    if (mesh.cell_count() > std::ssize(x.index))
      refuse(fmt::format("its coordinates make {} cells, but it has only {} rows", mesh.label(),
                         x.index.size()));
    std::vector<std::size_t> places(x.index.size());
    std::vector<int> line_of(mesh.cell_count());
    for (std::size_t r = 0; r < places.size(); ++r) {
      places[r] = static_cast<std::size_t>(y.index[r]) * x.cells + x.index[r];
      if (line_of[places[r]] != 0) {
        table_.refuse(
            table_.lines[r].number,
            fmt::format("this cell is on line {} too. A file must hold one time, and each cell once",
                        line_of[places[r]]));
      }
      line_of[places[r]] = table_.lines[r].number;
    }
    return {mesh, places};
  }

  std::vector<Unknowns> gather(const Names& names) {
    std::vector<Unknowns> states(table_.lines.size());
    for (std::size_t c = 0; c < names.size(); ++c) {
      const std::size_t column = *used_.insert(index_of(names[c])).first;
      const std::vector<double> found = values(column);
      for (std::size_t r = 0; r < states.size(); ++r) {
        states[r][c] = found[r];
        digits_ = std::max(digits_, table_.lines[r].fields[column].digits);
      }
    }
    return states;
  }

  /// Primitive variables come first, since codes differ in what they call the energy.
  std::vector<Unknowns> conserved_states() {
    const Names& primitive = equation_.primitive_names;
    const Names& conserved = equation_.conserved_names;
    const auto given = [&](const std::string& name) { return has(name); };
    if (!std::ranges::all_of(primitive, given) && std::ranges::all_of(conserved, given))
      return gather(conserved);
    Names names = primitive;
    for (int c = 1; c < equation_.size() && equation_.has_density(); ++c) {
      const bool is_momentum = conserved[c] == conserved[0] + "_" + primitive[c];
      if (is_momentum && !has(names[c]) && has(conserved[c])) names[c] = conserved[c];
    }
    if (const auto missing = std::ranges::find_if_not(names, given); missing != names.end()) {
      refuse(
          fmt::format("no column holds {}. It needs {}{}", *missing, fmt::join(primitive, ", "),
                      primitive == conserved ? "" : fmt::format(", or else {}", fmt::join(conserved, ", "))));
    }
    std::vector<Unknowns> states = gather(names);
    for (Unknowns& state : states) {
      for (int c = 0; c < equation_.size(); ++c) {
        if (names[c] != primitive[c] && state[0] != 0) state[c] /= state[0];
      }
      state = equation_.to_conserved(state);
    }
    return states;
  }

  /// A constant or a transverse flow that differs from the problem's shows that the file is of another one.
  void check_other_columns(const std::vector<Unknowns>& states) const {
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      const auto& [written, kind, name] = columns_[c];
      if (kind != Kind::constant && kind != Kind::transverse) continue;
      const double expected = equation_.constant(name).value_or(0);
      const std::vector<double> found = values(c);
      const double written_to = std::min(1.01 * rounding(c), 1e-3 * std::abs(expected));
      for (std::size_t r = 0; r < found.size(); ++r) {
        const double weight = name.find('_') == std::string::npos ? 1 : states[r][0];
        const double scale =
            kind == Kind::constant ? std::abs(expected) : weight * equation_.largest_speed(states[r], 0);
        if (std::abs(found[r] - expected) > written_to + 1e-7 * scale) {
          table_.refuse(table_.lines[r].number, fmt::format("'{}' is {}, but in this problem {} is {}",
                                                            written, found[r], name, expected));
        }
      }
    }
  }

  TextTable table_;
  Equation equation_;
  Mesh domain_;
  std::vector<Column> columns_;
  std::set<std::size_t> used_;
  int digits_ = 0;
};

}  // namespace

TextSolution read_columns(TextTable table, const Setup& setup, const Names& names) {
  return ColumnReader(std::move(table), setup, names).read();
}

}  // namespace fluxlab::verification
