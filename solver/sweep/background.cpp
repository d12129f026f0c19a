#include "solver/sweep/background.hpp"

#include "solver/catalogue/carried_fields.hpp"

namespace fluxlab::detail {

bool needs_balance(const Setup& setup, const Scheme& scheme, const Progress& progress) {
  const auto in_equilibrium = [&](const Scheme& part) {
    return part.variables_for(setup.equation) == Variables::equilibrium;
  };
  return setup.is_balance_law() || carries_fields(*setup.equation.family) || setup.steady || progress.shore ||
         in_equilibrium(scheme) || std::ranges::any_of(scheme.switches(), [&](const auto& chosen) {
           return in_equilibrium(scheme.where_it_fires(*chosen.entry));
         });
}

Background::Background(const Setup& setup, const Settings& settings, const Progress& progress, Range rows,
                       const Boundaries& boundaries, const std::function<Field()>& make_field)
    : setup_(setup),
      mesh_(settings.mesh(setup)),
      rows_(rows),
      depth_(settings.scheme.depth()),
      boundaries_(boundaries),
      variables_(settings.scheme.variables_for(setup.equation)),
      scales_(progress.scales),
      films_(scales_),
      ground_{.fields = static_cast<int>(setup.equation.family->fields.size()),
              .film = films_.dry,
              .dries = progress.shore.has_value()},
      fields_(setup, settings, rows) {
  for (int c = 0; c < setup.equation.size(); ++c) {
    if (field_named(*setup.equation.family, setup.equation.primitive_names[c])) carriers_ |= 1U << c;
  }
  fields_.fill_ghosts(boundaries);
  if (!setup.steady) return;
  Setup at_rest = setup;
  at_rest.initial = checked(setup.equation, setup.steady, "the steady state");
  sample_initial_data(at_rest, mesh_, rows, settings.sampling, steady_.emplace(make_field()));
}

void Background::survey(Team& team) {
  const auto [least, greatest] = fields_.extent(boundaries_.solid(), false, team);
  const auto with_ghosts = fields_.extent(boundaries_.solid(), true, team);
  const bool ghosts_may_change = setup_.fields && team.any(boundaries_.vary_in_time());
  uniform_values_ = least;
  for (int f = 0; f < ground_.fields; ++f) {
    const double largest = std::max(-least[f], greatest[f]);
    field_scales_[f] = f == setup_.equation.bed() ? scales_.conserved[0] : largest > 0 ? largest : 1;
    if (with_ghosts.least[f] == with_ghosts.greatest[f] && !ghosts_may_change) continue;
    ground_.varying |= 1U << f;
    if (f != setup_.equation.bed()) continue;
    ground_.bed = f;
    ground_.datum = std::clamp(0.0, least[f], greatest[f]);
  }
  for (int direction = 0; direction < mesh_.dimensions && steady_; ++direction)
    steady_slopes_[direction] =
        team.any(ground_.varying != 0 || setup_.solid || steady_state_varies(direction));
  find_film_depths();
}

bool Background::steady_state_varies(int direction) const {
  const int across = 1 - direction;
  for (int j = rows_.begin + direction * (1 - depth_); j < rows_.end + direction * depth_; ++j) {
    for (int i = across * (1 - depth_); i < mesh_.x.cells + across * depth_; ++i) {
      if (steady_->get(i, j) != steady_->get(i - across, j - direction)) return true;
    }
  }
  return false;
}

void Background::follow_boundaries() {
  if (fields_.fill_ghosts(boundaries_)) find_film_depths();
}

void Background::find_film_depths() {
  if (!ground_.dries) return;
  thin_.emplace(mesh_.x.cells, rows_, 1, Unknowns{films_.on_slope(0)});
  const auto bed = [&](int i, int j) { return fields().row(j)[ground_.bed * fields().stride() + i]; };
  for (int j = rows_.begin; j < rows_.end && ground_.bed >= 0; ++j) {
    for (int i = 0; i < mesh_.x.cells; ++i) {
      double rise = 0;
      for (int side = 0; side < 2 * mesh_.dimensions; ++side) {
        const int step = side % 2 == 0 ? -1 : 1;
        const int column = side < 2 ? i + step : i;
        const int row = side < 2 ? j : j + step;
        if (!boundaries_.solid().covers(column, row))
          rise = std::max(rise, std::abs(bed(column, row) - bed(i, j)));
      }
      thin_->row(j)[i] = films_.on_slope(rise);
    }
  }
}

bool Background::has_products() const {
  return setup_.equation.has_products() &&
         (ground_.varying != 0 || !setup_.equation.family->conservative_without_fields);
}

Move Background::move() const {
  if (variables_ == Variables::equilibrium && ground_.varying != 0) return Move::flowing;
  return ground_.bed >= 0 ? Move::still : Move::none;
}

void Background::lay_under(RowUpdate& row, int i, int j) const {
  row.ground = ground_;
  row.fields = fields().row(j) + i;
  row.carriers = carriers_;
  row.thickest_film = films_.thickest;
  if (thin_) row.thin = thin_->row(j) + i;
}

}  // namespace fluxlab::detail
