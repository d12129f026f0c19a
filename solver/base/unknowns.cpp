#include "solver/base/unknowns.hpp"

#include "solver/base/errors.hpp"

namespace fluxlab {

Values Unknowns::first_four() const {
  if (std::any_of(begin() + 4, end(), [](double value) { return value != 0; })) {
    throw InputError(
        "Values holds four unknowns, and this state has more: use Unknowns, with all_primitive, "
        "all_conserved or all");
  }
  return {(*this)[0], (*this)[1], (*this)[2], (*this)[3]};
}

}  // namespace fluxlab
