#include "solver/boundaries/boundaries.hpp"

#include <algorithm>
#include <numeric>

#include "solver/boundaries/cleaning.hpp"
#include "solver/parallel/threads.hpp"
#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/sampling.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// States are constant along most of a side, and so many positions are tested for that at once.
constexpr int positions_per_test = 16;

/// That of unit mass at rest, in the edge cell.
double initial_enthalpy(const Setup& setup, const Border& border, int position) {
  const Equation& equation = setup.equation;
  Unknowns primitive = setup.initial(border.centre(position, -1), 0);
  std::fill_n(primitive.begin() + 1, equation.dimensions, 0.0);
  const Unknowns state = equation.to_conserved(primitive);
  const int d = border.direction();
  return (state[place_of_energy(equation)] + equation.flux(state, d)[1 + d]) / state[0];
}

/// What makes the flux of mass that of a given discharge, or else that of the steady state.
std::optional<Unknowns> discharge_correction(const Setup& setup, const Border& border,
                                             const PartialSide& part, int position, double mass_flux,
                                             bool of_steady_state) {
  std::optional<Unknowns> gain = part.correction(position, mass_flux);
  if (!gain) return gain;
  if (of_steady_state) {
    const Unknowns steady =
        setup.equation.to_conserved(setup.steady(border.point(border.place(position)), 0));
    gain = Unknowns{steady[1 + border.direction()] - mass_flux};
  }
  // Under gravity the flux errs by a lasting sound wave. Its heat too must stay, or the edge cell cools.
  if (setup.gravity[border.direction()] != 0 && !setup.manufactured && place_of_energy(setup.equation) > 0)
    (*gain)[place_of_energy(setup.equation)] += (*gain)[0] * initial_enthalpy(setup, border, position);
  return gain;
}

}  // namespace

using Kind = BoundaryCondition::Kind;

Boundaries::Boundaries(const Setup& setup, const Mesh& mesh, Range rows, const Settings& settings)
    : setup_(&setup),
      equation_(setup.equation),
      mesh_(mesh),
      solid_(setup, mesh, rows),
      depth_(settings.scheme.depth()),
      corners_(settings.scheme.flux_reach().along > 0 || !settings.scheme.switches().empty()),
      holds_averages_(settings.sampling == Sampling::averages &&
                      !settings.scheme.reconstruction().point_values) {
  for (int side = 0; side < 2 * mesh.dimensions; ++side) {
    Edge edge{{mesh, side}, {setup, mesh, side}, rows, setup.sides[side]};
    if (edge.direction() == 1) {
      const bool outermost = side == 3 ? rows.end == mesh.y.cells : rows.begin == 0;
      const bool mine = setup.periodic(1) ? rows.size() == mesh.y.cells : outermost;
      edge.along = {0, mine ? mesh.x.cells : 0};
    }
    for (BoundaryCondition& condition : edge.conditions) prepare(edge, condition, settings.sampling);
    if (edge.conditions.size() > 1 && mesh.dimensions == 2 && settings.sampling != Sampling::centres) {
      have_parts_ = true;
      edge.cuts = std::make_unique<CutFaces>(setup, edge, edge.conditions);
    }
    if (!top_ && is_top_of_column(setup, side)) {
      have_parts_ = true;
      top_ = side;
      top_fluxes_.resize(edge.tangent().cells);
    }
    edge.wall_signs = wall_signs(setup, side);
    edge.kinds.resize(edge.along.size());
    vary_in_time_ = vary_in_time_ || edge.varies_in_time;
    evaluate(edge, time_);
    edges_.push_back(std::move(edge));
  }
}

