#include "solver/setup/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "solver/base/allowance.hpp"
#include "solver/base/errors.hpp"
#include "solver/catalogue/field.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab {
namespace {

void validate_mesh(const Mesh& mesh) {
  for (const Axis& axis : {mesh.x, mesh.y}) {
    if (axis.cells < 1 || axis.cells > max_cells_per_side) {
      throw InputError(
          fmt::format("a mesh has 1 to {} cells a side, not {}", max_cells_per_side, axis.cells));
    }
    if (!std::isfinite(axis.length()) ||
        !(axis.spacing() > 1e-13 * std::max(std::abs(axis.lower), std::abs(axis.upper)))) {
      throw InputError(fmt::format("the interval [{}, {}] cannot be cut into {} distinct cells", axis.lower,
                                   axis.upper, axis.cells));
    }
  }
  if (mesh.dimensions == 1 && mesh.y.cells != 1) throw InputError("a 1-D problem takes one cell count");
}

void validate_part(const Equation& equation, const BoundaryCondition& condition) {
  if (!equation.has_eigenvectors()) {
    throw InputError(fmt::format(
        "the {} equation has no eigenvectors, so a boundary cannot give part of a state", equation.name()));
  }
  std::set<int> components;
  for (const auto& given : condition.given) {
    if (Range{0, equation.size()}.contains(given.component)) components.insert(given.component);
  }
  if (!condition.state || components.empty() || components.size() != condition.given.size())
    throw InputError("part of a state needs values, of one or more distinct components of the equation");
}

void validate_physics(const Setup& setup) {
  const int dimensions = setup.mesh.dimensions;
  if (setup.equation.dimensions != dimensions)
    throw InputError("the equation and the mesh differ in dimension");
  if (!setup.initial) throw InputError("the problem has no initial data");
  if (setup.gravity != std::array<double, 2>{} && !setup.equation.has_gravity()) {
    throw InputError(
        fmt::format("the {} equation has no gravity: give it as a source", setup.equation.name()));
  }
  using Kind = BoundaryCondition::Kind;
  for (int side = 0; side < 2 * dimensions; ++side) {
    if (setup.sides[side].empty() || setup.sides[side].back().where) {
      throw InputError("each side needs a last condition that holds everywhere");
    }
    for (const BoundaryCondition& condition : setup.sides[side]) {
      if ((condition.kind == Kind::periodic) != setup.periodic(side / 2)) {
        throw InputError("a periodic boundary covers the whole of two opposite sides");
      }
      if (condition.kind == Kind::wall && !setup.equation.has_walls()) {
        throw InputError(fmt::format("the {} equation has no walls", setup.equation.name()));
      }
      if (condition.kind == Kind::state && !condition.state)
        throw InputError("a state boundary has no state");
      if (condition.kind == Kind::part) validate_part(setup.equation, condition);
    }
  }
}

bool has_uniform_fields(const Setup& setup, const Mesh& mesh) {
  std::set<Unknowns> values;
  detail::each_fluid_cell(setup, mesh, {0, mesh.y.cells}, [&](int i, int j) {
    if (values.size() < 2) values.insert(setup.fields_at(mesh.centre(i, j)));
  });
  return values.size() < 2;
}

/// Refuses what cannot keep the steady states of a law with products.
void validate_balance(const Setup& setup, const Settings& settings) {
  const Equation& equation = setup.equation;
  const std::vector<Scheme> parts = settings.scheme.with_stand_ins();
  const auto split =
      std::ranges::find_if(parts, [](const Scheme& part) { return part.reconstruction().splits_flux(); });
  const bool moves_totals = settings.sampling == Sampling::conservative && setup.fields;
  if ((split == parts.end() && !moves_totals) || !setup.is_balance_law() || !equation.has_products()) return;
  if (equation.family->conservative_without_fields && has_uniform_fields(setup, settings.mesh(setup))) return;
  const std::string terms =
      equation.bed() && setup.fields
          ? "a bed"
          : fmt::format("the non-conservative products of the {} equation", equation.name());
  if (split == parts.end())
    throw InputError(fmt::format(
        "the sampling `conservative` cannot be balanced against {}: use `centres` or `averages`", terms));
  throw InputError(fmt::format("'{}' splits the flux, and so cannot be balanced against {}: use aweno-z, say",
                               split->reconstruction().name, terms));
}

/// A rank's neighbours read so many of its rows.
int least_rows(const Scheme& scheme) { return std::max(scheme.depth(), 4); }

}  // namespace

int Settings::most_ranks(const Setup& setup) const {
  return std::max(1, mesh(setup).y.cells / least_rows(scheme));
}

void Settings::validate(const Setup& setup, int ranks, int ranks_on_machine) const {
  const Mesh grid = mesh(setup);
  validate_mesh(grid);
  validate_physics(setup);
  const Settings chosen = resolved(setup);
  chosen.scheme.require_support(setup.equation);
  validate_balance(setup, chosen);

  const double end = end_time(setup);
  if (!(end >= 0) || !std::isfinite(end))
    throw InputError(fmt::format("the final time must be 0 or more, not {}", end));
  const Integrator& integrator = chosen.scheme.integrator();
  if (!(cfl >= 1e-6 && cfl <= integrator.largest_cfl())) {
    throw InputError(fmt::format("the CFL number must be from 1e-6 to {} with {}, not {}",
                                 integrator.largest_cfl(), integrator.name, cfl));
  }
  if (dt && !(*dt > 0 && std::isfinite(*dt)))
    throw InputError(fmt::format("the time step must be positive, not {}", *dt));
  if (dt && end / *dt > 1e12)
    throw InputError(fmt::format("a time step of {} would take over 1e12 steps", *dt));
  if (threads < 0 || threads > max_threads) {
    throw InputError(fmt::format("the thread count must be from 1 to {}, not {}", max_threads, threads));
  }
  if (ranks > most_ranks(setup)) {
    throw InputError(
        fmt::format("{} ranks are more than a mesh of {} cells can feed: each needs {} rows of a 2-D "
                    "mesh, so use at most {}",
                    ranks, grid.label(), least_rows(scheme), most_ranks(setup)));
  }
  const int rows = (grid.y.cells + ranks - 1) / ranks + (grid.dimensions == 2 ? 2 * detail::max_radius : 0);
  // A balance law adds its rates, its fields and the fluxes of draining; a steady state, itself and its
  // rates.
  // Switches add their marks and a candidate, and keep every stage.
  const int registers = scheme.switches().empty() ? registers_of(integrator.stages)
                                                  : static_cast<int>(integrator.stages.size()) + 3;
  const int copies = registers + (setup.is_balance_law() ? 4 : 0) + (setup.steady ? 4 : 0);
  const double bytes = static_cast<double>(sizeof(double) * detail::padded_length(grid.x.cells)) * rows *
                       setup.equation.size() * copies * ranks_on_machine;
  detail::require_memory(bytes, fmt::format("a mesh of {} cells", grid.label()), ranks > ranks_on_machine);
  detail::validate_solid(setup, grid);
}

}  // namespace fluxlab
