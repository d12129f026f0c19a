// From a function of position to the unknowns of a cell.
#pragma once

#include "solver/setup/settings.hpp"

namespace fluxlab {

const std::vector<std::string>& sampling_names();

/// The conserved variables of cell (i, j): at its centre, or averaged by quadrature that closes in on jumps.
Unknowns sample_cell(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                     double t, Sampling sampling);

namespace detail {

/// As `sample_cell`, but from the fluid alone, and `solid_cell` for a solid one.
Unknowns sample_fluid_cell(const Setup& setup, const StateFunction& function, const Mesh& mesh, int i, int j,
                           double t, Sampling sampling);

/// The fields of cell (i, j), which may be a ghost, or `solid_cell`. Averages of a bed are such that still
/// water in the initial data has a level surface, also in a cell that it only partly covers. Where the domain
/// `goes_on`, a ghost has water over its bed as the cells do.
Unknowns sample_fields(const Setup& setup, const Mesh& mesh, int i, int j, Sampling sampling,
                       bool goes_on = false);

using FieldValues = std::array<double, FixedField::most>;
/// Those of a row of cells. Averaging can take longer than many steps, so a problem file's rows are
/// remembered for its next runs on the same small mesh.
std::vector<FieldValues> sample_fields_in_row(const Setup& setup, const Mesh& mesh, int j, Sampling sampling);

/// Throws InputError at an inadmissible state.
void sample_initial_data(const Setup& setup, const Mesh& mesh, Range rows, Sampling sampling, Field& field);
/// Point values of `function` at t = 0 that have its totals, for the fluid cells of these rows.
void sample_conservative_points(const Setup& setup, const StateFunction& function, const Mesh& mesh,
                                Range rows, Field& field);

/// `function`, made to throw InputError where it gives an inadmissible state. `what` names it in the message.
StateFunction checked(const Equation& equation, const StateFunction& function, std::string what);
/// "x = 1, y = 2, t = 3", without y in 1-D, and without t at the start.
std::string describe_point(int dimensions, double x, double y, double t);

}  // namespace detail
}  // namespace fluxlab