void Boundaries::prepare(Edge& edge, BoundaryCondition& condition, Sampling sampling) {
  edge.varies_in_time = edge.varies_in_time || condition.varies_in_time;
  if (condition.kind == Kind::free && !edge.free)
    edge.free = std::make_unique<FreeSide>(*setup_, edge, edge.along, depth_, sampling);
  if (condition.kind == Kind::wall && edge.weight.acts()) have_parts_ = true;
  if (condition.kind == Kind::part) {
    have_parts_ = true;
    condition.state = checked_part(*setup_, edge, condition);
    edge.part = std::make_unique<PartialSide>(*setup_, edge, edge.along, depth_, sampling);
  }
  if (condition.kind != Kind::state) return;
  condition.state = checked(equation_, condition.state,
                            std::string("the state at the ") + side_names[edge.side] + " boundary");
  edge.states.resize(static_cast<std::size_t>(edge.along.size()) * depth_);
}

void Boundaries::move_to(double t) {
  if (t == time_) return;
  time_ = t;
  solid_.move_to(t);
  for (Edge& edge : edges_) {
    if (edge.varies_in_time) evaluate(edge, t);
  }
}

Speeds Boundaries::speeds() const {
  Speeds largest{};
  for (const Edge& edge : edges_) largest = larger(largest, edge.speeds);
  return largest;
}

Variation Boundaries::variation_in(Span time, double resolution) const {
  Variation greatest = Variation::none;
  for (const Edge& edge : edges_) {
    const double across = edge.normal().centre(edge.index(0));
    Region region{{std::nullopt, std::nullopt, time}, resolution};
    region.spans[edge.direction()] = {across, across};
    for (const BoundaryCondition& condition : edge.conditions) {
      if (condition.variation) greatest = std::max(greatest, condition.variation(region));
    }
  }
  return greatest;
}

Unknowns Boundaries::ghost_state(const StateFunction& state, std::array<double, 2> centre, double t,
                                 bool averaged) const {
  const auto at = [&](Node node) { return equation_.to_conserved(state(node.x, node.y, t)); };
  const Unknowns middle = at({centre[0], centre[1], 1});
  if (!averaged) return middle;
  return gauss_mean(gauss_nodes(centre, {mesh_.x.spacing(), mesh_.y.spacing()}, mesh_.dimensions), middle,
                    at);
}

bool Boundaries::has_solid_within(const Edge& edge, int position, int cells) const {
  for (int layer = -cells; layer < 0; ++layer) {
    if (const auto [i, j] = edge.cell(position, layer); solid_.covers(i, j)) return true;
  }
  return false;
}

bool Boundaries::needs_averages(const Edge& edge, Range positions, double t) const {
  const int first = std::min(edge.index(0), edge.index(depth_ - 1));
  const auto [x, y] = as_x_and_y(edge.side, span_of(edge.normal(), {first, first + depth_}),
                                 span_of(edge.tangent(), positions));
  const Region region{{x, y, Span{t, t}}};
  return holds_averages_ && std::ranges::any_of(edge.conditions, [&](const BoundaryCondition& condition) {
           return !condition.variation || condition.variation(region) != Variation::none;
         });
}

void Boundaries::evaluate(Edge& edge, double t) const {
  edge.speeds = {};
  const BoundaryCondition copy{.kind = Kind::copy};
  if (edge.cuts) edge.cuts->find(edge.along, t);
  bool averaged = false;
  for (int k = 0; k < edge.along.size(); ++k) {
    const int position = edge.along.begin + k;
    if (k % positions_per_test == 0)
      averaged = needs_averages(edge, {position, position + positions_per_test}, t);
    const auto base = edge.cuts ? edge.cuts->base_at(position) : std::nullopt;
    const auto& given =
        base ? edge.conditions[*base] : condition_at(edge.conditions, edge.point(edge.place(position)), t);
    // A state behind an obstacle is never used, and need make no sense.
    const bool copies = given.kind == Kind::free ? !edge.free->serves(position)
                                                 : given.state && has_solid_within(edge, position, 1);
    const auto& condition = copies ? copy : given;
    if (condition.kind == Kind::free) raise_speeds(edge.speeds, equation_, edge.free->beyond(position));
    edge.kinds[k] = condition.kind;
    if (edge.part) edge.part->give(position, condition, t);
    if (condition.kind != Kind::state) continue;
    const StateFunction outside =
        beside_fluid(*setup_, condition.state, edge.centre(position, -1), edge.direction());
    for (int layer = 0; layer < depth_; ++layer) {
      edge.states[k * depth_ + layer] = ghost_state(outside, edge.centre(position, layer), t, averaged);
      raise_speeds(edge.speeds, equation_, edge.states[k * depth_ + layer]);
    }
  }
}

