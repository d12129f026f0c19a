#include "solver/boundaries/outside.hpp"

#include "solver/base/errors.hpp"
#include "solver/boundaries/cleaning.hpp"
#include "solver/boundaries/incoming_waves.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

using Kind = BoundaryCondition::Kind;
using Point = std::array<double, 2>;

/// Of the terms that should cancel, or of the greatest imbalance inside. Users round their steady states,
/// and pulses have tails.
constexpr double tolerance = 0.02;
/// Shares of the domain: how far out the data are examined, and the width of a box that stands for a point.
constexpr double reach = 0.02;
constexpr double thin = 1e-4;
constexpr int inner_boxes = 32;
constexpr int boxes_along = 128;
constexpr int halvings = 13;
constexpr int times = 8;

struct Box {
  Point centre, width;
};

/// The rates of change in a box, and the magnitudes of the terms that make them up.
struct Budget {
  Unknowns rate = {}, forces = {}, rounding = {};
  std::array<Unknowns, 2> terms = {};  ///< By direction.
  Unknowns state = {};
};

LocalState site_at(const Setup& setup, const StateFunction& data, Point at) {
  const LocalState site{setup.equation.to_conserved(data(at, 0)), setup.fields_at(at)};
  if (!setup.equation.admissible(site.conserved) ||
      !std::ranges::all_of(site.fields, [](double value) { return std::isfinite(value); }))
    throw InputError("the data end here");
  return site;
}

/// Whether one site is dry land that stands above the other's water.
bool is_bank(const Equation& equation, const LocalState& a, const LocalState& b) {
  const auto bed = equation.bed();
  return bed && equation.is_dry(a.conserved) &&
         (equation.is_dry(b.conserved) || a.fields[*bed] >= b.fields[*bed] + 0.99 * b.conserved[0]);
}

Budget budget_of(const Setup& setup, const StateFunction& data, const Box& box, double t) {
  const Equation& equation = setup.equation;
  if (is_solid(setup, box.centre[0], box.centre[1])) return {};
  const LocalState here = site_at(setup, data, box.centre);
  Budget budget{.state = here.conserved};
  const auto add = [&](const Unknowns& term, double factor, Unknowns& sizes) {
    for (int c = 0; c < equation.size(); ++c) {
      budget.rate[c] += factor * term[c];
      sizes[c] += std::abs(factor * term[c]);
    }
  };
  for (int d = 0; d < equation.dimensions; ++d) {
    std::array<LocalState, 2> ends;
    for (const int end : {0, 1}) {
      Point at = box.centre;
      at[d] += (end - 0.5) * box.width[d];
      if (is_solid(setup, at[0], at[1])) return {};
      ends[end] = site_at(setup, data, at);
    }
    if (is_bank(equation, ends[0], ends[1]) || is_bank(equation, ends[1], ends[0])) continue;
    const Unknowns lower = equation.flux(ends[0].conserved, d);
    for (int c = 0; c < equation.size(); ++c) budget.rounding[c] += 1e-12 * std::abs(lower[c]) / box.width[d];
    add(equation.flux(ends[1].conserved, d) - lower, -1 / box.width[d], budget.terms[d]);
    if (equation.is_dry(ends[0].conserved) || equation.is_dry(ends[1].conserved)) continue;
    const Unknowns product = equation.product(ends[0], ends[1], d);
    add(product, -1 / box.width[d], budget.terms[d]);
    for (int c = 0; c < equation.size(); ++c) budget.forces[c] += std::abs(product[c]) / box.width[d];
  }
  add(equation.source(here), 1, budget.forces);
  if (equation.has_gravity())
    add(equation.model->point.gravity(equation.along[0], here.conserved, setup.gravity), 1, budget.forces);
  if (!setup.source) return budget;
  Unknowns given = setup.source(box.centre[0], box.centre[1], t, equation.to_primitive(here.conserved));
  if (equation.is_dry(here.conserved)) given = {std::max(0.0, given[0])};  // Only rain acts on dry land.
  add(given, 1, budget.forces);
  return budget;
}

/// Judges the data on a side against the strongest wave that they have inside.
class Survey {
 public:
  Survey(const Setup& setup, int side) : setup_(setup), equation_(setup.equation), side_(side) {
    const Mesh lattice = setup.mesh.with_cells({inner_boxes, equation_.dimensions == 2 ? inner_boxes : 1});
    Unknowns fastest;
    for (const Point centre : lattice.lattice(inner_boxes, inner_boxes)) {
      Budget inside;
      try {
        inside = budget({centre, {lattice.x.spacing(), lattice.y.spacing()}}, 0);
      } catch (const InputError&) {
        continue;  // Data need have no value on a box's edge, as on an axis.
      }
      if (!equation_.admissible(inside.state)) continue;
      scales_ = larger_of(scales_, equation_.natural_scales(inside.state));
      fastest = larger_of(fastest, inside.rate);
      for (int d = 0; d < equation_.dimensions; ++d)
        crossings_ =
            std::max(crossings_, equation_.largest_speed(inside.state, d) / lattice.axis(d).spacing());
    }
    for (int c = 0; c < equation_.size(); ++c) {
      if (scales_[c] > 0) imbalance_ = std::max(imbalance_, fastest[c] / scales_[c]);
    }
  }

