// What the columns of another code's file hold, from their names.
#pragma once

#include "solver/catalogue/equation.hpp"
#include "verification/readers/text_table.hpp"

namespace fluxlab::verification {

struct Column {
  enum class Kind {
    coordinate,  ///< x, y or z.
    variable,    ///< One of the equation's, primitive or conserved.
    constant,    ///< One of the equation's, such as bx.
    transverse,  ///< A velocity or a momentum that the equation lacks.
    field,       ///< One of the equation's fixed fields, such as the bed.
    surface,     ///< The depth plus the bed.
    derived,     ///< A quantity that is not needed, such as the temperature.
    skipped,     ///< An index, or a column with no name or a dash.
    unknown
  };

  std::string written;
  Kind kind;
  std::string name = {};  ///< fluxlab's, for the first six kinds.
};

/// What a column may hold in place of the total energy per volume.
struct EnergyForm {
  std::string_view name;
  bool internal;
  bool per_mass;
};
inline constexpr std::array<EnergyForm, 4> energy_forms = {{{"energy", false, false},
                                                            {"specific_internal_energy", true, true},
                                                            {"internal_energy_density", true, false},
                                                            {"specific_total_energy", false, true}}};

Column name_column(const std::string& written, const Equation& equation);
std::vector<Column> name_columns(const std::vector<std::string>& names, const Equation& equation);
/// A `velocity` beside a `velocity_x` is the speed, and a `q` beside a `qx` the size of the discharge.
void pass_over_magnitudes(std::vector<Column>& columns);

/// The names in the table's header, which is expected to have `width` of them. Empty if no line reads as one.
/// Throws InputError if two disagree.
std::vector<std::string> find_header(const TextTable& table, std::size_t width, const Equation& equation);

}  // namespace fluxlab::verification
