#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// With no neighbours to look at, the face value is the cell value.
struct Constant {
  static constexpr int radius = 1;
};

}  // namespace

void constant(Registry& registry) {
  add_reconstruction<Constant>(
      registry,
      {.name = "constant", .description = "Piecewise constant", .source = "Godunov (1959)", .order = 1});
}

}  // namespace fluxlab::schemes
