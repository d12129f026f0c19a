#include "studies/paper/example.hpp"

#include "verification/checks/check.hpp"

namespace fluxlab::studies {

Job PaperOptions::job(const std::string& problem, const Scheme& scheme, std::optional<int> cells) const {
  Job result{load_problem(problem), settings};
  const Mesh& mesh = result.problem.mesh;
  result.settings.scheme = scheme;
  result.settings.cells =
      cells_with_x(cells.value_or(mesh.dimensions == 2 ? scaled(mesh.x.cells) : mesh.x.cells), mesh);
  result.validate(ranks_for(result));
  return result;
}

std::string PaperOptions::name_of(const Run& run) const {
  const std::string scheme = run.job.settings.scheme.name();
  const std::string role = scheme == new_scheme.name() ? "New" : "Old";
  return role + (has_papers_schemes() ? " CU" : " (" + scheme + ")");
}

double ExampleResult::note(const Run& run, const std::string& name, double value, std::optional<double> t) {
  tables.back().push_back({run, t.value_or(run.job.end_time()), name, value});
  return value;
}

Example paper_example(int number, const PaperOptions& options) {
  if (number <= 4) return line_example(number, options);
  if (number == 7) return implosion_example(options);
  return number == 8 ? kelvin_helmholtz_example(options) : plane_example(number, options);
}

Claim lemma_claim(const Scheme& new_scheme) {
  const verification::Measurement gap = verification::upwind_reduction({new_scheme});
  return {"On a linear system the New scheme is the upwind scheme",
          "largest gap to an upwind scheme, on random systems",
          gap.value.value_or(NAN),
          {.high = gap.limit},
          {.high = gap.limit}};
}

std::vector<Run> get_runs(const std::vector<Job>& jobs, const RunStore& store) {
  std::vector<Run> runs;
  runs.reserve(jobs.size());
  for (const Job& job : jobs) runs.push_back(store.get(job));
  return runs;
}

}  // namespace fluxlab::studies
