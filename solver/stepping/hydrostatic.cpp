// The atmosphere that underlies the initial data. It has the densities of their most nearly balanced
// column, and the pressure that bears those. So it is steady whatever the data are, and taking off its rates
// removes only the scheme's error.
#include "solver/base/errors.hpp"
#include "solver/boundaries/border.hpp"
#include "solver/boundaries/incoming_waves.hpp"
#include "solver/boundaries/wall_weight.hpp"
#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/solids.hpp"
#include "solver/stepping/survey.hpp"

namespace fluxlab::detail {
namespace {

using Kind = BoundaryCondition::Kind;

constexpr int layers = 1024;
constexpr int columns_tried = 9;
/// Of a layer's weight. Users round their scale heights, and a wave may fill the domain.
constexpr double balance_tolerance = 0.1;
/// Of the pressure: what the quadrature of the weight leaves.
constexpr double weighing_error = 1e-11;
/// Of a logarithm, over three cells. A sharper feature is an interface, whose rates are not small.
constexpr double sharp_bend = 0.03;
/// Relative: a disturbance that leaves an interface where it is, and one that leaves no atmosphere.
constexpr double faint = 0.005;
constexpr double violent = 1;
/// Of the greatest wind, over three cells. More is a shear layer, which may roll up.
constexpr double sharp_shear = 0.05;

/// Whether the wind above a point of the ground is smooth, and meets no wall.
bool has_steady_wind(const Setup& setup, const Mesh& mesh, int direction, double place) {
  const int across = 1 - direction;
  if (mesh.dimensions == 1 || setup.solid || setup.has_across(across, Kind::wall)) return false;
  const auto wind = [&](int k) {
    return setup.initial(as_x_and_y(2 * direction, mesh.axis(direction).centre(k), place), 0)[1 + across];
  };
  double greatest = 0;
  double bend = 0;
  for (int k = 1; k + 1 < mesh.axis(direction).cells; ++k) {
    greatest = std::max(greatest, std::abs(wind(k)));
    bend = std::max(bend, std::abs(wind(k - 1) - 2 * wind(k) + wind(k + 1)));
  }
  return bend < sharp_shear * greatest;
}

/// The state above one point of the ground.
class Column {
 public:
  /// With `is_plain`, only the density and the pressure vary with height. Throws InputError.
  Column(const Setup& setup, const Mesh& mesh, int direction, double place, bool is_plain)
      : equation_(setup.equation),
        data_(checked(equation_, setup.initial, "")),
        direction_(direction),
        pressure_(place_of_energy(equation_)),
        is_windy_(has_steady_wind(setup, mesh, direction, place)),
        place_(place),
        gravity_(setup.gravity[direction]) {
    if (equation_.cleaning) equation_.set_cleaning_speed(1);  // A divergence then counts as a force.
    const Axis& axis = setup.mesh.axis(direction);
    // From the top down, so that the pressure stays positive.
    step_ = std::copysign(axis.length() / layers, gravity_) * (1 - 1e-12);
    top_ = axis.from_middle(-step_ * layers / 2);
    if (is_plain) plain_ = level_flow(top_);
    const Unknowns top = flux_of(level_flow(top_));
    Level above{top[1 + direction], level_flow(top_)[0], 0};
    levels_.push_back(above);
    for (int k = 1; k <= layers; ++k) {
      const Unknowns state = level_flow(top_ + k * step_);
      Unknowns flux = flux_of(state);
      const double weight = weight_of(k - 1);
      const Level level{above.load + weight, state[0], above.load + weight - flux[1 + direction]};
      balanced_layers_ += std::abs(level.excess - above.excess) < balance_tolerance * weight ? 1 : 0;
      imbalance_ = std::max(imbalance_, std::abs(level.excess / level.load));
      flux[1 + direction] = top[1 + direction];
      has_tension_ = has_tension_ || relative_size(flux - top, flux_scales(state)) > weighing_error;
      levels_.push_back(above = level);
    }
  }

  /// Whether the data are mostly hydrostatic, and no force is left that a pressure could not balance.
  [[nodiscard]] bool is_atmosphere() const { return 2 * balanced_layers_ > layers && !has_tension_; }
  [[nodiscard]] double imbalance() const { return imbalance_; }

  /// The primitive state. Where the data have ended, beyond the domain, it is that on the side.
  Unknowns operator()(double x, double y, double /*t*/) const {
    const double height = direction_ == 0 ? x : y;
    try {
      return balanced(height);
    } catch (const InputError&) {
      return balanced(top_ + step_ * std::clamp<double>((height - top_) / step_, 0, layers));
    }
  }

