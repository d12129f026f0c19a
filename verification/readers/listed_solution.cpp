#include "verification/readers/listed_solution.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "verification/readers/bed_columns.hpp"
#include "verification/readers/namings.hpp"
#include "verification/readers/row_places.hpp"
#include "verification/readers/state_recipe.hpp"

namespace fluxlab::verification {
namespace {

using Kind = Column::Kind;
using Names = std::vector<std::string>;

/// Whether its values were floats or short decimals, however many digits they have now. Round numbers, as in
/// a uniform state, show nothing.
bool holds_singles(const Quantity& column) {
  const double printing = 5.1 * std::pow(10.0, -std::min(column.digits, 16));
  const auto is_float = [&](double value) {
    return !(std::abs(value - static_cast<float>(value)) > printing * std::abs(value));
  };
  const auto has_digits = [](int digits) {
    return [digits](double value) {
      return !std::isfinite(value) || detail::parse_number(fmt::format("{:.{}g}", value, digits)) == value;
    };
  };
  const auto& values = column.values;
  return column.digits > 9 && !std::ranges::all_of(values, has_digits(4)) &&
         (std::ranges::all_of(values, is_float) || std::ranges::all_of(values, has_digits(9)));
}

class Interpreter {
 public:
  Interpreter(std::shared_ptr<const Listing> listing, const Setup& setup, RowPlaces places, Sampling sampling)
      : listing_(std::move(listing)),
        setup_(setup),
        places_(std::make_shared<RowPlaces>(std::move(places))),
        sampling_(sampling) {}

  [[nodiscard]] Interpretation unchecked(const Naming& naming) const {
    const StateRecipe recipe(naming.columns, setup_, *listing_);
    const auto row = [recipe, listing = listing_, places = places_](int j) {
      const std::size_t width = places->grid.x.size();
      Row states(width);
      for (std::size_t i = 0; i < width; ++i) {
        const auto source = places->rows[j * width + i];
        states[i] = source && !places->solid[j * width + i] ? recipe.state(*listing, *source) : solid_cell;
      }
      return states;
    };
    const Mesh mesh = setup_.mesh.with_cells({places_->grid.x.size(), places_->grid.y.size()});
    Interpretation result{{mesh, row, sampling_}, recipe.known(), "", 0, {}, naming.meaning};
    result.assumed_x_first = listing_->assumed_x_first;
    const auto used = recipe.used();
    Names read;
    Names unused;
    Names pairs;
    for (std::size_t c = 0; c < naming.columns.size(); ++c) {
      const auto& [written, kind, name] = naming.columns[c];
      const Quantity& column = listing_->columns[c];
      const std::string& called = column.source.empty() ? written : column.source;
      const bool is_used = std::ranges::count(used, c) > 0;
      if (is_used) {
        result.digits = std::max(result.digits, column.digits);
        pairs.push_back(fmt::format("{}={}", name, called));
      }
      if (is_used || (kind == Kind::coordinate && name[0] - 'x' < setup_.mesh.dimensions)) {
        read.push_back(called == name ? name : fmt::format("{} as {}", called, name));
      } else if (kind == Kind::derived || kind == Kind::variable || kind == Kind::unknown ||
                 kind == Kind::surface) {
        unused.push_back(called);
      }
    }
    result.columns = fmt::format("{}{}{}", fmt::join(read, ", "),
                                 unused.empty() ? "" : "; not used: ", fmt::join(unused, ", "));
    result.option = fmt::format("--columns '{}'", fmt::join(pairs, ","));
    return result;
  }

  [[nodiscard]] Interpretation checked(const Naming& naming) const {
    const StateRecipe recipe(naming.columns, setup_, *listing_);
    const auto used = recipe.used();
    const bool whole = std::ssize(used) == setup_.equation.size();
    if (!whole) refuse_unknown_columns(naming);
    if (std::ranges::count(recipe.known(), true) == 0)
      listing_->refuse(fmt::format("it holds none of the problem's variables. Name its columns as in {}",
                                   example_header(setup_.equation, ",")));
    for (const std::size_t c : used) {
      for (const std::size_t row : places_->fluid_rows) require_number(*listing_, c, row);
      require_even_strip(c);
    }
    for (std::size_t c = 0; c < naming.columns.size(); ++c)
      require_problems_value(naming.columns[c], c, recipe);
    Interpretation result = unchecked(naming);
    std::vector<std::size_t> unfit;
    for (const std::size_t row : places_->fluid_rows) {
      if (!recipe.may_be_admissible(*listing_, row)) unfit.push_back(row);
    }
    if (!unfit.empty()) {
      result.inadmissible = fmt::format("{} of its states are not admissible, the first on {}", unfit.size(),
                                        listing_->place_of(std::ranges::min(unfit)));
      result.warnings.push_back(*result.inadmissible);
    }
    result.rounding = mean_rounding(recipe);
    result.may_be_single = result.digits <= 9 || std::ranges::any_of(used, [&](std::size_t c) {
                             return holds_singles(listing_->columns[c]);
                           });
    return result;
  }

 private:
  /// A thousand rows tell it well enough.
  [[nodiscard]] std::vector<double> mean_rounding(const StateRecipe& recipe) const {
    const auto& rows = places_->fluid_rows;
    const std::size_t count = std::min<std::size_t>(rows.size(), 1009);
    std::vector<double> means(recipe.known().size());
    for (std::size_t k = 0; k < count; ++k) {
      const std::vector<double> here = recipe.rounding(*listing_, rows[k * rows.size() / count]);
      for (std::size_t v = 0; v < means.size(); ++v) means[v] += here[v] / static_cast<double>(count);
    }
    return means;
  }

