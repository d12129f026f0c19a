#include "solver/catalogue/kernel_types.hpp"

#include "solver/base/simd.hpp"
#include "solver/catalogue/model.hpp"

namespace fluxlab::detail {

RunBuffer::RunBuffer(const Model& model) : faces_(model.doubles_per_face * run_length, {0, 1}, 1, {}) {}

int vector_width() { return lanes; }

}  // namespace fluxlab::detail
