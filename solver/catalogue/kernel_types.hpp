// What passes between the sweep, which knows no equation, and the kernels, which are compiled for each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "solver/base/field.hpp"
#include "solver/catalogue/equation_info.hpp"

namespace fluxlab {

enum class Variables { characteristic, conserved, primitive, equilibrium };

/// The cells that a flux reads beside the two face states.
struct Reach {
  int across = 1;  ///< On each side of the face.
  int along = 0;   ///< Rows on each side of the face's own.
};

namespace detail {

struct KeptRows;
struct Model;

/// The most cells that a scheme may read on one side of a face.
inline constexpr int max_radius = 4;
inline constexpr int max_parameters = 4;
/// Faces per kernel call: few enough to stay in L1, and one bit each in a 64-bit mask.
inline constexpr int run_length = 64;

/// From a row's first component to each component, in the order that the equation's formulas use.
using Offsets = std::array<std::ptrdiff_t, Unknowns::capacity>;

/// The cells around a row of faces. Cell 0 is left of the face, and cell 1 right of it.
struct Stencil {
  std::array<const double*, 2UL * max_radius> cells = {};
  Offsets offsets = {};
  std::array<std::ptrdiff_t, 2UL * max_radius + 1> rows = {};

  const double*& operator[](int cell) { return cells[cell + max_radius - 1]; }
  const double* operator[](int cell) const { return cells[cell + max_radius - 1]; }
  /// From a cell to the one that many further along the face; 0 in 1-D.
  std::ptrdiff_t& along(int count) { return rows[count + max_radius]; }
  [[nodiscard]] std::ptrdiff_t along(int count) const { return rows[count + max_radius]; }
  /// Whether each cell within `radius` of a face is the one before it of the next face.
  [[nodiscard]] bool is_in_line(int radius) const {
    for (int cell = 1 - radius; cell < radius; ++cell) {
      if ((*this)[cell + 1] != (*this)[cell] + 1) return false;
    }
    return true;
  }
};

/// What a flux did that it cannot do. The time loop, which knows its name, says so.
enum class Misuse { none, beyond_reach, no_eigenvectors };

/// What a reconstruction leaves for the flux.
class RunBuffer {
 public:
  /// A flux on an equation that is not inlined can hold this many bases at once.
  static constexpr int spare_bases = 8;

  explicit RunBuffer(const Model& model);

  /// Batch by batch: the left state, the right state, and the basis.
  [[nodiscard]] double* faces() { return first_face_; }
  /// Lets a kernel read faces that are held elsewhere, or the buffer's own again.
  void look_at(double* faces, bool with_basis) {
    first_face_ = faces;
    has_basis = with_basis;
  }
  /// Scratch for a reconstruction in stages: `run_length` values for each variable.
  [[nodiscard]] double* jumps(int k) { return staged_.row(k); }
  [[nodiscard]] double* values(int side) { return staged_.row(2 * max_radius + side); }
  [[nodiscard]] double* offsets(int side) { return staged_.row(2 * max_radius + 2 + side); }
  [[nodiscard]] double* next_basis() { return bases_.row(last_basis_ = (last_basis_ + 1) % spare_bases); }

  bool has_basis = false;
  /// The states have only their conserved variables, and are untested. `one_sided_fluxes` sees to that.
  bool is_unfinished = false;
  Misuse misuse = Misuse::none;
  /// Bit i of side 0 or 1: the guard replaced the left or right state of the run's face i.
  std::array<std::uint64_t, 2> replaced = {};
  /// The primitive values that it replaced.
  std::array<std::array<Unknowns, run_length>, 2> rejected = {};

 private:
  Field faces_;
  Field staged_;
  Field bases_;
  double* first_face_ = faces_.row(0);
  int last_basis_ = 0;
};

/// Numbers that a user gave after a scheme's name.
struct Parameters {
  std::array<double, max_parameters> values = {};
  int count = 0;
};

/// Faces [first, first + count) of a row.
struct FaceRun {
  const Model* model = nullptr;
  const Coefficients* coefficients = nullptr;
  Stencil conserved = {};
  Stencil primitive = {};
  double* flux = nullptr;                   ///< Laid out like `primitive`.
  double* right_flux = nullptr;             ///< Likewise: the right cells' own, in a one-sided stage.
  std::array<const double*, 2> later = {};  ///< Cells 0 and 1 further on in time, in an advanced stage.
  RunBuffer* buffer = nullptr;
  /// Rows, laid out like `conserved`, that the sweep needs soon: the flux loop calls them up from memory.
  std::array<const double*, 2> upcoming = {};
  Variables variables = Variables::characteristic;
  Parameters reconstruction_parameters = {};
  Parameters flux_parameters = {};
  Reach reach = {};
  int order = 2;                             ///< The reconstruction's.
  Unknowns per_scale = Unknowns::filled(1);  ///< Of each limited variable.
  double speed_scale = 1;
  double dx = 1;
  double dt = 0;
  double speed_limit = std::numeric_limits<double>::infinity();
  int first = 0;
  int count = 0;
  /// The face states are in balance with terms that the cells' own fluxes know nothing of.
  bool balanced = false;
  /// Only the states' own fluxes are wanted, and those need no celerity. So a reconstruction may leave the
  /// states unfinished.
  bool is_one_sided = false;
  const double* products = nullptr;  ///< N(U⁻, U⁺), batch by batch; null if there is none.
  KeptRows* kept = nullptr;          ///< Null unless the run lies in a sweep's row of y faces.
};

using FaceKernel = void (*)(const FaceRun&);

/// The largest wave speeds in x and in y, and for a fluid the largest 1/c.
using Speeds = std::array<double, 3>;

inline Speeds larger(const Speeds& a, const Speeds& b) {
  return {std::max(a[0], b[0]), std::max(a[1], b[1]), std::max(a[2], b[2])};
}

/// into = base + weight · (start - base + Δt L(from)) on `count` cells of a row.
struct RowUpdate {
  const Equation* equation = nullptr;
  const double* from = nullptr;
  const double* start = nullptr;
  const double* base = nullptr;
  const double* source = nullptr;  ///< Rates, laid out like the fields; null for none.
  double* into = nullptr;
  std::ptrdiff_t field_stride = 0;
  const double* flux_west = nullptr;
  const double* flux_east = nullptr;
  const double* flux_south = nullptr;  ///< Null in 1-D.
  const double* flux_north = nullptr;
  std::ptrdiff_t flux_stride = 0;
  double dt = 0;
  std::array<double, 2> dt_per_spacing = {};
  std::array<double, 2> dt_times_gravity = {};
  double weight = 1;
  int count = 0;
};

/// Doubles per vector in this build of the library.
int vector_width();

}  // namespace detail
}  // namespace fluxlab
