#include "studies/verify/card_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "studies/output/line_plot.hpp"
#include "studies/output/text.hpp"

namespace fluxlab::report {
namespace {

using verification::checks;
using verification::Grade;

std::string verdict(const Grade& grade) {
  if (grade.breaks_promise()) return "FAILS";
  if (!grade.measurement.applies()) return "n/a";
  return grade.measurement.holds() ? "ok" : "no";
}

std::string measured(const Grade& grade) {
  const auto& m = grade.measurement;
  if (!m.value) return verdict(grade) + (m.broke_down ? ": broke down" : "");
  const std::array<std::string_view, 4> relations = {">", "≤", "<", "≥"};
  return fmt::format("{}: {} {} {}", verdict(grade), brief(m.value),
                     relations[(m.at_least ? 2 : 0) + (m.holds() ? 1 : 0)], brief(m.limit));
}

/// Checks down, schemes across.
Table grid(const std::vector<Grade>& grades, std::string (*cell)(const Grade&)) {
  Table table{{"check"}};
  for (const auto& check : checks()) table.rows.push_back({check.name});
  for (std::size_t k = 0; k < grades.size(); ++k) {
    if (k % checks().size() == 0) table.header.push_back(grades[k].scheme);
    table.rows[k % checks().size()].push_back(cell(grades[k]));
  }
  return table;
}

Table results(const std::vector<Grade>& grades) {
  Table table{{"scheme", "check", "value", "limit", "holds", "promised", "note"}};
  for (const Grade& grade : grades) {
    const auto& m = grade.measurement;
    table.rows.push_back({grade.scheme, grade.check, exact(m.value), m.value ? exact(m.limit) : "",
                          m.applies() ? fmt::format("{}", m.holds()) : "", fmt::format("{}", grade.promised),
                          m.note});
  }
  return table;
}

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

void explain_check(Document& document, const Card& card, const verification::Check& check,
                   const Path& folder) {
  Table notes{{"scheme", "detail"}};
  for (const Grade& grade : card.grades) {
    if (grade.check == check.name && !grade.measurement.note.empty())
      notes.rows.push_back({grade.scheme, grade.measurement.note});
  }
  const bool drawn = draw_lines(folder, check.name, failure_panels(card.grades, check.name));
  if (notes.rows.empty() && !drawn) return;
  document.section(check.name);
  if (!notes.rows.empty()) document.table(notes);
  if (drawn) document.figure(check.name, "The schemes that miss the limit.");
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

}  // namespace

void write_card(const Card& card, const Path& folder, const std::string& command) {
  const auto broken = std::ranges::count_if(card.grades, &Grade::breaks_promise);
  const std::string summary =
      broken == 0 ? "Every promise is kept." : fmt::format("Broken promises: {}.", broken);
  const std::string key =
      "ok: within the limit. no: outside it, but never promised. FAILS: promised, and outside it.";
  fmt::print("{}\n{}\n", grid(card.grades, verdict).plain(), key);
  for (const Grade& grade : card.grades) {
    if (grade.breaks_promise())
      fmt::print("{} {} {} {}\n", grade.scheme, grade.check, measured(grade), grade.measurement.note);
  }
  fmt::print("{}\n", summary);

  Document document("Report card", command);
  document.paragraph(summary + " Each cell gives the verdict, the measured value and its limit. " + key);
  if (card.longest_time)
    document.paragraph(fmt::format(
        "**Runs were cut short at t = {}, and the limits are meant for whole runs.**", *card.longest_time));
  document.table(grid(card.grades, measured));
  Table meanings{{"check", "the value is the"}};
  for (const auto& check : checks()) meanings.rows.push_back({check.name, check.measures});
  document.table(meanings);
  for (const auto& check : checks()) explain_check(document, card, check, folder);
  if (draw_responses(card, folder)) {
    document.section("Dispersion and dissipation");
    document.figure("wavenumber",
                    "Density waves of amplitude 0.01 in a flow at Mach 0.5, measured over one short step. "
                    "Fluxes that treat the contact wave alike lie on one curve.");
  }
  document.save(folder, results(card.grades));
}

}  // namespace fluxlab::report
