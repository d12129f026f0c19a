// Fields that are read a row at a time, so that no analysis holds a whole one.
#pragma once

#include <functional>
#include <vector>

#include "solver/runs/snapshot.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::verification {

using Row = std::vector<Unknowns>;

/// A cell of an obstacle is `solid_cell`, and counts in no measure.
struct Solution {
  Mesh mesh;
  std::function<Row(int j)> row;           ///< Conserved variables, unless `as_primitive` made it.
  Sampling sampling = Sampling::averages;  ///< What the values stand for.
};

inline void add_share(Unknowns& sum, double share, const Unknowns& state) {
  for (int c = 0; c < Unknowns::capacity; ++c) sum[c] += share * state[c];
}

/// Finite volumes hold averages, and A-WENO point values.
Sampling meaning_of_unknowns(const Scheme& scheme);

/// A copy of the simulation's present state.
Solution solution_of(const Simulation& simulation, const Scheme& scheme);
Solution solution_of(const detail::Snapshot& snapshot, const Equation& equation, const Scheme& scheme);
Solution sampled(const Equation& equation, const StateFunction& function, const Mesh& mesh, double t,
                 Sampling sampling);
/// The same, of the problem's fluid alone.
Solution sampled(const Setup& setup, const StateFunction& function, const Mesh& mesh, double t,
                 Sampling sampling);
/// With the cells made solid whose centres lie in the problem's obstacle.
Solution with_solid(const Solution& solution, const Setup& setup);

/// A vacuum comes out as zeros.
Solution as_primitive(const Solution& solution, const Equation& equation);
/// For small meshes only.
std::vector<Row> all_rows(const Solution& solution);
/// One component of a row.
std::vector<double> component(const Row& row, int c);
std::vector<double> centres(const Axis& axis);

}  // namespace fluxlab::verification
