// A scheme's flux at one face, as a plain function of the states beside it.
#pragma once

#include "verification/checks/evidence.hpp"
#include "verification/measures/face_probe.hpp"

namespace fluxlab::verification {

/// Primitive states on the two sides of a face.
struct StatePair {
  Unknowns left;
  Unknowns right;
};

/// A step that is stable for the states that the checks draw.
inline constexpr FaceContext short_step = {.dt = 0.05};
/// The cells of the widest stencil around a face.
inline constexpr std::size_t stencil_cells = 2UL * detail::max_radius;

class FaceFlux {
 public:
  FaceFlux(const Scheme& scheme, const Equation& equation, int direction = 0,
           const FaceContext& context = short_step);

  [[nodiscard]] const Equation& equation() const { return equation_; }
  [[nodiscard]] int direction() const { return direction_; }
  void set_step(double dt) { probe_.set_step(dt); }

  /// In the middle of `stencil_cells` primitive states.
  Unknowns amid(const Row& cells);
  /// Between two uniform states.
  Unknowns operator()(const StatePair& pair);
  Unknowns between_conserved(const Unknowns& left, const Unknowns& right);
  [[nodiscard]] Unknowns physical(const Unknowns& primitive) const;

  /// The equation, the direction and the states.
  [[nodiscard]] std::string describe(const StatePair& pair) const;
  /// Enters the relative gap between two fluxes, with the component and the wave that hold most of it.
  /// `source` says where the expected one comes from.
  void compare(Worst& worst, const StatePair& pair, const Unknowns& found, const Unknowns& expected,
               std::string_view source) const;

 private:
  Equation equation_;
  int direction_;
  Row cells_;
  FaceProbe probe_;
};

/// The scheme's flux on the cells' own values.
Scheme flux_alone(const Scheme& scheme);
/// Whether the flux changes with Δt/Δx.
bool reads_step(const Scheme& scheme);

/// The sample equations that the flux serves, but for those that fail their own checks.
std::vector<Equation> served_equations(const Scheme& scheme);
/// Calls `visit` for each of those in each of its directions.
void for_each_direction(const Scheme& scheme, const std::function<void(FaceFlux&)>& visit);

inline constexpr std::array sample_gammas = {1.4, 5.0 / 3, 1.1};
/// Calls `visit` with the flux alone on 2-D gases of each of those γ, along x.
void for_each_gas(const Scheme& scheme, const std::function<void(FaceFlux&)>& visit);

/// Jumps from slight to strong, in flows from nearly at rest to supersonic both ways.
std::vector<StatePair> random_pairs(const Equation& equation, int direction, int count);

}  // namespace fluxlab::verification
