// An equation's formulas on one state, for all that lies outside the sweep.
#pragma once

#include "solver/kernels/equation_members.hpp"
#include "solver/kernels/site_members.hpp"

namespace fluxlab::detail {

template <class Eq>
struct OnOneState {
  static constexpr int size = Eq::size;
  using Own = Vec<double, size>;
  static constexpr auto stored_order = std::array{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  using Order = std::array<int, Unknowns::capacity>;
  using C = const Coefficients&;
  using U = const Unknowns&;

  static Own in(const Unknowns& values, const Order& order = stored_order) {
    return generate<size>([&](int c) { return values[order[c]]; });
  }
  static Unknowns out(const Own& vector, const Order& order = stored_order) {
    Unknowns values;
    for (int c = 0; c < size; ++c) values[order[c]] = vector[c];
    return values;
  }
  static const Eq& eq(const Coefficients& c) { return formulas_of<Eq>(c); }
  static State<double, size> state(const Coefficients& c, const Unknowns& conserved) {
    return make_state(eq(c), in(conserved, c.order));
  }
  static Site<double, size> site(const Coefficients& c, const LocalState& here) {
    return {state(c, here.conserved), fields(here.fields)};
  }
  static Fields<double> fields(const Unknowns& values) {
    return generate<FixedField::most>([&](int f) { return values[f]; });
  }

  static PointFormulas table() {
    PointFormulas f{};
    f.to_conserved = [](C c, U W) { return out(eq(c).to_conserved(in(W))); };
    f.to_primitive = [](C c, U u) { return out(to_primitive(eq(c), in(u))); };
    f.flux = [](C c, U u) { return out(physical_flux(eq(c), state(c, u)), c.order); };
    f.speeds = [](C c, U u) { return out(for_every_wave<size>(eq(c).speeds(state(c, u)))); };
    f.admissible = [](C c, U u) -> bool { return eq(c).admissible(to_primitive(eq(c), in(u))); };
    f.celerity = [](C c, U u) { return state(c, u).celerity; };
    f.speeds_read_celerity = [](C c, U u) {
      auto other = state(c, u);
      other.celerity += 1;
      return eq(c).speeds(other).back() != eq(c).speeds(state(c, u)).back();
    };
    f.roe_speeds = [](C c, U a, U b) {
      return out(for_every_wave<size>(roe_average_of(eq(c), state(c, a), state(c, b)).speeds));
    };
    if constexpr (WithBasis<Eq>) {
      f.basis = eigenvectors([](C c, U a, U b) { return basis_of(eq(c), in(a, c.order), in(b, c.order)); });
      f.roe_basis =
          eigenvectors([](C c, U a, U b) { return roe_average_of(eq(c), state(c, a), state(c, b)).basis; });
    }
    if constexpr (NotConvex<Eq>) {
      f.speeds_between = [](C c, U left, U right) {
        const auto [slowest, fastest] = eq(c).speeds_between(state(c, left), state(c, right));
        return std::array{out(slowest), out(fastest)};
      };
    }
    add_extras(f);
    add_balance(f);
    return f;
  }

 private:
  template <class Between>
  static PointFormulas::Eigenvectors eigenvectors(Between /*between*/) {
    return {[](C c, U a, U b, U d) { return out(Between()(c, a, b).to_waves(in(d, c.order))); },
            [](C c, U a, U b, U w) { return out(Between()(c, a, b).from_waves(in(w)), c.order); }};
  }

  static void add_balance(PointFormulas& f) {
    using L = const LocalState&;
    if constexpr (WithProduct<Eq>)
      f.product = [](C c, L a, L b) { return out(eq(c).product(site(c, a), site(c, b)), c.order); };
    if constexpr (WithSource<Eq>) f.source = [](C c, L here) { return out(eq(c).source(site(c, here))); };
    if constexpr (WithImplicitSource<Eq>)
      f.after_source = [](C c, L here, double dt) { return out(eq(c).after_source(site(c, here), dt)); };
    if constexpr (ToEquilibrium<Eq>)
      f.to_equilibrium = [](C c, L here) { return out(eq(c).to_equilibrium(site(c, here))); };
    if constexpr (FromEquilibrium<Eq>) {
      f.from_equilibrium = [](C c, U V, U there, L cell) {
        return out(eq(c).from_equilibrium(in(V), fields(there), site(c, cell)), c.order);
      };
    }
    if constexpr (WithEquilibriumBasis<Eq>)
      f.equilibrium_basis = eigenvectors([](C c, U a, U b) { return eq(c).equilibrium_basis(in(a), in(b)); });
  }

  static void add_extras(PointFormulas& f) {
    if constexpr (requires(const Eq& e, Own v) { e.entropy(v, v); })
      f.entropy = [](C c, U u) -> double { return eq(c).entropy(in(u), state(c, u).primitive); };
    if constexpr (requires(const Eq& e, Own v) { e.kinetic_energy(v, v); })
      f.kinetic_energy = [](C c, U u) -> double {
        return eq(c).kinetic_energy(in(u), state(c, u).primitive);
      };
    if constexpr (requires(const Eq& e, Own v) { e.scales(v); })
      f.units = [](C c, U largest) -> Scales { return eq(c).scales(in(largest)); };
    if constexpr (WithGravity<Eq>)
      f.gravity = [](C c, U u, const std::array<double, 2>& g) {
        return out(eq(c).gravity_source(in(u), g));
      };
    if constexpr (requires(const Eq& e, Own v) { e.exact_fan(v, v); }) {
      f.riemann = [](C c, U left, U right) -> SimilaritySolution {
        // The copy of the coefficients keeps alive whatever the fan points to.
        return [c, fan = eq(c).exact_fan(in(left), in(right))](double speed) { return out(fan(speed)); };
      };
    }
  }
};

}  // namespace fluxlab::detail