 private:
  struct Level {
    double load;  ///< The flux of momentum that bears all above.
    double density;
    double excess;  ///< Of the load over the data's flux.
  };

  [[nodiscard]] Unknowns flux_of(const Unknowns& primitive) const {
    return equation_.flux(equation_.to_conserved(primitive), direction_);
  }

  [[nodiscard]] Unknowns flux_scales(const Unknowns& primitive) const {
    const Unknowns state = equation_.to_conserved(primitive);
    return equation_.largest_speed(state, direction_) * equation_.natural_scales(state);
  }

  [[nodiscard]] Unknowns level_flow(double height) const {
    const Unknowns data = data_(as_x_and_y(2 * direction_, height, place_), 0);
    Unknowns state = plain_.value_or(data);
    for (const int c : {0, pressure_}) state[c] = data[c];
    for (int d = 0; d < equation_.dimensions; ++d) {
      if (d == direction_ || !is_windy_) state[1 + d] = 0;
    }
    return state;
  }

  [[nodiscard]] double weight_of(int layer) const {
    const auto density = [&](double k) { return level_flow(top_ + k * step_)[0]; };
    const auto rule = [](const auto& samples, int halvings) {
      const auto& rho = samples.values;
      const double roughness = std::abs(rho[0] + rho[4] - 4 * (rho[1] + rho[3]) + 6 * rho[2]);
      const double mean = boole_mean([&](int k) { return rho[k]; });
      // Noise is rough on both halves, and a jump on one.
      const auto bends = [&](int k) { return std::abs(rho[k - 1] - 2 * rho[k] + rho[k + 1]); };
      const bool is_jump = std::max(bends(1), bends(3)) > 100 * std::min(bends(1), bends(3));
      return roughness > 1e-9 * mean && is_jump && halvings < 36 ? std::nullopt : std::optional(mean);
    };
    const Samples<double, 3> known = {{layer + 0.0, layer + 0.5, layer + 1.0},
                                      {density(layer), density(layer + 0.5), density(layer + 1)}};
    return gravity_ * step_ * close_in(density, known, rule, [](double a, double b) { return (a + b) / 2; });
  }

  /// Between levels, the load is Hermite's cubic.
  [[nodiscard]] Unknowns balanced(double height) const {
    Unknowns state = level_flow(height);
    if (imbalance_ < weighing_error) return state;
    const double depth = (height - top_) / step_;
    const int k = static_cast<int>(std::clamp<double>(depth, 0, layers - 1));
    const Level& above = levels_[k];
    const Level& below = levels_[k + 1];
    const double s = depth - k;
    const double weight = below.load - above.load;
    const double bulge =
        std::lerp(gravity_ * step_ * above.density - weight, weight - gravity_ * step_ * below.density, s);
    const double load = above.load + s * (weight + (1 - s) * bulge);
    state[pressure_] += s < 0 ? above.excess : s > 1 ? below.excess : load - flux_of(state)[1 + direction_];
    if (!equation_.admissible(equation_.to_conserved(state))) throw InputError("the atmosphere ends here");
    return state;
  }

