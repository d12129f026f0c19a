// Schemes as users write them, each with a built-in twin or a known answer.
#include <fluxlab/extend.hpp>

namespace mine {
using namespace fluxlab;

/// Rusanov's flux for plain doubles.
struct Plain {
  template <int D>
  Vec<double, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, double>& face) const {
    double speed = 0;
    for (const auto* state : {&face.left, &face.right}) {
      if (std::abs(state->primitive[1]) + state->celerity > speed)
        speed = std::abs(state->primitive[1]) + state->celerity;
    }
    return (physical_flux(eq, face.left) + physical_flux(eq, face.right) - face.jump() * speed) / 2;
  }
};

/// Rusanov's flux again, by way of every function, if the factor is 1.
struct Roundabout {
  double factor;

  template <int D, class T>
  Vec<T, D + 2> operator()(const Euler<D>& eq, const Face<Euler<D>, T>& face) const {
    const T a = std::max(largest_speed(eq, face.left), largest_speed(eq, face.right));
    const T one =
        pow(sin(a), 2) + std::pow(cos(a), 2.0) + tanh(a) - (1 - exp(-2 * a)) / (1 + std::exp(-2 * a));
    const T speed = factor * one * exp(log(std::sqrt(a * a)));
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - speed * face.jump());
  }
};

/// The corner-transport upwind flux of Colella (1990), for q_t + q_x + q_y = 0 with Δx = Δy.
struct CornerTransport {
  template <class T>
  Vec<T, 1> operator()(const Linear<1>& /*eq*/, const Face<Linear<1>, T>& face) const {
    return face.cell(0).conserved -
           0.5 * face.dt_over_dx() * (face.cell(0).conserved - face.cell(0, -1).conserved);
  }
};

/// Minmod, from the values.
struct FromValues {
  static constexpr int radius = 2;

  template <class T>
  T operator()(const Neighbours<T, 2>& q) const {
    return 0.5 * minmod(q.value(0) - q.value(-1), q.value(1) - q.centre);
  }
};

/// Minmod, on all variables at once.
struct Together {
  static constexpr int radius = 2;

  void operator()(std::span<const Neighbours<double, 2>> variables, std::span<double> offsets) const {
    for (std::size_t c = 0; c < variables.size(); ++c) offsets[c] = FromValues()(variables[c]);
  }
};

/// Isothermal gas that carries a dye, with no eigenvectors.
struct DyedGas {
  static constexpr std::string_view name = "dyed-gas";
  static constexpr int size = 3;
  static constexpr int dimensions = 1;
  static constexpr bool has_density = true;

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
    return W[0] > 0.0;
  }
  template <class T>
  [[nodiscard]] Vec<T, 3> flux(const Vec<T, 3>& U, const Vec<T, 3>& W) const {
    return {{U[1], U[1] * W[1] + U[0], U[1] * W[2]}};
  }
  template <class T>
  [[nodiscard]] Vec<T, 2> speeds(const State<T, 3>& state) const {
    return {{state.primitive[1] - 1, state.primitive[1] + 1}};
  }
};

/// f = (u - zero)³, for plain doubles, and with no basis.
struct Cubic : PlainVariables<1> {
  static constexpr std::string_view name = "cubic";
  using One = Vec<double, 1>;
  double zero;

  explicit Cubic(const Coefficients& given) : zero(given.constants[0]) {}

  [[nodiscard]] One flux(const One& U, const One& /*W*/) const { return {{std::pow(U[0] - zero, 3)}}; }
  [[nodiscard]] One speeds(const State<double, 1>& state) const {
    return {{3 * std::pow(state.conserved[0] - zero, 2)}};
  }
  [[nodiscard]] SpeedRange<double, 1> speeds_between(const State<double, 1>& left,
                                                     const State<double, 1>& right) const {
    const double a = speeds(left)[0];
    const double b = speeds(right)[0];
    if ((left.conserved[0] < zero) != (right.conserved[0] < zero)) return {{{0}}, {{std::max(a, b)}}};
    return {{{std::min(a, b)}}, {{std::max(a, b)}}};
  }
};

struct Traffic : PlainVariables<1> {
  static constexpr std::string_view name = "traffic";
  using One = Vec<double, 1>;

  static One flux(const One& U, const One& /*W*/) { return {{U[0] * (1 - U[0])}}; }
  static One speeds(const State<double, 1>& state) { return {{1 - 2 * state.conserved[0]}}; }
};

struct PlainWater : ShallowWater<2> {
  static constexpr std::string_view name = "plain-water";
  static constexpr bool lane_by_lane = true;
  using ShallowWater<2>::ShallowWater;
};

void add_all(Registry& registry) {
  add_flux<Plain>(registry, {.name = "plain"});
  add_flux<Roundabout>(registry, {.name = "roundabout", .parameters = {{"factor", 1, 1, 3}}});
  add_flux<CornerTransport>(registry, {.name = "corner", .reach = {.along = 1}});
  add_flux<CornerTransport>(registry, {.name = "short-armed"});
  add_reconstruction<FromValues>(registry, {.name = "from-values"});
  add_reconstruction<Together>(registry, {.name = "together"});
  registry.add(Integrator{.name = "one-step", .stages = {{.into = 1, .from = 0}}});
  add_equation<DyedGas>(registry, {.variables = {{"rho", "rho", Variable::positive},
                                                 {"u", "rho_u", Variable::x_component},
                                                 {"dye", "rho_dye"}}});
  add_equation<Cubic>(registry, {.variables = {{"u"}}, .constants = {{"zero", "the inflection", 0}}});
  add_equation<Traffic>(registry, {.variables = {{"q"}}});
  add_equation<PlainWater>(registry, registry.equation("shallow-water"));
}

}  // namespace mine
