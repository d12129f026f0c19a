#include "studies/store/truth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "studies/store/free_ends.hpp"
#include "verification/checks/check.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/centre_totals.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::studies {
namespace {

constexpr std::int64_t most_cells_remembered = 500'000;

Truth exact_truth(const Problem& problem, double t) {
  Truth::Doubt doubt{.relative = verification::relative_uncertainty_of_exact_solution(problem, t)};
  if (doubt.relative > 0) {
    doubt.remarks = {
        fmt::format("The exact solution is only nearly exact: its defects could cause an error of {:.1e} of "
                    "each variable's scale, which is its uncertainty.",
                    *doubt.relative)};
  }
  // Averaging costs far more than comparing, and all schemes ask for the same meshes.
  const auto known = std::make_shared<std::map<std::pair<std::string, Sampling>, Solution>>();
  return {"the exact solution",
          [known, t, setup = Setup(problem), exact = verification::exact_solution(problem, t)](
              const Mesh& mesh, Sampling sampling, const Scheme& /*scheme*/) {
            const auto [entry, is_new] = known->try_emplace(
                {mesh.label(), sampling}, verification::sampled(setup, exact, mesh, t, sampling));
            if (is_new && mesh.cell_count() <= most_cells_remembered) {
              const auto rows = std::make_shared<std::vector<verification::Row>>(all_rows(entry->second));
              entry->second.row = [rows](int j) { return (*rows)[j]; };
            }
            return entry->second;
          },
          {},
          doubt};
}

/// Finer runs, by the name of the scheme that each one judges.
struct FinerRuns {
  std::map<std::string, Solution> solutions;
  std::string first;  ///< It judges any other scheme.
  Setup setup;

  Solution operator()(const Mesh& mesh, Sampling sampling, const Scheme& scheme) const {
    const Solution& fine = solutions.at(solutions.contains(scheme.name()) ? scheme.name() : first);
    return with_solid(restricted(fine, mesh.cells(), sampling), setup);
  }
};

/// They take every guard that they need. Empty if one breaks down.
std::optional<FinerRuns> finer_runs(const Problem& problem, Settings settings,
                                    const std::vector<Scheme>& schemes, Cells cells, const RunStore& store) {
  settings.guard = true;
  settings.guards.reset();
  FinerRuns runs{{}, schemes[0].name(), problem};
  for (const Scheme& scheme : schemes) {
    const Run run = store.get_reference(accuracy_job(problem, settings, scheme, cells));
    if (!run.finished()) {
      store.observer().reference_failed(run);
      return std::nullopt;
    }
    runs.solutions[scheme.name()] = run.solution();
  }
  return runs;
}

/// A run on this mesh takes about a seventh of the work of one on `cells`.
Cells cheaper_than(Cells cells, int dimensions) {
  return dimensions == 1 ? Cells{std::max(1, 3 * cells.x / 8)} : Cells{(cells.x + 1) / 2, (cells.y + 1) / 2};
}

/// The finer runs of `schemes`, with those of `checks` on a coarser mesh to tell their error.
std::optional<Truth> checked_runs(const Problem& problem, const Settings& settings,
                                  const std::vector<Scheme>& schemes, const std::vector<Scheme>& checks,
                                  Cells cells, const RunStore& store) {
  const auto runs = finer_runs(problem, settings, schemes, cells, store);
  if (!runs) return std::nullopt;
  const Cells coarser = cheaper_than(cells, problem.mesh.dimensions);
  const bool own = schemes[0].name() == checks[0].name();
  const auto named = [&](const Scheme& scheme, Cells mesh) {
    return fmt::format("{} on {} cells", own ? "the same scheme" : scheme.name(),
                       problem.mesh.with_cells(mesh).label());
  };
  Truth::Doubt doubt{
      .remarks = {
          "The uncertainty of the reference is not known, since the run that was to tell it broke down."}};
  if (const auto second = finer_runs(problem, settings, checks, coarser, store)) {
    doubt.second_reference = *second;
    doubt.remarks = {fmt::format("The uncertainty of the reference is its difference from a second run ({}).",
                                 named(checks[0], coarser))};
  }
  return Truth(fmt::format("a finer run ({})", named(schemes[0], cells)), *runs,
               runs->solutions.at(runs->first), doubt);
}

Truth file_truth(const SolutionFile& file, const Setup& setup) {
  std::string description = fmt::format("the file {} ({} cells, taken as {}", file.name,
                                        file.solution.mesh.label(), file.taken_as());
  for (const std::string& warning : file.warnings) description += "; warning: " + warning;
  return {description + ")",
          [fine = file.solution, setup](const Mesh& mesh, Sampling sampling, const Scheme& /*scheme*/) {
            return with_solid(restricted(fine, mesh.cells(), sampling), setup);
          },
          file.solution,
          {}};
}

/// A reference's scheme, and one with another flux and another limiter, so that the two share few faults.
std::array<Scheme, 2> reference_schemes(const Problem& problem) {
  const std::string other_flux = problem.equation.has_eigenvectors() ? "lcd-robust" : "rusanov";
  const Scheme usual("hlle/aweno-z/characteristic/ssprk104");
  if (can_balance(problem, usual)) return {usual, Scheme(other_flux + "/amp5/characteristic/ssprk104")};
  // A-WENO cannot be balanced, and only equilibrium variables give the right jump at a step in a field.
  const std::string rest =
      problem.equation.has_equilibrium_variables() ? "/equilibrium/ssprk104" : "/characteristic/ssprk104";
  return {Scheme("hlle/weno-z" + rest), Scheme(other_flux + "/mp5" + rest)};
}

std::optional<Truth> fifth_order_run(const TruthRequest& request, Cells cells, const RunStore& store) {
  Settings settings = request.settings;
  settings.cfl = std::min(2.0, 5 * settings.cfl);  // Each of its stages takes a sixth of the step.
  const auto [scheme, check] = reference_schemes(request.problem);
  return checked_runs(request.problem, settings, {scheme}, {check}, cells, store);
}

}  // namespace

