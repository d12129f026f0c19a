// A baseline for speed: water over a periodic bed, in plain loops that the compiler vectorises. The scheme is
// cu/mc:1.3/primitive/ssprk2 with the hydrostatic reconstruction, and has no guard, no shore and no friction.
#pragma once

#include <array>
#include <vector>

#include "solver/setup/setup.hpp"

namespace fluxlab::benchmarks {

class PlainWater {
 public:
  /// The mesh must be square.
  explicit PlainWater(const Setup& setup);

  void step();

 private:
  using Values = std::vector<double>;
  using Water = std::array<Values, 3>;  ///< h, hu and hv

  /// A row of faces. The flux of the normal momentum, the depth and the bed are by side.
  struct Faces {
    Values mass, tangential;
    std::array<Values, 2> normal, depth, bed;
  };

  [[nodiscard]] int index(int i, int j) const { return (j + ghosts) * (cells_ + 2 * ghosts) + i + ghosts; }
  void find_primitives(const Water& from);
  /// These two return the largest speed.
  double find_fluxes(int direction, int j, Faces& faces) const;
  double stage(const Water& from, Water& into, double weight, double dt);

  static constexpr int ghosts = 2;

  int cells_;
  double dx_;
  double g_;
  double fastest_ = 0;
  Water now_, stage_;
  Values bed_, h_, surface_;
  std::array<Values, 2> velocity_;
  Faces across_, below_, above_;
};

}  // namespace fluxlab::benchmarks
