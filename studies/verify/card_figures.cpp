#include "studies/verify/card_figures.hpp"

#include <numbers>

#include "studies/figures/line_plot.hpp"

namespace fluxlab::report {
namespace {

using verification::Grade;

/// The failing schemes' profiles, with a panel for each problem that was someone's worst.
std::vector<LinePanel> failure_panels(const std::vector<Grade>& grades, const std::string& check) {
  std::vector<LinePanel> panels;
  for (const Grade& grade : grades) {
    const auto& profile = grade.measurement.profile;
    if (grade.check != check || grade.measurement.holds() || !profile) continue;
    auto panel =
        std::ranges::find_if(panels, [&](const LinePanel& p) { return p.x.label == profile->x_label; });
    if (panel == panels.end()) {
      panel = panels.insert(panel, {check, {profile->x_label}, {profile->y_label}});
      if (!profile->exact.empty())
        panel->curves.push_back({"exact", profile->x, profile->exact, Curve::Style::reference});
    }
    panel->curves.push_back({grade.scheme, profile->x, profile->computed});
  }
  return panels;
}

}  // namespace

bool draw_misses(const Card& card, const std::string& check, const Path& folder) {
  return draw_lines(folder, check, failure_panels(card.grades, check));
}

bool draw_responses(const Card& card, const Path& folder) {
  constexpr double pi = std::numbers::pi;
  const PlotAxis wavenumber{
      .label = "k Δx",
      .range = {{0, pi}},
      .ticks = {{0, "0"}, {pi / 4, "π/4"}, {pi / 2, "π/2"}, {3 * pi / 4, "3π/4"}, {pi, "π"}}};
  LinePanel dispersion{"Dispersion",
                       wavenumber,
                       {"modified wavenumber"},
                       {{"exact", {0, pi}, {0, pi}, Curve::Style::reference}}};
  LinePanel dissipation{"Dissipation", wavenumber, {.label = "decay per cell crossed", .logarithmic = true}};
  for (const auto& [scheme, response] : card.responses) {
    dispersion.curves.push_back({scheme, response.wavenumber, response.dispersion});
    dissipation.curves.push_back({scheme, response.wavenumber, response.dissipation});
  }
  return !card.responses.empty() && draw_lines(folder, "wavenumber", {dispersion, dissipation});
}

bool draw_damping(const Card& card, const Path& folder) {
  const Equation gas = Equation::euler(2);
  std::vector<LinePanel> panels;
  for (const int wave : {0, 3, 1, 2}) {
    LinePanel panel{"The " + verification::wave_name(gas, wave) + " wave",
                    {.label = "Mach number", .logarithmic = true},
                    {.label = "dissipation over upwind's", .logarithmic = true},
                    {{"upwind", {1e-3, 10}, {1, 1}, Curve::Style::reference}}};
    for (const auto& [flux, curves] : card.damping)
      panel.curves.push_back({flux, curves.mach, curves.over_upwind[wave]});
    panels.push_back(panel);
  }
  return !card.damping.empty() && draw_lines(folder, "dissipation", panels, 2);
}

}  // namespace fluxlab::report
