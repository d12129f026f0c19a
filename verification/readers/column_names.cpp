#include "verification/readers/column_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <regex>
#include <set>

#include "solver/base/names.hpp"

namespace fluxlab::verification {
namespace {

using Kind = Column::Kind;
using Names = std::vector<std::string>;
using Aliases = std::vector<std::pair<std::string, std::string_view>>;

// Other codes' names, in lower case and without punctuation.
const Aliases coordinates = {
    {"x",
     "x x1 x1v xc xi xs xx xgrid xnode xcell xcenter xcentre xmid xpos posx xcoord xcoordinate coordinatex "
     "position pos pointsx"},
    {"y",
     "y x2 x2v ys yy ygrid ynode yc yj ycell ycenter ycentre ymid ypos posy ycoord ycoordinate coordinatey "
     "pointsy"},
    {"z", "z x3 x3v zc pointsz"}};
const Aliases variables = {
    {"rho", "density dens den d ro massdensity"},
    {"h", "depth waterdepth height"},
    {"u", "vx ux v1 vx1 vel1 velx xvel vel velocity velocityx xvelocity velocity1"},
    {"v", "v vy uy v2 vx2 vel2 vely yvel velocityy yvelocity velocity2"},
    {"w", "w vz uz v3 vx3 vel3 velz zvel velocityz zvelocity velocity3"},
    {"p", "pressure press pres prs pre pgas"},
    {"rho_u", "m mx m1 mom mom1 momx xmom momentum momentum1 momentumx xmomentum rhovx rhov1 rhoux rhou1 ru"},
    {"rho_v", "rhov my m2 mom2 momentum2 momy ymom momentumy ymomentum rhovy rhov2 rhouy rhou2 rv"},
    {"rho_w", "rhow mz m3 mom3 momentum3 momz zmom momentumz zmomentum rhovz rhov3 rhouz rhou3 rw"},
    {"h_u", "q qx discharge uh m mx mom momx xmom momentum momentumx xmomentum"},
    {"h_v", "hv qy vh my momy ymom momentumy ymomentum"},
    {"energy", "e etot etotal rhoe ener totalenergy energydensity totalenergydensity"},
    {"bx", "bx b1 bx1 bcc1 magx magnetic1 cellcenteredb1"},
    {"by", "b2 bx2 bcc2 magy magnetic2 cellcenteredb2"},
    {"bz", "b3 bx3 bcc3 magz magnetic3 cellcenteredb3"}};
constexpr std::string_view beds =
    "bed b zb topo topography bathy bathymetry bottom bedlevel bedelevation elevation";
constexpr std::string_view surfaces =
    "surface eta zeta zs stage level wse freesurface watersurface waterlevel h+b b+h h+z z+h h+bed topo+h";
/// Names of a vector, which stand for its x component only if no other name does.
constexpr std::string_view magnitudes = "q discharge vel velocity m mom momentum";
constexpr std::string_view transverse = "v w rho_v rho_w h_v";
constexpr std::string_view indices = "i j k n ix iy id idx index cell row no unnamed0";
constexpr std::string_view derived =
    "e eint ie eps internalenergy energy ke ekin kineticenergy t time temp "
    "temperature "
    "mach ma machnumber a c cs soundspeed s entropy h enthalpy vorticity froude fr dx dy";

bool among(std::string_view words, const std::string& word) {
  return std::ranges::count(detail::split(words, ' '), word) > 0;
}

std::string bare(const std::string& name) {
  static const std::regex rho("ρ|ϱ");
  std::string letters = detail::lower_case(std::regex_replace(name.substr(0, 200), rho, "rho"));
  std::erase_if(letters,
                [](char c) { return std::string_view(" _-*.\\${}").find(c) != std::string_view::npos; });
  // ParaView counts a vector's components from 0, and PLUTO writes 2D_Velocity_Field.
  if (const std::size_t colon = letters.find(':', 1);
      colon < letters.size() && colon + 2 == letters.size() && letters.back() >= '0' && letters.back() <= '2')
    letters.replace(colon, 2, 1, "xyz"[letters.back() - '0']);
  static const std::regex vector_field("^(?:[123]d)?(velocity|magnetic)field");
  return std::regex_replace(letters, vector_field, "$1");
}

/// One of the equation's variables or constants under that very name, or in another case and punctuation.
std::optional<Column> own_name(const std::string& written, const Equation& equation) {
  Names own = equation.primitive_names;
  std::ranges::copy(equation.conserved_names, std::back_inserter(own));
  auto found = std::ranges::find(own, written);
  if (found == own.end()) found = std::ranges::find(own, bare(written), bare);
  if (found != own.end()) return Column{written, Kind::variable, *found};
  if (equation.constant(bare(written))) return Column{written, Kind::constant, bare(written)};
  const auto& fields = equation.family->fields;
  for (const auto& field : fields) {
    if (bare(field.name) == bare(written)) return Column{written, Kind::field, field.name};
  }
  const auto bed = equation.bed();
  if (bed && among(beds, bare(written))) return Column{written, Kind::field, fields[*bed].name};
  if (bed && among(surfaces, bare(written))) return Column{written, Kind::surface, "surface"};
  return std::nullopt;
}

/// The ways in which a line can be read as names. Units in brackets, and numbers as in "1:x", are dropped.
/// A formula such as (i-0.5)*dx is its coordinate.
std::vector<Names> readings_of(const std::string& line) {
  static const std::regex lead(R"(^[#%!/\s]*(?:(?:variables|columns|cols|fields)\s*[=:]?)?)",
                               std::regex::icase);
  static const std::regex numbering(R"(\[\d+\]\s*=|\b\d+\s*[:=])");
  static const std::regex index_times_step(R"((?:\(\s*[ij]\s*[-+][\d./ ]+\)|\b[ij])\s*\*\s*d([xy]))");
  static const std::regex units(R"(\([^()]*\)|\[[^\[\]]*\])");
  static const std::array separators = {std::regex(R"(\s*[,;|]\s*)"), std::regex(R"(\s*\t\s*)"),
                                        std::regex(R"("\s+"|\s\s+)"), std::regex(R"(\s+)")};
  std::string text = std::regex_replace(line, lead, "", std::regex_constants::format_first_only);
  text = std::regex_replace(text, index_times_step, "$1");
  text = detail::trimmed(std::regex_replace(std::regex_replace(text, numbering, ""), units, ""));
  std::vector<Names> readings;
  for (const std::regex& separator : separators) {
    Names& names = readings.emplace_back(std::sregex_token_iterator(text.begin(), text.end(), separator, -1),
                                         std::sregex_token_iterator());
    for (std::string& name : names) {
      std::erase_if(name, [](char c) { return c == '"' || c == '\''; });
      name = std::string(detail::trimmed(name));
    }
    while (!names.empty() && names.back().empty()) names.pop_back();
  }
  return readings;
}

}  // namespace

Column name_column(const std::string& written, const Equation& equation) {
  if (const auto own = own_name(written, equation)) return *own;
  const std::string word = bare(written);
  if (word.empty() || among(indices, word)) return {written, Kind::skipped};
  for (const auto& [name, aliases] : coordinates) {
    if (among(aliases, word)) return {written, Kind::coordinate, name};
  }
  for (const EnergyForm& form : energy_forms) {
    if (word == bare(std::string(form.name)) && own_name("energy", equation))
      return {written, Kind::variable, std::string(form.name)};
  }
  std::optional<Column> across;
  for (const auto& [name, aliases] : variables) {
    if (!among(aliases, word)) continue;
    if (const auto own = own_name(name, equation)) return {written, own->kind, own->name};
    if (among(transverse, name)) across = {written, Kind::transverse, name};
  }
  if (across) return *across;
  if (equation.size() == 1 && among("u q phi value solution", word))
    return {written, Kind::variable, equation.primitive_names[0]};
  static const std::regex for_comparison("exact|analytic|error|^err|err$|^ref|ref$|reference");
  return {written,
          among(derived, word) || std::regex_search(word, for_comparison) ? Kind::derived : Kind::unknown};
}

void pass_over_magnitudes(std::vector<Column>& columns) {
  const auto is_magnitude = [](const Column& column) { return among(magnitudes, bare(column.written)); };
  for (Column& column : columns) {
    const auto is_component = [&](const Column& other) {
      return other.name == column.name && !is_magnitude(other);
    };
    if (column.kind == Kind::variable && is_magnitude(column) && std::ranges::any_of(columns, is_component))
      column = {column.written, Kind::derived};
  }
}

std::vector<Column> name_columns(const Names& names, const Equation& equation) {
  std::vector<Column> columns;
  columns.reserve(names.size());
  for (const std::string& name : names) columns.push_back(name_column(name, equation));
  pass_over_magnitudes(columns);
  // In 1-D, a velocity that stands alone is often called v.
  for (const auto& [called, meant] : {std::pair("v", "u"), {"rho_v", "rho_u"}, {"h_v", "h_u"}}) {
    const auto own = own_name(meant, equation);
    if (!own || std::ranges::count(columns, own->name, &Column::name) > 0) continue;
    for (Column& column : columns) {
      if (column.kind == Kind::transverse && bare(column.written) == bare(called))
        column = {column.written, Kind::variable, own->name};
    }
  }
  return columns;
}

Names find_header(const TextTable& table, std::size_t width, const Equation& equation) {
  constexpr std::size_t longest_header = 2000;
  constexpr std::size_t most_lines_tried = 1000;
  std::vector<Column> best;
  std::pair<bool, std::ptrdiff_t> best_merit;
  int best_line = 0;
  std::set<std::string_view> seen;
  for (const auto& [number, text] : table.texts) {
    if (text.size() > longest_header || seen.size() >= most_lines_tried || !seen.insert(text).second)
      continue;
    for (const Names& names : readings_of(text)) {
      const auto columns = name_columns(names, equation);
      const auto known =
          std::ranges::count_if(columns, [](const Column& column) { return !column.name.empty(); });
      // A title may hold a name or two, but hardly as many words as there are columns as well.
      const bool fits = columns.size() == width;
      if (known < (fits ? 1 : 2) || (!fits && 2 * known <= std::ssize(columns))) continue;
      const std::pair merit(fits && 2 * known >= std::min<std::ptrdiff_t>(4, equation.size() + 1), known);
      if (merit == best_merit && number != best_line &&
          !std::ranges::equal(columns, best, {}, &Column::name, &Column::name))
        table.refuse(number, fmt::format("this names the columns otherwise than line {}", best_line));
      if (merit > best_merit) std::tie(best, best_merit, best_line) = std::tie(columns, merit, number);
    }
  }
  Names names(best.size());
  std::ranges::transform(best, names.begin(), &Column::written);
  return names;
}

}  // namespace fluxlab::verification
