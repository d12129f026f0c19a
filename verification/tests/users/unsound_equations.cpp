// Equations with one slip each, which no command may run unasked.
#include <fluxlab/extend.hpp>

namespace {

using namespace fluxlab;

/// u_t + (u^n/divisor)_x = 0, with the speed that is right for a divisor of n.
template <int n, int divisor>
struct Power : PlainVariables<1> {
  template <class T>
  [[nodiscard]] Vec<T, 1> flux(const Vec<T, 1>& U, const Vec<T, 1>& /*W*/) const {
    return {{U[0] * speed(U[0]) / double{divisor}}};
  }
  template <class T>
  [[nodiscard]] Vec<T, 1> speeds(const State<T, 1>& state) const {
    return {{speed(state.conserved[0])}};
  }
  template <class T>
  static T speed(const T& u) {
    return n == 2 ? u : u * u;
  }
};

struct WrongFlux : Power<2, 3> {
  static constexpr std::string_view name = "wrong-flux";
};

struct Cubic : Power<3, 3> {
  static constexpr std::string_view name = "cubic";
};

struct NoCelerity : Power<2, 2> {
  static constexpr std::string_view name = "no-celerity";
  template <class T>
  [[nodiscard]] Vec<T, 1> speeds(const State<T, 1>& state) const {
    return {{state.celerity}};
  }
};

}  // namespace

void add_all(Registry& registry) {
  add_equation<WrongFlux>(registry, {.variables = {{"u"}}});
  add_equation<Cubic>(registry, {.variables = {{"u"}}});
  add_equation<NoCelerity>(registry, {.variables = {{"u"}}});
}
