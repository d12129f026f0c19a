#include "solver/fluxes/middle_wave.hpp"

namespace fluxlab::schemes {
namespace {

/// The flux of the state that covers the face, in a fan of two fast waves, two Alfvén waves and a contact.
/// The numbers are those of the source's equations.
struct Hlld {
  /// The parts of the velocity and of the field that lie in the face.
  template <class T>
  struct Transverse {
    Vec<T, 2> velocity, field;

    static Transverse of(const Vec<T, Mhd::size>& W) {
      return {{{W[Mhd::v], W[Mhd::w]}}, {{W[Mhd::by], W[Mhd::bz]}}};
    }
    [[nodiscard]] T product() const { return fma(velocity[0], field[0], velocity[1] * field[1]); }
    [[nodiscard]] Transverse unless(const auto& condition, const Transverse& other) const {
      return {select(condition, other.velocity, velocity), select(condition, other.field, field)};
    }
  };

  template <class T>
  struct Star {
    T rho, root_rho, energy;
    Transverse<T> across;
  };

  /// With the total pressure.
  template <class T>
  static SweptGas<T> swept(const Mhd& eq, const Vec<T, Mhd::size>& W, const T& fast_wave) {
    const T bx = eq.normal<T>();
    const T field_squared = bx * bx + fma(W[Mhd::by], W[Mhd::by], W[Mhd::bz] * W[Mhd::bz]);
    return {W[Mhd::rho] * abs(fast_wave - W[Mhd::u]), W[Mhd::u], fma(T(0.5), field_squared, W[Mhd::p])};
  }

  /// Behind a fast wave: (43)-(48).
  template <class T>
  static Star<T> star(const Mhd& eq, const State<T, Mhd::size>& state, const SweptGas<T>& gas, const T& wave,
                      const MiddleWave<T>& middle) {
    const T bx = eq.normal<T>();
    const T ahead = wave - gas.u;
    const T behind = wave - middle.speed;
    const T per_behind = times_sign(safe_reciprocal(abs(behind)), behind);
    const T mass = times_sign(gas.mass, ahead);
    // It vanishes where the fast wave is an Alfvén wave too, and then changes nothing across x.
    const T divisor = mass * behind - bx * bx;
    const auto distinct = abs(divisor) > 1e-4 * abs(middle.pressure);
    const T change = select(distinct, (middle.speed - gas.u) / select(distinct, divisor, T(1.0)), T(0.0));
    const auto outer = Transverse<T>::of(state.primitive);
    const Transverse<T> inner = {fnma(bx * change, outer.field, outer.velocity),
                                 fma(mass * change, outer.field, outer.field)};
    const T tension = bx * fma(bx, gas.u - middle.speed, outer.product() - inner.product());
    const T work = fnma(gas.p, gas.u, middle.pressure * middle.speed) + tension;
    const T rho = abs(mass * per_behind);
    return {rho, sqrt(rho), fma(ahead, state.conserved[Mhd::energy], work) * per_behind, inner};
  }

  /// Between the Alfvén waves: (59)-(62).
  template <class T>
  static Transverse<T> innermost(const Mhd& eq, const Star<T>& left, const Star<T>& right) {
    const T per_roots = 1.0 / (left.root_rho + right.root_rho);
    const auto& [left_velocity, left_field] = left.across;
    const auto& [right_velocity, right_field] = right.across;
    return {per_roots * fma(eq.normal_sign<T>(), right_field - left_field,
                            left.root_rho * left_velocity + right.root_rho * right_velocity),
            per_roots * fma(eq.normal_sign<T>() * (left.root_rho * right.root_rho),
                            right_velocity - left_velocity,
                            left.root_rho * right_field + right.root_rho * left_field)};
  }

  template <class T>
  Vec<T, Mhd::size> operator()(const Mhd& eq, const Face<Mhd, T>& face) const {
    const auto& left = face.left;
    const auto& right = face.right;
    const T slow = min(left.primitive[Mhd::u] - left.celerity, right.primitive[Mhd::u] - right.celerity);
    const T fast = max(left.primitive[Mhd::u] + left.celerity, right.primitive[Mhd::u] + right.celerity);
    const auto left_gas = swept(eq, left.primitive, slow);
    const auto right_gas = swept(eq, right.primitive, fast);
    const auto middle = middle_wave(left_gas, right_gas);
    const auto left_star = star(eq, left, left_gas, slow, middle);
    const auto right_star = star(eq, right, right_gas, fast, middle);

    const T bx = eq.normal<T>();
    const T u = middle.speed;
    const auto rightward = u >= T(0.0);
    const T root_rho = select(rightward, left_star.root_rho, right_star.root_rho);
    const auto upwind = right_star.across.unless(rightward, left_star.across);
    const auto across = upwind.unless(abs(u) * root_rho < abs(bx), innermost(eq, left_star, right_star));
    // (63), which adds nothing outside the Alfvén waves.
    const T energy =
        fma(eq.normal_sign<T>() * select(rightward, root_rho, -root_rho), across.product() - upwind.product(),
            select(rightward, left_star.energy, right_star.energy));

    const T mass = u * select(rightward, left_star.rho, right_star.rho);
    const T stress = middle.pressure - bx * bx;
    const auto momentum = fnma(bx, across.field, mass * across.velocity);
    const auto induction = fnma(bx, across.velocity, u * across.field);
    const Vec<T, Mhd::size> inside = {{mass, fma(mass, u, stress), momentum[0], momentum[1],
                                       fnma(bx, across.product(), u * (energy + stress)), induction[0],
                                       induction[1]}};
    if (all(slow < T(0.0) && fast > T(0.0))) return inside;
    return select(slow >= T(0.0), physical_flux(eq, left),
                  select(fast <= T(0.0), physical_flux(eq, right), inside));
  }
};

}  // namespace

void hlld(Registry& registry) {
  add_flux<Hlld>(registry, {.name = "hlld",
                            .description = "HLL for MHD, with the contact and the Alfvén waves restored",
                            .source = "Miyoshi and Kusano (2005)",
                            .promises = {.symmetry = true}});
}

}  // namespace fluxlab::schemes