  /// Halves a box that fails along direction `d`, until the error of its differences has gone. What then
  /// fails alone is a kink or a jump, and counts by its size.
  // NOLINTNEXTLINE(misc-no-recursion): `left` limits the halvings
  [[nodiscard]] bool is_steady(const Box& box, int d, double t, int left = halvings) const {
    if (is_balanced(box, t, 0)) return true;
    std::array halves = {box, box};
    for (const int k : {0, 1}) {
      halves[k].width[d] /= 2;
      halves[k].centre[d] += (k - 0.5) * halves[k].width[d];
    }
    if (left > 0) return is_steady(halves[0], d, t, left - 1) && is_steady(halves[1], d, t, left - 1);
    const double boxes = setup_.mesh.axis(d).length() / inner_boxes / box.width[d];
    return (is_balanced(halves[0], t, 0) || is_balanced(halves[1], t, 0)) &&
           is_balanced(box, t, boxes * (tolerance * imbalance_ + 1e-5 * crossings_));
  }

 private:
  static Unknowns larger_of(Unknowns a, const Unknowns& b) {
    std::ranges::transform(a, b, a.begin(), [](double x, double y) { return std::max(x, std::abs(y)); });
    return a;
  }

  /// The scheme takes off the rates of a given steady state, with its source.
  [[nodiscard]] Budget budget(const Box& box, double t) const {
    Budget found = budget_of(setup_, setup_.initial, box, t);
    if (setup_.steady && !setup_.steady_is_found)
      found.rate = found.rate - budget_of(setup_, setup_.steady, box, 0).rate;
    return found;
  }

  [[nodiscard]] bool is_balanced(const Box& box, double t, double allowed_rate) const {
    const Budget found = budget(box, t);
    const double dilution = equation_.has_density() && scales_[0] > 0 ? found.state[0] / scales_[0] : 1;
    for (int c = 0; c < equation_.size(); ++c) {
      const double rate = std::abs(found.rate[c]);
      const double scale = dilution * scales_[c];
      // Terms along the side must cancel closely, or a small wave on a large background would pass.
      if (rate <= tolerance * found.terms[side_ / 2][c] + 1e-6 * found.forces[c] + found.rounding[c] +
                      allowed_rate * scale)
        continue;
      // The tail of a wave passes, but a force that nothing balances acts for the whole run.
      const bool lasts = rate < 10 * found.forces[c] && found.forces[c] < 10 * rate;
      const double duration = lasts ? std::max(1.0, crossings_ * setup_.t_end) : 1;
      if (!(rate * duration <= tolerance * imbalance_ * scale)) return false;
    }
    return true;
  }

  const Setup& setup_;
  const Equation& equation_;
  int side_;
  Unknowns scales_;
  double imbalance_ = 0;  ///< The greatest rate inside, over its variable's scale.
  double crossings_ = 0;  ///< Of an inner box by the fastest wave, in unit time.
};

Box box_at(const Mesh& mesh, int side, double beyond, double along) {
  return {Border{mesh, side}.point(along, beyond), {thin * mesh.x.length(), thin * mesh.y.length()}};
}

/// Only what stands out from the change beside it is a jump.
bool jumps_on_side(const Setup& setup, int side, double along) {
  std::array<LocalState, 3> sites;
  for (int k = 0; k < 3; ++k) {
    const Point at = Border{setup.mesh, side}.point(along, (2 * k - 1) * 1e-9);
    if (is_solid(setup, at[0], at[1])) return false;
    sites[k] = site_at(setup, setup.initial, at);
  }
  for (const auto member : {&LocalState::conserved, &LocalState::fields}) {
    for (int c = 0; c < Unknowns::capacity; ++c) {
      const auto value = [&](int k) { return (sites[k].*member)[c]; };
      const double least = 100 * std::abs(value(2) - value(1)) + 1e-6 * std::max(std::abs(value(0)), 1e-3);
      if (std::abs(value(1) - value(0)) > least) return true;
    }
  }
  return false;
}

bool is_free_at(const Setup& setup, int side, double along, double t) {
  return condition_at(setup.sides[side], Border{setup.mesh, side}.point(along), t).kind == Kind::free;
}

