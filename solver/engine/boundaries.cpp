#include "solver/engine/boundaries.hpp"

#include <algorithm>

#include "solver/base/threads.hpp"
#include "solver/engine/sampling.hpp"

namespace fluxlab::detail {
namespace {

void copy_line(const double* source, double* target, int count, std::ptrdiff_t step, double sign) {
  for (int k = 0; k < count; ++k) target[k * step] = sign * source[k * step];
}

}  // namespace

using Kind = BoundaryCondition::Kind;

Boundaries::Boundaries(const Setup& setup, const Mesh& mesh, Range rows, int depth, bool corners)
    : equation_(setup.equation), mesh_(mesh), depth_(depth), corners_(corners) {
  const std::array<std::string, 4> names = {"left", "right", "bottom", "top"};
  for (int side = 0; side < 2 * mesh.dimensions; ++side) {
    Edge edge{.direction = side / 2, .upper = side % 2 == 1, .along = rows, .conditions = setup.sides[side]};
    if (edge.direction == 1) {
      const bool outermost = edge.upper ? rows.end == mesh.y.cells : rows.begin == 0;
      const bool mine = setup.periodic(1) ? rows.size() == mesh.y.cells : outermost;
      edge.along = {0, mine ? mesh.x.cells : 0};
    }
    for (BoundaryCondition& condition : edge.conditions) {
      edge.varies_in_time = edge.varies_in_time || condition.varies_in_time;
      if (condition.kind != Kind::state) continue;
      condition.state = checked(equation_, condition.state, "the state at the " + names[side] + " boundary");
      edge.states.resize(static_cast<std::size_t>(edge.along.size()) * depth);
    }
    edge.wall_signs = equation_.mirror_signs(edge.direction);
    edge.kinds.resize(edge.along.size());
    vary_in_time_ = vary_in_time_ || edge.varies_in_time;
    evaluate(edge, time_);
    edges_.push_back(std::move(edge));
  }
}

void Boundaries::move_to(double t) {
  if (t == time_) return;
  time_ = t;
  for (Edge& edge : edges_) {
    if (edge.varies_in_time) evaluate(edge, t);
  }
}

Speeds Boundaries::speeds() const {
  Speeds largest{};
  for (const Edge& edge : edges_) largest = larger(largest, edge.speeds);
  return largest;
}

int Boundaries::ghost_index(const Edge& edge, int layer) const {
  return edge.upper ? mesh_.axis(edge.direction).cells + layer : -1 - layer;
}

void Boundaries::evaluate(Edge& edge, double t) const {
  const Axis& normal = mesh_.axis(edge.direction);
  edge.speeds = {};
  for (int k = 0; k < edge.along.size(); ++k) {
    const double tangent =
        mesh_.dimensions == 2 ? mesh_.axis(1 - edge.direction).centre(edge.along.begin + k) : 0;
    const auto at = [&](const auto& function, double across) {
      return edge.direction == 0 ? function(across, tangent, t) : function(tangent, across, t);
    };
    const auto& condition = *std::ranges::find_if(edge.conditions, [&](const BoundaryCondition& candidate) {
      return !candidate.where || at(candidate.where, edge.upper ? normal.upper : normal.lower);
    });
    edge.kinds[k] = condition.kind;
    if (condition.kind != Kind::state) continue;
    for (int layer = 0; layer < depth_; ++layer) {
      const Unknowns state = equation_.to_conserved(at(std::bind_front(&StateFunction::all, &condition.state),
                                                       normal.centre(ghost_index(edge, layer))));
      edge.states[k * depth_ + layer] = state;
      for (int direction = 0; direction < mesh_.dimensions; ++direction) {
        edge.speeds[direction] = std::max(edge.speeds[direction], equation_.largest_speed(state, direction));
      }
    }
  }
}

void Boundaries::fill(Field& field, const Edge& edge, int layer, Range positions) const {
  const int cells = mesh_.axis(edge.direction).cells;
  const int ghost = ghost_index(edge, layer);
  const int nearest = edge.upper ? cells - 1 : 0;
  const int inward = edge.upper ? -1 : 1;
  // The cell that a ghost copies, by Kind.
  const std::array<int, 4> sources = {nearest, nearest + inward * layer, ghost + inward * cells, nearest};
  const std::ptrdiff_t step = edge.direction == 0 ? field.stride() * equation_.size() : 1;
  const auto index = [&](int position) {  // A corner takes the end's conditions.
    return std::clamp(position - edge.along.begin, 0, edge.along.size() - 1);
  };
  const auto cell = [&](int across, int position) {
    return edge.direction == 0 ? field.row(position) + across : field.row(across) + position;
  };
  for (int first = positions.begin, end = 0; first < positions.end; first = end) {
    const Kind kind = edge.kinds[index(first)];
    end = edge.conditions.size() == 1 ? positions.end : first + 1;
    while (end < positions.end && edge.kinds[index(end)] == kind) ++end;
    for (int c = 0; c < equation_.size(); ++c) {
      double* const target = cell(ghost, first) + c * field.stride();
      const double* const source = cell(sources[static_cast<int>(kind)], first) + c * field.stride();
      if (kind == Kind::state) {
        for (int k = 0; k < end - first; ++k)
          target[k * step] = edge.states[index(first + k) * depth_ + layer][c];
      } else {
        copy_line(source, target, end - first, step, kind == Kind::wall ? edge.wall_signs[c] : 1);
      }
    }
  }
}

void Boundaries::fill(Field& field, int threads) const {
  if (mesh_.dimensions == 1) threads = 1;
  in_parallel(threads, [&](int thread) {
    // Layer by layer: on a mesh narrower than the stencil, a ghost copies a nearer ghost of the other side.
    for (int layer = 0; layer < depth_; ++layer) {
      for (const Edge& edge : edges_) fill(field, edge, layer, edge.along.part(thread, threads));
    }
  });
  for (int layer = 0; layer < depth_ && corners_; ++layer) {
    for (const Edge& edge : edges_) {
      if (edge.direction == 0 || edge.along.size() == 0) continue;
      fill(field, edge, layer, {-depth_, 0});
      fill(field, edge, layer, {mesh_.x.cells, mesh_.x.cells + depth_});
    }
  }
}

}  // namespace fluxlab::detail