  /// Where a variable is missing, such a column may well hold it.
  void refuse_unknown_columns(const Naming& naming) const {
    for (std::size_t c = 0; c < naming.columns.size(); ++c) {
      const bool only_words =
          std::ranges::all_of(listing_->columns[c].values, [](double v) { return std::isnan(v); });
      if (naming.columns[c].kind != Kind::unknown || only_words) continue;
      listing_->refuse(
          fmt::format("cannot tell what the column '{}' holds. Name the columns as in \"{}\", with a dash "
                      "for one to skip, "
                      "in the header or with score's --columns",
                      naming.columns[c].written, example_header(setup_.equation, ",")));
    }
  }

  void require_even_strip(std::size_t c) const {
    const Quantity& column = listing_->columns[c];
    double size = 0;
    for (const std::size_t row : places_->fluid_rows) size = std::max(size, std::abs(column.values[row]));
    for (const auto& [row, twin] : places_->repeats) {
      if (std::abs(column.values[row] - column.values[twin]) <= 2 * column.rounding + 1e-9 * size + 1e-14)
        continue;
      listing_->refuse(
          row,
          fmt::format("'{}' is {} here and {} on {}, at the same x, but the problem is {}-D. If an array's "
                      "other index is a time or a variable, name a part, as in --columns {}=ARRAY[-1]",
                      column.name, column.values[row], column.values[twin], listing_->place_of(twin),
                      setup_.mesh.dimensions, setup_.equation.primitive_names[0]));
    }
  }

  /// A constant or a transverse flow that differs from the problem's shows that the file is of another one.
  void require_problems_value(const Column& column, std::size_t c, const StateRecipe& recipe) const {
    const auto& [written, kind, name] = column;
    if (kind != Kind::constant && kind != Kind::transverse) return;
    const double expected = setup_.equation.constant(name).value_or(0);
    const double written_to = std::min(1.01 * listing_->columns[c].rounding, 1e-3 * std::abs(expected));
    for (const std::size_t row : places_->fluid_rows) {
      require_number(*listing_, c, row);
      const double found = listing_->columns[c].values[row];
      const Unknowns state = recipe.state(*listing_, row);
      const double weight = name.find('_') == std::string::npos ? 1 : state[0];
      const double scale =
          kind == Kind::constant ? std::abs(expected) : weight * setup_.equation.largest_speed(state, 0);
      if (std::abs(found - expected) > written_to + 1e-7 * scale)
        listing_->refuse(
            row, fmt::format("'{}' is {}, but in this problem {} is {}", written, found, name, expected));
    }
  }

  std::shared_ptr<const Listing> listing_;
  const Setup& setup_;
  std::shared_ptr<const RowPlaces> places_;
  Sampling sampling_;
};

}  // namespace

ListedSolution interpret(Listing listing, const Setup& setup, std::optional<Sampling> sampling) {
  const Equation& equation = setup.equation;
  rename_bed_columns(listing, setup);
  const auto stated = stated_naming(listing, equation);
  std::vector<Naming> namings = stated ? std::vector{*stated} : usual_namings(listing, equation);
  std::string reason = sampling ? "as --sampling says" : listing.sampling ? listing.reason : "";
  if (!sampling) sampling = listing.sampling;
  RowPlaces places = place_rows(listing, namings[0].columns, setup, sampling == Sampling::centres);
  if (places.grid.has(Partition::Kind::nodes)) {
    if (sampling == Sampling::averages)
      listing.refuse(fmt::format(
          "its values are cell averages, {}, but its coordinates are nodes or edges. Give the cells' centres",
          reason));
    if (!sampling) reason = "since they stand at nodes";
    sampling = Sampling::centres;
  }
  const BedColumns bed(listing, namings[0], places, setup, sampling.value_or(Sampling::averages));
  bed.find_depth(listing, namings[0]);
  clear_dry_cells(listing, namings[0], equation);
  ListedSolution result{places.grid, {}, !stated, reason, listing.assumptions};
  std::ranges::copy(places.assumptions, std::back_inserter(result.assumptions));

  const auto shared = std::make_shared<const Listing>(std::move(listing));
  const Interpreter interpreter(shared, setup, places, sampling.value_or(Sampling::averages));
  for (const Naming& naming : namings) result.interpretations.push_back(interpreter.checked(naming));
  if (!stated) return result;
  if (const auto& warning = bed.other_bed()) result.interpretations[0].warnings.push_back(*warning);
  const Naming& named = namings[0];
  for (const Naming& naming :
       mistaken_namings(named, StateRecipe(named.columns, setup, *shared).used(), equation))
    result.interpretations.push_back(interpreter.unchecked(naming));
  if (auto mistaken = bed.with_depth_as_surface(*shared)) {
    const Interpreter lowered(std::make_shared<const Listing>(std::move(mistaken->listing)), setup, places,
                              sampling.value_or(Sampling::averages));
    Interpretation& other = result.interpretations.emplace_back(lowered.unchecked(named));
    other.meaning = fmt::format("'{}' held the surface", mistaken->column);
    other.option = fmt::format("--columns 'surface={}'", mistaken->column);
  }
  return result;
}

}  // namespace fluxlab::verification
