#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/expressions/scope.hpp"
#include "studies/compare/comparison_report.hpp"
#include "studies/compare/quantity.hpp"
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
    view.windows.push_back({read_range(ranges[0], mesh.x, 2 * mesh.x.spacing()),
                            read_range(ranges[1], mesh.y, 2 * mesh.y.spacing())});
    return;
  }
  const auto& cut = view.cut;
  const int d = cut ? cut->direction() : 0;
  const Axis span =
      cut ? Axis{std::min(cut->from[d], cut->to[d]), std::max(cut->from[d], cut->to[d])} : mesh.x;
  report::Zoom zoom{read_range(ranges[0], span, mesh.axis(d).spacing())};
  if (ranges.size() == 2) zoom.y = read_range(ranges[1], {-HUGE_VAL, HUGE_VAL}, 0);
  view.zooms.push_back(zoom);
}

report::Interval read_map_range(std::string text) {
  std::ranges::replace(text, ',', ':');
  const auto ends = detail::split(text, ':');
  if (ends.size() != 2) throw InputError(fmt::format("--range takes A:B, not '{}'", text));
  const report::Interval range = {parse_number_of("--range", ends[0]), parse_number_of("--range", ends[1])};
  if (range.second <= range.first)
    throw InputError(fmt::format("--range A:B needs B above A, unlike {}", text));
  return range;
}

std::vector<double> read_times(const Arguments& arguments, double final_time) {
  arguments.refuse_together("--times", "--t-end");
  std::set<double> times;
  for (const std::string& text : arguments.list("--times")) times.insert(parse_number_of("--times", text));
  return times.empty() ? std::vector{final_time} : std::vector(times.begin(), times.end());
}

/// The errors are of the first variable, if what is drawn is none.
void read_drawn(const std::string& text, const Equation& equation, report::FlowView& view) try {
  const auto names = verification::error_variables(equation);
  if (const std::string name = detail::Scope::match(text, names); !name.empty()) {
    view.variable = static_cast<int>(std::ranges::find(names, name) - names.begin());
    return;
  }
  const report::Quantity checked(text, equation);
  view.expression = text;
} catch (const InputError& error) {
  throw InputError(fmt::format("--variable: {}", error.what()));
}

report::FlowView read_view(const Arguments& arguments, const Equation& equation, const Mesh& mesh) {
  for (const char* flag : {"--maps", "--cut", "--contours", "--range"}) {
    if (mesh.dimensions == 1 && arguments.has(flag))
      throw InputError(fmt::format("{} is for 2-D problems", flag));
  }
  report::FlowView view{.maps = {}};
  if (const auto text = arguments.text("--variable")) read_drawn(*text, equation, view);
  view.style.contours = arguments.count("--contours", 500).value_or(view.style.contours);
  view.style.is_black = arguments.has("--contours");
  if (const auto range = arguments.text("--range")) view.style.range = read_map_range(*range);
  for (const std::string& name : arguments.has("--maps") ? arguments.list("--maps") : report::map_names())
    view.maps.push_back(
        static_cast<report::MapStyle::Kind>(detail::index_of("map", name, report::map_names())));
  if (const auto cut = arguments.text("--cut")) view.cut = read_cut(*cut, mesh);
  const auto zooms = arguments.all("--zoom");
  view.inset = zooms != std::vector<std::string>{"none"};
  for (const std::string& zoom : zooms) {
    if (view.inset) read_zoom(zoom, mesh, view);
  }
  return view;
}

int compare(const Arguments& arguments) {
  const Problem problem = read_problem(arguments, arguments.operands.front());
  const Settings settings = with_common_settings({}, arguments);
  ComparisonRequest request{.problem = problem,
                            .settings = settings,
                            .schemes = read_schemes(arguments, default_schemes, problem),
                            .meshes = arguments.has("--cells") ? read_ladder(arguments, problem.mesh)
                                                               : std::vector{problem.mesh.cells()},
                            .times = read_times(arguments, settings.end_time(problem))};
  const report::FlowView view =
      read_view(arguments, problem.equation, problem.mesh.with_cells(request.meshes.front()));
  request.settings.t_end = request.times.back();
  request.reference = read_reference(arguments, problem, request.settings, request.meshes.back(), 1);
  if (request.times.size() > 1 && request.reference &&
      std::holds_alternative<SolutionFile>(*request.reference))
    throw InputError("one file cannot be the reference at several --times; give --reference N");
  validate(request);
  Narrator narrator;
  const Workspace workspace(arguments, "compare " + problem.name, narrator);
  std::vector<Comparison> result = measure_comparison(request, workspace.store);
  if (add_guarded_forms(request.schemes, narrator.log()))
    result = measure_comparison(request, workspace.store);
  report::write_comparison(request, result, view, narrator.log(), workspace.folder, arguments.command_line);
  const auto failed = [](const Comparison& one) {
    return std::ranges::any_of(one.runs, counts_as_failure, &History::run);
  };
  return std::ranges::any_of(result, failed) ? 1 : 0;
}

}  // namespace

Command compare_command() {
  return {
      .name = "compare",
      .summary = "Draw several schemes and the reference together, with the history of their totals",
      .operand = "PROBLEM",
      .operand_help = problem_help,
      .options = with_common_options(
          {schemes_option(default_schemes),
           {"--cells", "N,...", "The meshes, side by side: each N or NXxNY (default: the problem's)"},
           {"--times", "T,...", "The times, side by side (default: the final one)"},
           variable_option("What to draw: a variable, vorticity, mach, entropy or an expression"),
           {"--zoom", "A:B[,C:D]",
            "A magnified range of x and of the variable, or none (default: where the curves differ "
            "most). In 2-D, A:B,C:D is the part of the domain to show",
            true},
           {"--maps", "KIND,...", "In 2-D: colour, contours or schlieren (default: all three)"},
           {"--contours", "N", "In 2-D: so many contours, in black (default: 30, in colour but for print)"},
           {"--range", "A:B",
            "In 2-D: the first contour and the last, and the ends of the colour scale (default: the "
            "values')"},
           {"--cut", "LINE", "In 2-D: x=A, y=B or X0,Y0:X1,Y1 (default: along x through the middle)"},
           reference_option(),
           store_option()}),
      .examples = {"compare shu-osher --schemes cu,lcd,lcd/aweno-z",
                   "compare sod --variable u --zoom 0.8:0.9",
                   "compare explosion --cells 100 --maps schlieren --cut 0,0:1.5,1.5",
                   "compare implosion --cells 100 --times 0.5,1 --variable mach --contours 20 --width 84mm"},
      .run = compare};
}

}  // namespace fluxlab::studies
