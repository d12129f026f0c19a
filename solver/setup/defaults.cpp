// What a run takes where the user names nothing. reports/schemes.md has the runs behind these choices.
#include "solver/base/errors.hpp"
#include "solver/setup/settings.hpp"

namespace fluxlab {
namespace {

/// Cells a side of the lattice on which steps are sought.
constexpr std::array most_cells_searched = {4096, 192};
/// Of a field's range. A lower step costs no head that matters.
constexpr double least_step = 0.01;

/// Whether, along a line of samples, one change is more than twice those on its two sides together.
bool has_step(const std::vector<Unknowns>& line, int field) {
  const auto [least, most] = std::ranges::minmax(line, {}, [&](const Unknowns& at) { return at[field]; });
  const auto change = [&](std::size_t k) { return std::abs(line[k + 1][field] - line[k][field]); };
  for (std::size_t k = 1; k + 2 < line.size(); ++k) {
    if (change(k) > 2 * (change(k - 1) + change(k + 1)) + least_step * (most[field] - least[field]) + 1e-12)
      return true;
  }
  return false;
}

std::vector<Unknowns> fields_along(const Setup& setup, const Mesh& mesh, int direction, int across) {
  std::vector<Unknowns> line(mesh.axis(direction).cells);
  for (int k = 0; k < std::ssize(line); ++k) {
    line[k] = setup.fields_at(direction == 0 ? mesh.centre(k, across) : mesh.centre(across, k));
  }
  return line;
}

/// On the problem's own mesh, so that all meshes of a study take one scheme. The coefficient of a source,
/// such as friction, makes no jump in the flow.
bool fields_have_step(const Setup& setup) try {
  const int most = most_cells_searched[setup.mesh.dimensions - 1];
  const Mesh mesh =
      setup.mesh.with_cells({std::clamp(setup.mesh.x.cells, 64, most),
                             setup.mesh.dimensions == 2 ? std::clamp(setup.mesh.y.cells, 64, most) : 1});
  const auto& fields = setup.equation.family->fields;
  for (int direction = 0; direction < mesh.dimensions; ++direction) {
    for (int across = 0; across < mesh.axis(1 - direction).cells; across += 4) {
      const std::vector<Unknowns> line = fields_along(setup, mesh, direction, across);
      for (int f = 0; f < std::ssize(fields); ++f) {
        if (fields[f].role != FixedField::non_negative && has_step(line, f)) return true;
      }
    }
  }
  return false;
} catch (const InputError&) {
  return false;  // The run reports it if its own mesh meets it.
}

/// `lcd` needs eigenvectors, and in a 2-D fluid it grows carbuncles. A flux may be written for one struct,
/// and so not serve a copy of the equation that declares it.
Scheme default_for(const Equation& equation) {
  const std::string& declared = equation.family->default_scheme;
  if (!declared.empty() && Scheme(declared).flux().supports(equation)) return Scheme(declared);
  if (!equation.has_eigenvectors()) return Scheme("hlle");
  return Scheme(equation.dimensions == 2 && equation.has_density() ? "lcd-robust" : "lcd");
}

}  // namespace

Scheme default_scheme(const Setup& setup) {
  Scheme usual = default_for(setup.equation);
  // Only equilibrium variables keep the head across a step.
  const bool over_step =
      setup.fields && setup.equation.has_equilibrium_variables() && fields_have_step(setup);
  if (!over_step) return usual;
  // With `lcd`, critical flow over a weir never settles. But in 2-D `hlle` would smear the shear along a
  // step.
  return (setup.mesh.dimensions == 1 ? Scheme("hlle") : usual).in(Variables::equilibrium);
}

Sampling sampling_for(const Setup& setup, const Scheme& scheme) {
  if (!scheme.reconstruction().point_values) return Sampling::averages;
  // Moving water between cells would tilt a lake.
  return setup.fields && setup.equation.has_products() ? Sampling::centres : Sampling::conservative;
}

Settings Settings::resolved(const Setup& setup) const {
  Settings all = *this;
  if (!scheme.is_resolved()) all.scheme = scheme.with_defaults(default_scheme(setup), true);
  if (all.sampling == Sampling::automatic) all.sampling = setup.sampling;
  if (all.sampling == Sampling::automatic) all.sampling = sampling_for(setup, all.scheme);
  return all;
}

}  // namespace fluxlab
