// What a sweep is asked to do, and what it reports.
#pragma once

#include <exception>

#include "solver/engine/progress.hpp"
#include "solver/engine/solid_mask.hpp"
#include "solver/guards/positivity.hpp"

namespace fluxlab::detail {

class BalancedStage;

/// All that stays the same from one stage to the next. The setup must outlive whatever is made from this.
struct SweepPlan {
  const Setup& setup;
  Mesh mesh;
  Range rows;  ///< This rank's.
  const SolidMask& solid;
  Scheme scheme;
  Guards guards;
  Scales scales;
  Unknowns filler;                   ///< Any admissible conserved state.
  BalancedStage* balance = nullptr;  ///< Null for a plain conservation law.
};

struct Tile {
  /// Wide enough for long streams from memory, narrow enough for the rolling rows to stay in L2.
  static constexpr int widest = 512;

  Range columns;
  Range rows;
  /// The same sweep has just done the rows below, for the same task, and still holds their fluxes.
  bool continues = false;
};

struct StageTask {
  const Field* from = nullptr;
  const Field* base = nullptr;
  Field* into = nullptr;
  const Field* source = nullptr;
  double weight = 1;
  double dt = 0;
  bool from_base = false;  ///< These two are as in Stage.
  Stage::Faces faces = Stage::Faces::reconstructed;
  bool find_speeds = false;
  /// Sorted cells, ghosts included, all of whose faces take the first-order Rusanov flux.
  std::span<const CellIndex> first_order = {};
};

/// The faces at which each guard acted, by Guard.
struct FaceCounts : std::array<std::int64_t, every_guard.size()> {
  FaceCounts() : array{} {}
  FaceCounts& operator+=(const FaceCounts& more) {
    for (std::size_t k = 0; k < size(); ++k) (*this)[k] += more[k];
    return *this;
  }
};

inline void add(ShoreCounts& sum, const ShoreCounts& more) {
  sum = {sum.faces + more.faces, sum.drained_cells + more.drained_cells,
         sum.slowed_films + more.slowed_films};
}

struct Findings {
  Speeds speeds = {};
  FaceCounts faces = {};
  ShoreCounts shore = {};
  Misuse misuse = Misuse::none;
  /// All bad cells; without the positivity guard, bad face states too.
  std::vector<Fault> faults = {};
  std::exception_ptr thrown = {};  ///< By a user's formula.
};

}  // namespace fluxlab::detail
