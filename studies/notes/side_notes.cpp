#include "studies/notes/side_notes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "studies/notes/run_notes.hpp"

namespace fluxlab::report {
namespace {

/// By SideEvent.
constexpr std::array event_words = {"a value was released, since its wave left the domain",
                                    "the outflow was choked", "too few values were given for the inflow",
                                    "no state had the values", "the water entered at the critical depth"};

/// "left gives only h_u"; empty for a side without a part of a state.
std::string what_is_given(const Setup& setup, int side) {
  std::vector<std::string> parts;
  for (const BoundaryCondition& condition : setup.sides[side]) {
    std::vector<std::string> names;
    names.reserve(condition.given.size());
    for (const auto [c, conserved] : condition.given)
      names.push_back((conserved ? setup.equation.conserved_names : setup.equation.primitive_names)[c]);
    if (names.size() == 1) parts.push_back(names[0]);
    if (names.size() > 1)
      parts.push_back(
          fmt::format("{} and {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back()));
  }
  if (parts.empty()) return "";
  return fmt::format("{} gives only {}{}", side_names[side], fmt::join(parts, ", or "),
                     setup.sides[side].size() > 1 ? " in places" : "");
}

}  // namespace

std::string side_summary(const Setup& setup, const Progress& progress) {
  std::string text;
  for (int side = 0; side < 2 * setup.mesh.dimensions; ++side) {
    const std::string given = what_is_given(setup, side);
    if (given.empty()) continue;
    text += (text.empty() ? "Sides:  " : "        ") + given;
    for (std::size_t event = 0; event < event_words.size(); ++event) {
      if (const auto steps = progress.side_events[side][event]; steps > 0)
        text += fmt::format("; in {} step{} {}", steps, steps == 1 ? "" : "s", event_words[event]);
    }
    text += "\n";
  }
  return text;
}

void note_sides(Document& document, const studies::RunLog& log) {
  std::map<std::string, std::vector<std::string>> sides_of;
  std::map<std::pair<int, int>, std::vector<const studies::Run*>> concerned;
  for (const auto& [run, found] : log) {
    std::vector<std::string> sides;
    for (int side = 0; side < 2 * run.job.problem.mesh.dimensions; ++side) {
      if (const std::string given = what_is_given(run.job.problem, side); !given.empty())
        sides.push_back(given);
      for (int event = 0; event < std::ssize(event_words); ++event) {
        if (run.outcome.progress.side_events[side][event] > 0) concerned[{side, event}].push_back(&run);
      }
    }
    if (!sides.empty()) sides_of[run.job.problem.name] = sides;
  }
  for (const auto& [problem, sides] : sides_of) {
    say(document, fmt::format("The sides of {}: {}. The outgoing waves give the rest.", problem,
                              fmt::join(sides, "; ")));
  }
  for (const auto& [what, runs] : concerned) {
    say(document, fmt::format("At the {} side, in some steps {}: {}.", side_names[what.first],
                              event_words[what.second], list_of(runs, log.size())));
  }
}

}  // namespace fluxlab::report
