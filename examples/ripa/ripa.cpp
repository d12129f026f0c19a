// Ripa's system: shallow water whose buoyancy b, which is gravity times a temperature, moves with the flow.
//
//     h_t + (hu)_x = 0,    (hu)_t + (hu² + bh²/2)_x = -bh Z_x,    (hb)_t + (hub)_x = 0
//
//     fluxlab solve dam.toml --with ripa.cpp --variables equilibrium
#include <fluxlab/extend.hpp>

namespace {

using namespace fluxlab;

/// U = (h, hu, hb) and W = (h, u, b).
struct Ripa {
  static constexpr std::string_view name = "ripa";
  static constexpr int size = 3;
  static constexpr int dimensions = 1;
  static constexpr bool has_density = true;
  static constexpr int bed = 0;  // Its place among the fields.

  static constexpr bool is_contact(int wave) { return wave == 1; }

  template <class T>
  [[nodiscard]] Vec<T, 3> to_primitive(const Vec<T, 3>& U) const {
    return {{U[0], U[1] / U[0], U[2] / U[0]}};
  }

  template <class T>
  [[nodiscard]] Vec<T, 3> to_conserved(const Vec<T, 3>& W) const {
    return {{W[0], W[0] * W[1], W[0] * W[2]}};
  }

  template <class T>
  [[nodiscard]] auto admissible(const Vec<T, 3>& W) const {
    return W[0] > T(0.0) && W[2] > T(0.0) && is_finite(W[0] + W[1] + W[2]);
  }

  template <class T>
  [[nodiscard]] T celerity(const Vec<T, 3>& W) const {
    return sqrt(W[0] * W[2]);
  }

  template <class T>
  [[nodiscard]] Vec<T, 3> flux(const Vec<T, 3>& U, const Vec<T, 3>& W) const {
    return {{U[1], U[1] * W[1] + 0.5 * U[2] * U[0], U[1] * W[2]}};
  }

  template <class T>
  [[nodiscard]] Vec<T, 3> speeds(const State<T, 3>& state) const {
    return acoustic_speeds<3>(state.primitive[1], state.celerity);
  }

  template <class T>
  [[nodiscard]] MatrixBasis<T, 3> basis(const Vec<T, 3>& left, const Vec<T, 3>& right) const {
    const auto W = mean(left, right);
    const T u = W[1];
    const T b = W[2];
    const T c = celerity(W);
    return {.left = {{0.25 + 0.5 * u / c, -0.5 / c, 0.25 / b},
                     {0.5, 0.0, -0.5 / b},
                     {0.25 - 0.5 * u / c, 0.5 / c, 0.25 / b}},
            .right = {{1.0, 1.0, 1.0}, {u - c, u, u + c}, {b, -b, b}}};
  }

  /// The integral of bh Z_x from one site to another. The second term makes it exact along a steady flow. Its
  /// bound makes it vanish on a flat bed, where momentum must be conserved.
  template <class T>
  [[nodiscard]] Vec<T, 3> product(const Site<T, 3>& from, const Site<T, 3>& to) const {
    const auto jump = to.primitive - from.primitive;
    const T rise = to.fields[bed] - from.fields[bed];
    const T b = 0.5 * (from.primitive[2] + to.primitive[2]);
    const T force = 0.5 * (from.conserved[2] + to.conserved[2]) * rise -
                    jump[0] * min(0.25 * jump[1] * jump[1], 0.5 * b * abs(rise));
    return {{0.0, force, 0.0}};
  }

  /// A steady flow keeps the energy u²/2 + b(h + Z), the discharge hu, and b.
  template <class T>
  [[nodiscard]] Vec<T, 3> to_equilibrium(const Site<T, 3>& here) const {
    const auto& W = here.primitive;
    return {{0.5 * W[1] * W[1] + W[2] * (W[0] + here.fields[bed]), here.conserved[1], W[2]}};
  }

  /// With E the head above the bed, s = h/E solves s²(1 - s) = m. The cell says whether to take the
  /// subcritical root or the supercritical one. Where there is none, the flow is critical. A formula may take
  /// plain doubles, as this one does for its branches.
  [[nodiscard]] static Vec<double, 3> from_equilibrium(const Vec<double, 3>& V, const Fields<double>& fields,
                                                       const Site<double, 3>& cell) {
    const double q = V[1];
    const double b = V[2];
    const double E = V[0] / b - fields[bed];
    const double m = q * q / (2 * b * E * E * E);
    if (m >= 4.0 / 27) return {{2 * E / 3, std::copysign(std::sqrt(2 * b * E / 3), q), b}};
    const double slow = (1 + 2 * std::cos(2 * std::asin(std::sqrt(27 * m / 4)) / 3)) / 3;
    const double rest = m / (slow * slow);
    const bool is_fast = q != 0 && std::abs(cell.primitive[1]) > cell.celerity;
    const double h = E * (is_fast ? (rest + std::sqrt(rest * (rest + 4 * slow))) / 2 : slow);
    return {{h, q / h, b}};
  }
};

}  // namespace

void ripa(Registry& registry) {
  add_equation<Ripa>(registry, {.description = "Shallow water whose temperature varies",
                                .source = "Ripa (1993)",
                                .variables = {{"h", "h", Variable::positive},
                                              {"u", "h_u", Variable::x_component},
                                              {"b", "h_b", Variable::positive}},
                                .walls = true,
                                .fields = {{"bed", "the height of the ground", FixedField::bed}}});
}