/// Whether the condition of an adjoining side starts a wave at the corner, which then runs along this one.
bool drives_corner(const Setup& setup, int side, int adjoining, double t) {
  const Equation& equation = setup.equation;
  const double along = Border{setup.mesh, side}.point(0, -1e-9)[side / 2];
  const Point corner = Border{setup.mesh, adjoining}.point(along, -1e-9);
  const auto [x, y] = corner;
  const BoundaryCondition& condition = condition_at(setup.sides[adjoining], corner, t);
  if (is_solid(setup, x, y) || condition.is_open() || condition.kind == Kind::periodic ||
      !is_free_at(setup, side, corner[adjoining / 2], t))
    return false;
  // What changes in time is a wave, however small.
  if (condition.state && condition.state(x, y, t) != condition.state(x, y, 0)) return true;
  const Unknowns inside = equation.to_conserved(setup.initial(x, y, 0));
  const Unknowns beyond = condition.kind == Kind::wall ? mirrored(inside, wall_signs(setup, adjoining))
                                                       : completed_state(equation, adjoining, condition,
                                                                         inside, condition.state(x, y, t));
  return relative_size(beyond - inside, equation.natural_scales(inside)) > 1e-6;
}

/// Uneven, so that no periodic datum has the same value at all of them.
double time_of(const Setup& setup, int k) { return setup.t_end * std::pow(k / double{times}, 1.3); }

bool has_driven_corner(const Setup& setup, int side) {
  for (int n = 0; n <= times; ++n) {
    for (const int adjoining : {2 - side / 2 * 2, 3 - side / 2 * 2}) {
      if (drives_corner(setup, side, adjoining, time_of(setup, n))) return true;
    }
  }
  return false;
}

bool is_top(const Setup& setup, int side) {
  return Border{setup.mesh, side}.outward() * setup.gravity[side / 2] < 0;
}

/// Whether the run outlasts the time c/g, in which the gas above a top comes to rest on the gas below.
bool settles_on_top(const Setup& setup, int side) {
  const Border border{setup.mesh, side};
  const auto [x, y] = border.point(border.place(border.tangent().cells / 2), -thin);
  if (!is_top(setup, side) || is_solid(setup, x, y)) return false;
  const double sound = setup.equation.celerity(setup.equation.to_conserved(setup.initial(x, y, 0)));
  return setup.t_end * std::abs(setup.gravity[side / 2]) > sound;
}

Outside surveyed(const Setup& setup, int side) {
  const Mesh& mesh = setup.mesh;
  const int d = side / 2;
  const bool planar = mesh.dimensions == 2;
  const Axis tangent = mesh.with_cells({boxes_along, boxes_along}).axis(1 - d);
  const Survey survey(setup, side);
  bool steady = true;
  for (int k = 0; k < (planar ? tangent.cells : 1); ++k) {
    const double along = planar ? tangent.centre(k) : 0;
    if (!is_free_at(setup, side, along, 0) && !is_free_at(setup, side, along, setup.t_end)) continue;
    if (jumps_on_side(setup, side, along)) return Outside::unknown;
    Box lengthwise = box_at(mesh, side, thin, along);
    lengthwise.width[1 - d] = tangent.spacing();
    Box outward = box_at(mesh, side, reach / 2, along);
    outward.width[d] = reach * mesh.axis(d).length();
    steady = steady && survey.is_steady(outward, d, 0);
    for (int n = 0; n <= (setup.source ? times : 0) && steady; ++n)
      steady = survey.is_steady(lengthwise, planar ? 1 - d : d, time_of(setup, n));
  }
  return steady && !(planar && has_driven_corner(setup, side)) ? Outside::steady : Outside::moving;
}

}  // namespace

Outside outside_of(const Setup& setup, int side) try {
  if (setup.manufactured) return Outside::unknown;
  const Outside found = surveyed(setup, side);
  if (found != Outside::moving || !setup.source || !settles_on_top(setup, side)) return found;
  // A source may heat or drag the gas above a top, but leaves its weight as it is.
  Setup unforced = setup;
  unforced.source = {};
  return surveyed(unforced, side);
} catch (const std::exception&) {
  return Outside::unknown;  // As from a table that ends. If the fault lies inside, the run reports it.
}

bool is_hydrostatic(const Setup& setup, int side, double along) {
  if (!setup.equation.has_density()) return false;
  const Budget found = budget_of(setup, setup.initial, box_at(setup.mesh, side, thin, along), 0);
  const int momentum = 1 + side / 2;
  return std::abs(found.rate[momentum]) < 2 * tolerance * found.forces[momentum];
}

bool is_top_of_column(const Setup& setup, int side) try {
  const auto is_all = [&](int which, Kind kind) {
    return std::ranges::count(setup.sides[which], kind, &BoundaryCondition::kind) ==
           std::ssize(setup.sides[which]);
  };
  const int across = 1 - side / 2;
  const bool is_closed = setup.mesh.dimensions == 1 || setup.periodic(across) ||
                         (is_all(2 * across, Kind::wall) && is_all(2 * across + 1, Kind::wall));
  if (!is_top(setup, side) || !is_all(side, Kind::free) || !is_closed ||
      outside_of(setup, side) != Outside::steady)
    return false;
  const Border border{setup.mesh, side};
  const Unknowns state = setup.initial(border.point(border.place(border.tangent().cells / 2), -thin), 0);
  return std::abs(state[1 + side / 2]) < 1e-3 * setup.equation.celerity(setup.equation.to_conserved(state));
} catch (const InputError&) {
  return false;
}

}  // namespace fluxlab::detail