Job accuracy_job(const Problem& problem, Settings settings, const Scheme& scheme, Cells cells) {
  settings.scheme = scheme;
  settings.cells = cells;
  settings.sampling = scheme.reconstruction().point_values ? Sampling::conservative : Sampling::averages;
  Job job{problem, settings.resolved(problem)};
  job.is_coarse_by_design = cells.x < problem.mesh.x.cells;  // Its error shows what it loses.
  job.validate(ranks_for(job));
  if (settings.sampling == Sampling::conservative) {
    static std::map<std::pair<std::string, std::string>, bool> known;
    const auto [entry, is_new] = known.try_emplace({problem.text, job.mesh().label()});
    if (is_new) entry->second = verification::centres_have_totals(problem, job.mesh());
    if (entry->second) job.settings.sampling = Sampling::centres;
  }
  return job;
}

Truth::Truth(std::string description, Source source, std::optional<Solution> computed, Doubt doubt)
    : description_(std::move(description)),
      source_(std::move(source)),
      computed_(std::move(computed)),
      doubt_(std::move(doubt)) {}

std::optional<Truth> Truth::find(const TruthRequest& request, const RunStore& store) {
  const Problem& problem = request.problem;
  const auto* const reference = request.reference ? &*request.reference : nullptr;
  if (const auto* file = std::get_if<SolutionFile>(reference)) return file_truth(*file, problem);
  if (reference == nullptr && has_exact_solution(problem, request.settings))
    return exact_truth(problem, request.settings.end_time(problem));
  const auto cells = reference != nullptr ? std::get<Cells>(*reference) : request.fallback;
  if (!cells) return std::nullopt;

  const std::string crossing = wave_through_free_end(problem, request.settings);
  std::optional<Truth> truth;
  if (!crossing.empty() && reference == nullptr && problem.mesh.dimensions == 1 && !request.schemes.empty())
    truth = checked_runs(problem, request.settings, request.schemes, request.schemes, *cells, store);
  if (!truth) truth = fifth_order_run(request, *cells, store);
  if (truth && !crossing.empty()) {
    truth->doubt_.remarks.insert(
        truth->doubt_.remarks.begin(),
        fmt::format("In this flow {}. What a free end reflects depends on the scheme and does "
                    "not shrink with the cells, so each scheme has a limit of its own.",
                    crossing));
  }
  return truth;
}

std::vector<verification::VariableError> Truth::errors(const Run& run) const {
  const Solution computed = run.solution();
  const Equation& equation = run.job.problem.equation;
  const Scheme& scheme = run.job.settings.scheme;
  auto found = verification::errors(computed, on(computed.mesh, computed.sampling, scheme), equation);
  add_uncertainty(found, equation, computed.mesh, computed.sampling, scheme);
  if (!doubt_.second_reference) return found;
  const auto other = verification::errors(
      computed, doubt_.second_reference(computed.mesh, computed.sampling, scheme), equation);
  for (std::size_t v = 0; v < found.size(); ++v) found[v].l1_against_second_reference = other[v].error.l1;
  return found;
}

void Truth::add_uncertainty(std::vector<verification::VariableError>& errors, const Equation& equation,
                            const Mesh& mesh, Sampling sampling, const Scheme& scheme) const {
  if (doubt_.second_reference) {
    const auto gaps = verification::errors(doubt_.second_reference(mesh, sampling, scheme),
                                           on(mesh, sampling, scheme), equation);
    for (std::size_t v = 0; v < errors.size(); ++v) errors[v].uncertainty = gaps[v].error;
  } else if (const auto relative = doubt_.relative) {
    for (auto& error : errors)
      error.uncertainty = {*relative * error.scale, *relative * error.scale, *relative * error.scale};
  }
}

bool can_balance(const Problem& problem, const Scheme& scheme) {
  return !problem.is_balance_law() || !verification::is_refused(problem, {.scheme = scheme});
}

bool has_exact_solution(const Problem& problem, const Settings& settings) {
  return static_cast<bool>(verification::exact_solution(problem, settings.end_time(problem)));
}

std::string lost_exact_solution(const Problem& problem, const Settings& settings) {
  const std::string why = verification::why_no_exact_solution(problem, settings.end_time(problem));
  return why.empty() ? "" : fmt::format("The exact solution cannot be used: {}.", why);
}

}  // namespace fluxlab::studies
