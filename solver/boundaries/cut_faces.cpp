#include "solver/boundaries/cut_faces.hpp"

#include "solver/boundaries/cleaning.hpp"
#include "solver/boundaries/incoming_waves.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

using Kind = BoundaryCondition::Kind;

/// Shares of a face: the narrowest inlet that is looked for, and how closely its edges are found.
constexpr double narrowest = 0x1p-10;
constexpr double precision = 0x1p-36;
/// Of a side: the narrowest inlet that is looked for where `where` is a C++ function, and has no bounds.
constexpr double narrowest_unbounded = 0x1p-12;

}  // namespace

CutFaces::CutFaces(const Setup& setup, const Border& border, Side conditions)
    : setup_(setup),
      border_(border),
      conditions_(std::move(conditions)),
      wall_signs_(wall_signs(setup, border.side)),
      riemann_(setup.equation, border.side) {}

CutFaces::Point CutFaces::point_of(int position, double offset) const {
  return border_.point(border_.place(position) + offset * border_.tangent().spacing());
}

int CutFaces::number_at(int position, double offset, double t) const {
  return static_cast<int>(&condition_at(conditions_, point_of(position, offset), t) - conditions_.data());
}

/// Between two points of the side.
bool CutFaces::may_switch(Point lower, Point upper, double t) const {
  const Region region{{Span{lower[0], upper[0]}, Span{lower[1], upper[1]}, Span{t, t}}};
  const double width = upper[1 - border_.direction()] - lower[1 - border_.direction()];
  return std::ranges::any_of(conditions_, [&](const BoundaryCondition& condition) {
    if (!condition.where) return false;
    return condition.variation ? condition.variation(region) == Variation::rough
                               : width > narrowest_unbounded * border_.tangent().length();
  });
}

/// `part` and what is found are offsets from the face's centre, in shares of the face.
// NOLINTNEXTLINE(misc-no-recursion): each call halves the part
void CutFaces::find_switches(int position, Span part, double t, std::vector<double>& found) const {
  if (number_at(position, part.lower, t) == number_at(position, part.upper, t) &&
      (part.width() <= narrowest ||
       !may_switch(point_of(position, part.lower), point_of(position, part.upper), t)))
    return;
  if (part.width() <= precision) {
    if (std::abs(part.middle()) < 0.5 - 64 * precision) found.push_back(part.middle());
    return;
  }
  find_switches(position, {part.lower, part.middle()}, t, found);
  find_switches(position, {part.middle(), part.upper}, t, found);
}

void CutFaces::add_face(int position, const std::vector<double>& ends, double t) {
  const Point centre = border_.centre(position, -1);
  if (is_solid(setup_, centre[0], centre[1])) return;
  Face& face = faces_[position];
  const auto rank = [&](int number) { return std::pair(conditions_[number].kind == Kind::wall, number); };
  for (std::size_t k = 1; k < ends.size(); ++k) {
    const Span part = {ends[k - 1], ends[k]};
    const int number = number_at(position, part.middle(), t);
    if (k == 1 || rank(number) > rank(face.base)) face.base = number;
    for (const double node : {-1.0, 1.0})  // Gauss's two points give a parabolic profile its discharge.
      face.others.push_back({number, part.width() / 2, part.middle() + node * part.width() / std::sqrt(12)});
  }
  std::erase_if(face.others, [&](const Piece& piece) { return piece.condition == face.base; });
  face.fields = setup_.fields_at(centre);
  for (Piece& piece : face.others) {
    const Point at = point_of(position, piece.offset);
    const auto values_of = [&](int number) {
      const StateFunction& state = conditions_[number].state;
      return state ? beside_fluid(setup_, state, centre, border_.direction())(at[0], at[1], t) : Unknowns();
    };
    piece.values = values_of(piece.condition);
    piece.base_values = values_of(face.base);
    if (const auto bed = setup_.equation.bed(); bed && !is_solid(setup_, at[0], at[1]))
      piece.rise = setup_.fields_at(at)[*bed] - face.fields[*bed];
  }
}

void CutFaces::find(Range along, double t) {
  faces_.clear();
  // NOLINTNEXTLINE(misc-no-recursion): each call halves the part
  const auto search = [&](const auto& self, Range part) -> void {
    if (part.size() > 1) {
      if (number_at(part.begin, -0.5, t) == number_at(part.end - 1, 0.5, t) &&
          !may_switch(point_of(part.begin, -0.5), point_of(part.end - 1, 0.5), t))
        return;
      for (const int half : {0, 1}) self(self, part.part(half, 2));
      return;
    }
    std::vector ends = {-0.5};
    find_switches(part.begin, {-0.5, 0.5}, t, ends);
    ends.push_back(0.5);
    if (ends.size() > 2) add_face(part.begin, ends, t);
  };
  if (along.size() > 0) search(search, along);
}

std::optional<int> CutFaces::base_at(int position) const {
  const auto found = faces_.find(position);
  return found == faces_.end() ? std::nullopt : std::optional(found->second.base);
}

/// The edge cell, with its surface carried to the side.
Unknowns CutFaces::inside_of(int position, double rise, const Field& field) const {
  const Unknowns cell = border_.get(field, position, -1);
  if (rise == 0 || setup_.equation.is_dry(cell)) return cell;
  Unknowns primitive = setup_.equation.to_primitive(cell);
  primitive[0] = std::clamp(primitive[0] - rise, 0.0, 2 * primitive[0]);
  return setup_.equation.to_conserved(primitive);
}

std::optional<Unknowns> CutFaces::correction(int position, const Field& field, const FreeSide* free) const {
  const auto found = faces_.find(position);
  if (found == faces_.end()) return std::nullopt;
  const Face& face = found->second;
  const Unknowns cell = inside_of(position, 0, field);
  if (!setup_.equation.admissible(cell)) return std::nullopt;
  const auto flux_of = [&](int number, const Unknowns& values, const Unknowns& inside) {
    const Kind kind = conditions_[number].kind;
    Unknowns other = completed_state(setup_.equation, border_.side, conditions_[number], inside, values);
    if (kind == Kind::free && free->serves(position)) {
      other = other + (free->state_on_side(position, cell) - cell);
      if (!setup_.equation.admissible(other)) other = inside;
    }
    if (kind == Kind::wall) other = mirrored(inside, wall_signs_);
    return kind == Kind::wall || kind == Kind::state ? riemann_.flux(inside, other, face.fields)
                                                     : riemann_.flux_of(inside, other, face.fields);
  };
  Unknowns sum;
  for (const Piece& piece : face.others) {
    const Unknowns inside = inside_of(position, piece.rise, field);
    const Unknowns flux = flux_of(piece.condition, piece.values, inside);
    const Unknowns base = flux_of(face.base, piece.base_values, inside);
    sum = sum + piece.share * (flux - base);
  }
  return sum;
}

void CutFaces::survey(const Field& field, Speeds& speeds) const {
  const Equation& equation = setup_.equation;
  for (const auto& [position, face] : faces_) {
    for (const Piece& piece : face.others) {
      const Unknowns inside = inside_of(position, piece.rise, field);
      raise_speeds(
          speeds, equation,
          completed_state(equation, border_.side, conditions_[piece.condition], inside, piece.values));
    }
  }
}

}  // namespace fluxlab::detail
