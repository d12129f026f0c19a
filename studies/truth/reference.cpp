#include "studies/truth/reference.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "studies/text/progress.hpp"

namespace fluxlab::studies {

Option reference_option() {
  return {"--reference", "N|FILE",
          "Measure against a fifth-order run on this mesh, or a finer solution of your own"};
}

std::optional<Reference> read_reference(const Arguments& arguments, const Problem& problem,
                                        const Settings& settings, Cells finest, int factor) {
  const auto text = arguments.text("--reference");
  if (!text) return std::nullopt;
  const Mesh least =
      problem.mesh.with_cells({factor * finest.x, problem.mesh.dimensions == 2 ? factor * finest.y : 1});
  const std::string demand =
      factor == 1 ? "--reference must be at least as fine as the mesh"
                  : fmt::format("--reference must be at least {} times the finest mesh", factor);
  if (detail::parse_number(*text)) {
    const int count = parse_count_of("--reference", *text, max_cells_per_side);
    if (count < least.x.cells) throw InputError(fmt::format("{}: {} or more", demand, least.x.cells));
    return cells_with_x(count, problem.mesh.with_cells(finest));
  }
  if (std::error_code unknown; !std::filesystem::exists(*text, unknown) && !unknown)
    throw InputError(
        fmt::format("--reference takes a whole number of cells or a file, and '{}' is neither", *text));
  SolutionFile file = read_solution_file(*text, problem, settings.end_time(problem));
  const Mesh& mesh = file.solution.mesh;
  if (mesh.x.cells < least.x.cells || mesh.y.cells < least.y.cells)
    throw InputError(
        fmt::format("{}: {} cells or more, but {} has {}", demand, least.label(), file.name, mesh.label()));
  for (const std::string& warning : file.warnings) report::announce("Warning: " + warning);
  return file;
}

}  // namespace fluxlab::studies