  Equation equation_;
  StateFunction data_;
  int direction_;
  int pressure_;
  bool is_windy_;
  double place_;
  double gravity_;
  double step_ = 0;
  double top_ = 0;
  std::optional<Unknowns> plain_;
  std::vector<Level> levels_;
  int balanced_layers_ = 0;
  double imbalance_ = 0;
  bool has_tension_ = false;
};

std::optional<Column> best_column(const Setup& setup, const Mesh& mesh, int direction) {
  std::optional<Column> best;
  const Axis ground = setup.mesh.with_cells({columns_tried, columns_tried}).axis(1 - direction);
  const bool planar = setup.mesh.dimensions == 2;
  for (const bool is_plain : {false, true}) {
    for (int k = 0; k < (planar ? columns_tried : 1); ++k) {
      try {
        Column column(setup, mesh, direction, planar ? ground.centre(k) : 0, is_plain);
        if (column.is_atmosphere() && (!best || column.imbalance() < best->imbalance())) best = column;
      } catch (const InputError&) {
        continue;  // Data need have no value within an obstacle.
      }
      if (best && best->imbalance() < weighing_error) break;
    }
    if (best) break;
  }
  return best;
}

/// How far a primitive state is from that at rest. Beside an interface, the density and the speed count too.
double disturbance(const Setup& setup, const Unknowns& state, const Unknowns& rest, bool has_interface) {
  const Equation& equation = setup.equation;
  const auto pressure = [&](Unknowns primitive) {
    std::fill_n(primitive.begin() + 1, equation.dimensions, 0.0);
    return equation.flux(equation.to_conserved(primitive), 0)[1] +
           equation.flux(equation.to_conserved(primitive), equation.dimensions - 1)[equation.dimensions];
  };
  double found = std::abs(std::log(std::abs(pressure(state) / pressure(rest))));
  if (const auto& cleaning = equation.cleaning) {
    // A wall may turn aside a field that the data bend, and that at rest would run into it.
    const auto [x, y] = cleaning->field;
    const double field = std::hypot(rest[x], rest[y]);
    if (field > 0 && std::hypot(state[x] - rest[x], state[y] - rest[y]) > field / 2) return HUGE_VAL;
  }
  if (!has_interface) return found;
  const double fall = std::sqrt(std::abs(setup.gravity[0] * setup.mesh.x.length()) +
                                std::abs(setup.gravity[1] * setup.mesh.y.length()));
  for (int d = 1; d <= equation.dimensions; ++d) found = std::max(found, std::abs(state[d]) / fall);
  return std::max(found, std::abs(state[0] / rest[0] - 1));
}

/// Whether a source or a side may set the gas in motion.
bool is_driven(const Setup& setup, const StateFunction& rest) {
  for (int side = 0; side < 2 * setup.mesh.dimensions; ++side) {
    const Border border{setup.mesh, side};
    for (const BoundaryCondition& condition : setup.sides[side]) {
      for (int position = 0; position < border.tangent().cells && condition.state; ++position) {
        const auto at = border.point(border.place(position));
        const Unknowns given =
            completed_state(setup.equation, side, condition, setup.equation.to_conserved(rest(at, 0)),
                            condition.state(at, 0));
        const double size = disturbance(setup, setup.equation.to_primitive(given), rest(at, 0), true);
        if (condition.varies_in_time || !(size < faint)) return true;
      }
    }
  }
  return static_cast<bool>(setup.source);
}

/// Where the mesh does not resolve the layers, they must stay where they are.
bool underlies(const Setup& setup, const StateFunction& rest, const Mesh& mesh, int direction) {
  const auto cell = [&](int k) {
    const double height = mesh.axis(direction).centre(k);
    return setup.equation.to_conserved(rest(height, height, 0));
  };
  bool has_interface = false;
  for (int k = 1; k + 1 < mesh.axis(direction).cells; ++k) {
    const std::array cells = {cell(k - 1), cell(k), cell(k + 1)};
    for (const int c : {0, place_of_energy(setup.equation)}) {
      if (std::abs(std::log(cells[0][c] / cells[1][c] * cells[2][c] / cells[1][c])) < sharp_bend) continue;
      has_interface = true;
      if ((cells[2][0] - cells[0][0]) * setup.gravity[direction] < 0) return false;  // It would overturn.
    }
  }
  if (has_interface && is_driven(setup, rest)) return false;
  return std::ranges::all_of(mesh.lattice(layers, 96), [&](const auto& at) {
    return is_solid(setup, at[0], at[1]) || disturbance(setup, setup.initial(at, 0), rest(at, 0),
                                                        has_interface) < (has_interface ? faint : violent);
  });
}

}  // namespace

StateFunction hydrostatic_state(const Setup& setup, const Mesh& mesh) try {
  const int direction = setup.gravity[1] != 0 ? 1 : 0;
  // A copied edge cell is far from balance, and taking that off would undo the condition.
  const bool is_copied = setup.has_across(direction, Kind::copy) || setup.periodic(direction);
  if (setup.steady || setup.manufactured || setup.fields || setup.equation.has_source() ||
      setup.gravity[direction] == 0 || setup.gravity[1 - direction] != 0 || is_copied ||
      place_of_energy(setup.equation) == 0)
    return {};
  const std::optional<Column> column = best_column(setup, mesh, direction);
  if (!column) return {};
  const auto shared = std::make_shared<const Column>(*column);
  StateFunction rest = [shared](double x, double y, double t) { return (*shared)(x, y, t); };
  return underlies(setup, rest, mesh, direction) ? std::move(rest).varying_as(setup.initial) : nullptr;
} catch (const InputError&) {
  return {};  // The run reports it if its own mesh meets it.
}

}  // namespace fluxlab::detail