void Boundaries::fill(Field& field, const Edge& edge, int layer, Range positions) const {
  const std::ptrdiff_t step = edge.direction() == 0 ? field.stride() * equation_.size() : 1;
  const bool is_uniform = edge.conditions.size() == 1 && !solid_.exists() && !edge.free;
  for (int first = positions.begin, end = 0; first < positions.end; first = end) {
    const Kind kind = edge.kind_at(first);
    end = is_uniform ? positions.end : first + 1;
    while (end < positions.end && edge.kind_at(end) == kind) ++end;
    for (int position = first; position < end && kind == Kind::state; ++position)
      edge.set(field, position, layer, edge.states[edge.index_of(position) * depth_ + layer]);
    if (kind == Kind::state || kind == Kind::part || kind == Kind::free) continue;
    const auto [i, j] = edge.cell(first, layer);
    const auto [from_i, from_j] = edge.cell(first, edge.source_of(layer, kind));
    for (int c = 0; c < equation_.size(); ++c) {
      const double sign = kind == Kind::wall ? edge.wall_signs[c] : 1;
      const double* const source = field.row(from_j) + from_i + c * field.stride();
      double* const target = field.row(j) + i + c * field.stride();
      for (int k = 0; k < end - first; ++k) target[k * step] = sign * source[k * step];
    }
  }
}

/// A gap that is narrower than the stencil keeps its plain images.
void Boundaries::add_weight(Field& field, const Edge& edge, Range positions) const {
  for (int position = positions.begin; position < positions.end && edge.normal().cells >= depth_;
       ++position) {
    if (edge.kind_at(position) != Kind::wall || has_solid_within(edge, position, depth_)) continue;
    double load = 0;
    for (int layer = 0; layer < depth_; ++layer)
      edge.set(field, position, layer, edge.weight.added_to(edge.get(field, position, layer), load));
  }
}

/// As the adjoining side would fill it if x and y changed places.
void Boundaries::fill_free_corner(Field& field, const Edge& edge, int layer, const Edge& adjoining) const {
  const int last_row = edge.index(-1);
  if (edge.kind_at(adjoining.index(-1)) != Kind::free) return;
  const Kind kind = adjoining.kind_at(last_row);
  const int j = edge.index(layer);
  const Unknowns cell = adjoining.get(field, last_row, -1);
  const Unknowns beyond = adjoining.get(field, j, -1);
  for (int k = 0; k < depth_; ++k) {
    Unknowns ghost = adjoining.get(field, last_row, k);
    if (kind == Kind::wall) {
      ghost = mirrored(adjoining.get(field, j, std::max(-1 - k, -mesh_.x.cells)), adjoining.wall_signs);
    } else if (kind == Kind::periodic) {
      ghost = adjoining.get(field, j, adjoining.source_of(k, kind));
    } else if (kind == Kind::copy || (kind == Kind::free && ghost == cell)) {
      ghost = beyond;
    } else if (kind == Kind::free && beyond != cell) {
      ghost = 0.5 * (ghost + beyond);
    }
    adjoining.set(field, j, k, ghost);
  }
}

