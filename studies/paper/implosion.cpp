// Example 7: on the paper's meshes, and on the mesh that our own timing gives.
#include <fmt/format.h>

#include "studies/paper/plane_examples.hpp"
#include "studies/timing/equal_time.hpp"
#include "studies/timing/timing_memo.hpp"

namespace fluxlab::studies {
namespace {

struct Match {
  int cells = 0;
  double new_seconds = 0;
  double old_seconds = 0;
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Match, cells, new_seconds, old_seconds)

/// The initial interface crosses the diagonal at 0.075, and the reach of gas that merely sloshes stays below
/// this.
constexpr double least_jet_reach = 0.1;

/// The outcome is kept in the store, so that redrawing a figure repeats no timing.
TimingMemo<Match> memo_of(const Job& old_job, const Job& new_job, const RunStore& store) {
  return {"equal-time", {new_job, old_job}, store};
}

Match timed_match(const Job& old_job, const Job& new_job, const RunStore& store) {
  const auto memo = memo_of(old_job, new_job, store);
  if (const auto earlier = memo.recall()) return *earlier;
  const auto runs = match_times({new_job, old_job}, store);
  const Match match = {runs[1].run.job.mesh().x.cells, runs[0].cpu.median, runs[1].cpu.median};
  memo.keep(match);
  return match;
}

ExampleResult measure(const std::vector<Job>& jobs, const PaperOptions& options, const RunStore& store) {
  const Mesh mesh = jobs[1].mesh();
  const Match match = timed_match(jobs[0], jobs[1], store);
  ExampleResult result{
      .runs = get_runs({jobs[0], jobs[1], jobs[2], jobs[3], on_mesh(jobs[0], match.cells, mesh)}, store)};
  std::vector<Frame> frames;
  std::vector<Features> features;
  features.reserve(result.runs.size());
  for (const Run& run : result.runs)
    features.push_back(note_features(result, frames.emplace_back(Frame{run})));
  result.note(result.runs[1], "CPU seconds", match.new_seconds);
  result.note(result.runs[4], "CPU seconds", match.old_seconds);

  result.figures = {density_maps(7, {frames.begin(), frames.begin() + 4},
                                 "by the New scheme (top right) and the Old", options),
                    density_maps(7, {frames[4], frames[1]}, "at equal CPU time by our own timing", options)};
  result.figures[1].stem += "-equal-time";
  const double time_ratio = match.old_seconds / match.new_seconds;
  result.remark = fmt::format(
      "For equal time, the two schemes ran in turn, a slice at a time, on up to {4}. The Old scheme on "
      "{0}x{0} cells took {1:.3f} times the CPU time of the New on {2}{3}.",
      match.cells, time_ratio, mesh.label(),
      std::abs(time_ratio - 1) > equal_time_tolerance ? ", which misses the 5 % aimed at" : "",
      workers_for(jobs[1]));

  if (jobs[0].settings.cfl != options.settings.cfl || jobs[1].settings.cfl != options.settings.cfl) {
    result.remark +=
        fmt::format(" Here the CFL numbers are {} (Old) and {} (New), by their SSP coefficients.",
                    jobs[0].settings.cfl, jobs[1].settings.cfl);
  }

  const auto against = [&](int run) {
    return fmt::format("New on {}²/Old on {}²", mesh.x.cells, result.runs[run].job.mesh().x.cells);
  };
  const auto further = [&](int run, const std::string& statement) {
    Claim claim = more_of("jet reach", statement, features[run], features[1], against(run));
    claim.decidable =
        std::max(features[run].at("jet reach"), features[1].at("jet reach")) > least_jet_reach &&
        (run != 4 || std::abs(time_ratio - 1) <= equal_time_tolerance);
    return claim;
  };
  Claim alike = further(3, "On a mesh 5/3 as fine, the Old scheme gives much what the New does");
  alike.holds = {1 - plane_margin, 1 + plane_margin};
  alike.not_refuted = {1 - 2 * plane_margin, 1 + 2 * plane_margin};
  const Interval as_costly = {1 - 2 * equal_time_tolerance, 1 + 2 * equal_time_tolerance};
  const double paper_mesh_cost = time_ratio * std::pow(1.0 * jobs[2].mesh().x.cells / match.cells, 3);
  result.claims = {
      further(0, "The New scheme's jet goes much further"),
      further(2, "It still does at equal CPU time, on the paper's meshes"),
      further(4, "It still does at equal CPU time, by our timing"),
      {"The paper's timing carries over to this code: the Old scheme on a mesh 5/4 as fine costs what the "
       "New does",
       "CPU time here, Old/New, scaled from the matched mesh by N³", paper_mesh_cost, as_costly, as_costly},
      alike};
  result.remark += fmt::format(
      " A jet counts as formed once its reach passes {}. On one mesh, then, the New scheme costs {:.2f} "
      "times the Old; the paper's meshes imply 1.95.",
      least_jet_reach, std::pow(1.0 * match.cells / mesh.x.cells, 3) / time_ratio);
  return result;
}

}  // namespace

Example implosion_example(const PaperOptions& options) {
  const auto job = [&](const Scheme& scheme, int cells) {
    Job result = options.job("implosion", scheme, options.scaled(cells));
    if (options.scales_cfl) result.settings = at_own_cfl(result.settings, scheme);
    return result;
  };
  const std::vector jobs = {job(options.old_scheme, 600), job(options.new_scheme, 600),
                            job(options.old_scheme, 750), job(options.old_scheme, 1000)};
  // The matched run, the runs that choose its mesh, and half the time a second attempt by both schemes.
  constexpr double timing_runs = 2.5;
  return {7, jobs, [=](const RunStore& store) { return measure(jobs, options, store); },
          [=](const RunStore& store) { return memo_of(jobs[0], jobs[1], store).recall() ? 0 : timing_runs; }};
}

}  // namespace fluxlab::studies
