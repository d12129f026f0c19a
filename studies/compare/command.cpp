#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "studies/compare/comparison_report.hpp"
#include "studies/notes/guard_notes.hpp"
#include "studies/store/workspace.hpp"

namespace fluxlab::studies {
namespace {

using verification::Line;

const std::string default_schemes = "cu,lcd";

double position_on(const Axis& axis, const std::string& flag, const std::string& text) {
  const double value = parse_number_of(flag, text);
  if (value < axis.lower || value > axis.upper)
    throw InputError(
        fmt::format("{} must lie within [{}, {}], and {} does not", flag, axis.lower, axis.upper, text));
  return value;
}

Line read_cut(const std::string& text, const Mesh& mesh) {
  const auto x = [&](const std::string& word) { return position_on(mesh.x, "--cut", word); };
  const auto y = [&](const std::string& word) { return position_on(mesh.y, "--cut", word); };
  if (text.starts_with("x=")) return {{x(text.substr(2)), mesh.y.lower}, {x(text.substr(2)), mesh.y.upper}};
  if (text.starts_with("y=")) return {{mesh.x.lower, y(text.substr(2))}, {mesh.x.upper, y(text.substr(2))}};
  const auto ends = detail::split(text, ':');
  const auto from = detail::split(ends.front(), ',');
  const auto to = detail::split(ends.back(), ',');
  if (ends.size() != 2 || from.size() != 2 || to.size() != 2)
    throw InputError(fmt::format("--cut takes x=A, y=B or X0,Y0:X1,Y1, not '{}'", text));
  const Line line{{x(from[0]), y(from[1])}, {x(to[0]), y(to[1])}};
  const int d = line.direction();
  if (std::abs(line.to[d] - line.from[d]) < 2 * mesh.axis(d).spacing())
    throw InputError("--cut must be at least two cells long");
  return line;
}

report::Interval read_range(const std::string& text, const Axis& within, double least_length) {
  const auto ends = detail::split(text, ':');
  if (ends.size() != 2) throw InputError(fmt::format("--zoom takes A:B, A:B,C:D or none, not '{}'", text));
  const report::Interval range = {position_on(within, "--zoom", ends[0]),
                                  position_on(within, "--zoom", ends[1])};
  if (range.second <= range.first)
    throw InputError(fmt::format("--zoom A:B needs B above A, unlike {}", text));
  if (range.second - range.first < least_length)
    throw InputError(
        fmt::format("--zoom A:B needs B above A by at least {:.6g}, to hold whole cells", least_length));
  return range;
}

/// A second range is one of y in 2-D, and one of the variable in 1-D.
void read_zoom(const std::string& text, const Mesh& mesh, report::FlowView& view) {
  const auto ranges = detail::split(text, ',');
  if (ranges.size() > 2) throw InputError(fmt::format("--zoom takes A:B, A:B,C:D or none, not '{}'", text));
  if (ranges.size() == 2 && mesh.dimensions == 2) {
    view.window = {read_range(ranges[0], mesh.x, 2 * mesh.x.spacing()),
                   read_range(ranges[1], mesh.y, 2 * mesh.y.spacing())};
    return;
  }
  const auto& cut = view.cut;
  const int d = cut ? cut->direction() : 0;
  const Axis span =
      cut ? Axis{std::min(cut->from[d], cut->to[d]), std::max(cut->from[d], cut->to[d])} : mesh.x;
  report::Zoom zoom{read_range(ranges[0], span, mesh.axis(d).spacing())};
  if (ranges.size() == 2) zoom.y = read_range(ranges[1], {-HUGE_VAL, HUGE_VAL}, 0);
  view.zoom = zoom;
}

report::FlowView read_view(const Arguments& arguments, const Equation& equation, const Mesh& mesh) {
  for (const char* flag : {"--maps", "--cut"}) {
    if (mesh.dimensions == 1 && arguments.has(flag))
      throw InputError(fmt::format("{} is for 2-D problems", flag));
  }
  report::FlowView view{.variable = read_variable(arguments, equation),
                        .inset = arguments.text("--zoom") != "none",
                        .maps = {}};
  for (const std::string& name : arguments.has("--maps") ? arguments.list("--maps") : report::map_names())
    view.maps.push_back(
        static_cast<report::MapStyle::Kind>(detail::index_of("map", name, report::map_names())));
  if (const auto cut = arguments.text("--cut")) view.cut = read_cut(*cut, mesh);
  if (const auto zoom = arguments.text("--zoom"); zoom && view.inset) read_zoom(*zoom, mesh, view);
  return view;
}

int compare(const Arguments& arguments) {
  const Problem problem = read_problem(arguments, arguments.operands.front());
  const auto cells = arguments.text("--cells");
  ComparisonRequest request{.problem = problem,
                            .settings = with_common_settings({}, arguments),
                            .schemes = read_schemes(arguments, default_schemes, problem.equation),
                            .cells = cells ? parse_cells(*cells, problem.mesh) : problem.mesh.cells()};
  const report::FlowView view =
      read_view(arguments, problem.equation, problem.mesh.with_cells(request.cells));
  request.reference = read_reference(arguments, problem, request.settings, request.cells, 1);
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, "compare " + problem.name, narrator);
  Comparison result = measure_comparison(request, workspace.store);
  if (add_guarded_forms(request.schemes, narrator.log()))
    result = measure_comparison(request, workspace.store);
  report::write_comparison(request, result, view, narrator.log(), workspace.folder, arguments.command_line);
  return std::ranges::any_of(result.runs, counts_as_failure, &History::run) ? 1 : 0;
}

}  // namespace

Command compare_command() {
  return {.name = "compare",
          .summary = "Draw several schemes and the reference together, with the history of their totals",
          .operand = "PROBLEM",
          .operand_help = problem_help,
          .options = with_common_options(
              {schemes_option(default_schemes),
               {"--cells", "N", "The mesh: N or NXxNY (default: the problem's)"},
               variable_option("What to draw"),
               {"--zoom", "A:B[,C:D]",
                "The inset's range of x and of the variable, or none (default: where the curves differ "
                "most). In 2-D, A:B,C:D is the part of the domain to show"},
               {"--maps", "KIND,...", "In 2-D: colour, contours or schlieren (default: all three)"},
               {"--cut", "LINE", "In 2-D: x=A, y=B or X0,Y0:X1,Y1 (default: along x through the middle)"},
               reference_option(),
               store_option()}),
          .examples = {"compare shu-osher --schemes cu,lcd,lcd/aweno-z",
                       "compare sod --variable u --zoom 0.8:0.9",
                       "compare explosion --cells 100 --maps schlieren --cut 0,0:1.5,1.5"},
          .run = compare};
}

}  // namespace fluxlab::studies
