#include "studies/store/truth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "studies/store/job_warnings.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

/// Centres that give the totals to this share are left as they are.
constexpr double largest_harmless_gap = 1e-6;
constexpr std::int64_t most_cells_remembered = 500'000;

Truth exact_truth(const Problem& problem, double t) {
  // Averaging costs far more than comparing, and all schemes ask for the same meshes.
  const auto known = std::make_shared<std::map<std::pair<std::string, Sampling>, Solution>>();
  return {"the exact solution",
          [known, t, equation = problem.equation, exact = verification::exact_solution(problem, t)](
              const Mesh& mesh, Sampling sampling, const Scheme& /*scheme*/) {
            const auto [entry, is_new] = known->try_emplace(
                {mesh.label(), sampling}, verification::sampled(equation, exact, mesh, t, sampling));
            if (is_new && mesh.cell_count() <= most_cells_remembered) {
              const auto rows = std::make_shared<std::vector<verification::Row>>(all_rows(entry->second));
              entry->second.row = [rows](int j) { return (*rows)[j]; };
            }
            return entry->second;
          }};
}

/// A scheme is judged by its own run among these, or else by the first. Empty if one breaks down.
std::optional<Truth> finer_runs(const std::string& description, const std::vector<Job>& jobs,
                                const RunStore& store) {
  std::map<std::string, Solution> solutions;
  for (const Job& job : jobs) {
    const Run run = store.get_reference(job);
    if (!run.finished()) {
      store.observer().reference_failed(run);
      return std::nullopt;
    }
    solutions[job.settings.scheme.name()] = run.solution();
  }
  return Truth(
      description,
      [solutions, first = jobs[0].settings.scheme.name()](const Mesh& mesh, Sampling sampling,
                                                          const Scheme& scheme) {
        return restricted(solutions.at(solutions.contains(scheme.name()) ? scheme.name() : first),
                          mesh.cells(), sampling);
      },
      solutions.at(jobs[0].settings.scheme.name()));
}

Truth file_truth(const SolutionFile& file) {
  std::string description = fmt::format("the file {} ({} cells, taken as {}", file.name,
                                        file.solution.mesh.label(), file.taken_as());
  for (const std::string& warning : file.warnings) description += "; warning: " + warning;
  return {description + ")",
          [fine = file.solution](const Mesh& mesh, Sampling sampling, const Scheme& /*scheme*/) {
            return restricted(fine, mesh.cells(), sampling);
          },
          file.solution};
}

Settings with_every_guard_needed(Settings settings) {
  settings.guard = true;
  settings.guards.reset();
  return settings;
}

std::optional<Truth> fifth_order_run(const TruthRequest& request, Cells cells, const RunStore& store) {
  const Scheme scheme("hlle/aweno-z/characteristic/ssprk104");
  Settings settings = with_every_guard_needed(request.settings);
  settings.cfl = std::min(2.0, 5 * settings.cfl);  // Each of its stages takes a sixth of the step.
  const Job job = accuracy_job(request.problem, settings, scheme, cells);
  return finer_runs(fmt::format("a finer run ({} on {} cells)", scheme.name(), job.mesh().label()), {job},
                    store);
}

std::optional<Truth> own_finer_runs(const TruthRequest& request, Cells cells, const RunStore& store) {
  std::vector<Job> jobs;
  jobs.reserve(request.schemes.size());
  for (const Scheme& scheme : request.schemes)
    jobs.push_back(accuracy_job(request.problem, with_every_guard_needed(request.settings), scheme, cells));
  return finer_runs(fmt::format("a finer run of the same scheme ({} cells)", jobs[0].mesh().label()), jobs,
                    store);
}

/// What a free end reflects of a wave does not shrink with the cells, and differs from scheme to scheme.
bool wave_left_by_free_end(const Problem& problem, const Settings& settings) {
  return verification::why_no_exact_solution(problem, settings.end_time(problem)).find("crossed the free") !=
         std::string::npos;
}

}  // namespace

Job accuracy_job(const Problem& problem, Settings settings, const Scheme& scheme, Cells cells) {
  settings.scheme = scheme;
  settings.cells = cells;
  settings.sampling = verification::meaning_of_unknowns(scheme);
  Job job{problem, settings};
  job.validate(ranks_for(job));
  if (settings.sampling == Sampling::centres && mesh_fit_of(job).gap > largest_harmless_gap)
    job.settings.sampling = Sampling::conservative;
  return job;
}

Truth::Truth(std::string description, Source source, std::optional<Solution> computed)
    : description_(std::move(description)), source_(std::move(source)), computed_(std::move(computed)) {}

std::optional<Truth> Truth::find(const TruthRequest& request, const RunStore& store) {
  const Problem& problem = request.problem;
  if (request.reference) {
    const auto* file = std::get_if<SolutionFile>(&*request.reference);
    return file != nullptr ? file_truth(*file)
                           : fifth_order_run(request, std::get<Cells>(*request.reference), store);
  }
  if (has_exact_solution(problem, request.settings))
    return exact_truth(problem, request.settings.end_time(problem));
  if (!request.fallback) return std::nullopt;
  if (!request.schemes.empty() && wave_left_by_free_end(problem, request.settings)) {
    if (auto truth = own_finer_runs(request, *request.fallback, store)) return truth;
  }
  return fifth_order_run(request, *request.fallback, store);
}

std::vector<verification::VariableError> Truth::errors(const Run& run) const {
  const Solution computed = run.solution();
  return verification::errors(computed, on(computed.mesh, computed.sampling, run.job.settings.scheme),
                              run.job.problem.equation);
}

bool has_exact_solution(const Problem& problem, const Settings& settings) {
  return static_cast<bool>(verification::exact_solution(problem, settings.end_time(problem)));
}

std::string lost_exact_solution(const Problem& problem, const Settings& settings) {
  const std::string why = verification::why_no_exact_solution(problem, settings.end_time(problem));
  if (why.empty()) return "";
  return fmt::format(
      "The exact solution cannot be used: {}.{}", why,
      wave_left_by_free_end(problem, settings)
          ? " What a free end reflects depends on the scheme and does not shrink with the cells, "
            "so each scheme has a limit of its own."
          : "");
}

}  // namespace fluxlab::studies
