// Fields that are read a row at a time, so that no analysis holds a whole one.
#pragma once

#include <functional>
#include <vector>

#include "solver/runs/snapshot.hpp"

namespace fluxlab::verification {

using Row = std::vector<Unknowns>;

struct Solution {
  Mesh mesh;
  std::function<Row(int j)> row;           ///< Conserved variables, unless `as_primitive` made it.
  Sampling sampling = Sampling::averages;  ///< What the values stand for.
};

/// Finite volumes hold averages, and A-WENO point values.
Sampling meaning_of_unknowns(const Scheme& scheme);

/// A copy of the simulation's present state.
Solution solution_of(const Simulation& simulation, const Scheme& scheme);
Solution solution_of(const detail::Snapshot& snapshot, const Equation& equation, const Scheme& scheme);
Solution sampled(const Equation& equation, const StateFunction& function, const Mesh& mesh, double t,
                 Sampling sampling);

/// A vacuum comes out as zeros.
Solution as_primitive(const Solution& solution, const Equation& equation);
/// For small meshes only.
std::vector<Row> all_rows(const Solution& solution);
/// One component of a row.
std::vector<double> component(const Row& row, int c);
std::vector<double> centres(const Axis& axis);

}  // namespace fluxlab::verification