void Boundaries::correct_fluxes(const Field* field, int side, Range positions, double* fluxes,
                                std::ptrdiff_t stride) const {
  const Edge& edge = edges_[side];
  if (!edge.weight.acts() && !edge.cuts && !edge.part && side != top_) return;
  for (int position = positions.begin; position < positions.end; ++position, ++fluxes) {
    const auto add = [&](const std::optional<Unknowns>& gain) {
      for (int c = 0; gain && c < equation_.size(); ++c) fluxes[c * stride] += (*gain)[c];
    };
    if (edge.weight.acts() && edge.kind_at(position) == Kind::wall)
      close_wall(edge.wall_signs, equation_.size(), fluxes, stride);
    if (side == top_) top_fluxes_[position][field == nullptr ? 1 : 0] = *fluxes;
    // The error of a given steady state's own flux is taken off already.
    if (edge.part && (!setup_->steady || setup_->steady_is_found))
      add(discharge_correction(*setup_, edge, *edge.part, position, *fluxes, field == nullptr));
    if (edge.cuts && field != nullptr) add(edge.cuts->correction(position, *field, edge.free.get()));
  }
}

double Boundaries::outflow_at_top(Team& team) const {
  if (!top_) return 0;
  const Edge& edge = edges_[*top_];
  // Face by face, so that the sum does not depend on how the mesh is split.
  std::vector fluxes(top_fluxes_.size(), -HUGE_VAL);
  for (int k = edge.along.begin; k < edge.along.end; ++k) {
    if (!has_solid_within(edge, k, 1)) fluxes[k] = top_fluxes_[k][0] - top_fluxes_[k][1];
  }
  team.maximise(fluxes);
  std::erase(fluxes, -HUGE_VAL);
  const double sum = std::accumulate(fluxes.begin(), fluxes.end(), 0.0);
  return edge.outward() * sum / std::max(1.0, static_cast<double>(fluxes.size()));
}

std::pair<Speeds, SideCounts> Boundaries::survey_parts(const Field& field, int threads) const {
  if (mesh_.dimensions == 1) threads = 1;
  std::vector<std::pair<Speeds, SideCounts>> found(threads);
  in_parallel(threads, [&](int thread) {
    for (const Edge& edge : edges_) {
      if (edge.cuts && thread == 0) edge.cuts->survey(field, found[thread].first);
      if (!edge.part) continue;
      edge.part->survey(field, edge.along.part(thread, threads), found[thread].first,
                        found[thread].second[edge.side]);
    }
  });
  for (const auto& [speeds, events] : std::span(found).subspan(1)) {
    found[0].first = larger(found[0].first, speeds);
    for (std::size_t side = 0; side < events.size(); ++side)
      std::ranges::transform(events[side], found[0].second[side], found[0].second[side].begin(),
                             std::bit_or());
  }
  return found[0];
}

void Boundaries::fill(Field& field, int threads) const {
  const auto fill_open = [&](const Edge& edge, Range positions) {
    if (edge.part) edge.part->fill(field, positions);
    const double load = edge.side == top_ ? risen_mass_ : 0;
    for (int position = positions.begin; position < positions.end && edge.free; ++position) {
      if (edge.kind_at(position) == Kind::free) edge.free->fill(field, position, load);
    }
  };
  if (mesh_.dimensions == 1) threads = 1;
  in_parallel(threads, [&](int thread) {
    for (const Edge& edge : edges_) fill_open(edge, edge.along.part(thread, threads));
    // Layer by layer: on a mesh narrower than the stencil, a ghost copies a nearer ghost of the other side.
    for (int layer = 0; layer < depth_; ++layer) {
      for (const Edge& edge : edges_) fill(field, edge, layer, edge.along.part(thread, threads));
    }
    for (const Edge& edge : edges_) {
      if (edge.weight.acts()) add_weight(field, edge, edge.along.part(thread, threads));
    }
  });
  if (corners_) fill_corners(field);
}

void Boundaries::fill_corners(Field& field) const {
  for (int layer = 0; layer < depth_; ++layer) {
    for (const Edge& edge : edges_) {
      if (edge.direction() == 0 || edge.along.size() == 0) continue;
      for (const Range corner : {Range{-depth_, 0}, Range{mesh_.x.cells, mesh_.x.cells + depth_}}) {
        if (layer == 0 && edge.part) edge.part->fill(field, corner);
        fill(field, edge, layer, corner);
        fill_free_corner(field, edge, layer, edges_[corner.begin < 0 ? 0 : 1]);
      }
    }
  }
}

}  // namespace fluxlab::detail
