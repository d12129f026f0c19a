// From a function of position to the unknowns of a cell.
#pragma once

#include "solver/setup/settings.hpp"

namespace fluxlab {

const std::vector<std::string>& sampling_names();

/// The conserved variables of cell (i, j): at its centre, or averaged by quadrature that closes in on jumps.
Unknowns sample_cell(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                     double t, Sampling sampling);

namespace detail {
class Field;
/// Throws InputError at an inadmissible state.
void sample_initial_data(const Setup& setup, const Mesh& mesh, Range rows, Sampling sampling, Field& field);

/// `function`, made to throw InputError where it gives an inadmissible state. `what` names it in the message.
StateFunction checked(const Equation& equation, const StateFunction& function, std::string what);
}  // namespace detail

}  // namespace fluxlab
