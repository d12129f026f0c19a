// What the columns of another code's file hold, from their names.
#pragma once

#include "solver/catalogue/equation.hpp"
#include "verification/measures/text_table.hpp"

namespace fluxlab::verification {

struct Column {
  enum class Kind {
    coordinate,  ///< x, y or z.
    variable,    ///< One of the equation's, primitive or conserved.
    constant,    ///< One of the equation's, such as bx.
    transverse,  ///< A velocity or a momentum that the equation lacks.
    derived,     ///< A quantity that is not needed, such as the temperature.
    skipped,     ///< An index, or a column with no name or a dash.
    unknown
  };

  std::string written;
  Kind kind;
  std::string name = {};  ///< fluxlab's, for the first four kinds.
};

std::vector<Column> name_columns(const std::vector<std::string>& names, const Equation& equation);

/// The columns as the table's header names them. Empty if no line reads as one. Throws InputError if two
/// disagree.
std::vector<Column> find_header(const TextTable& table, const Equation& equation);

}  // namespace fluxlab::verification
