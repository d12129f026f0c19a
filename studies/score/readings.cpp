#include "studies/score/readings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "studies/score/misfit.hpp"
#include "studies/text/text.hpp"
#include "verification/measures/texture.hpp"

namespace fluxlab::studies {
namespace {

/// One sampling's error over the other's. Below the first it outweighs the default, and below the second a
/// file's own word.
constexpr double telling_share = 0.7;
constexpr double clear_share = 0.25;

struct MeasuredSampling {
  Sampling sampling;
  bool is_clear;
  std::string evidence;
};

class ReadingJudge {
 public:
  ReadingJudge(const ScoreRequest& request, const Truth& truth) : request_(request), truth_(truth) {}

  void choose_axes(SolutionFile& file, FileReading reading) const {
    const bool x_first = file.assumed_x_first.value_or(false);
    reading.x_first = !x_first;
    const double assumed = least_misfit(file);
    std::optional<SolutionFile> turned = reopened(file, reading);
    const double other = turned ? least_misfit(*turned) : HUGE_VAL;
    const bool is_turned = other < 0.6 * assumed && other < Misfit::hopeless;
    if (!is_turned && other < 0.95 * assumed && other < Misfit::hopeless && assumed > 1e-12) {
      throw InputError(fmt::format(
          "{}: nothing shows which index of its arrays runs along x, and neither order fits the problem far "
          "better. Give --axes xy for rho[i, j], or --axes yx for rho[j, i]",
          file.name));
    }
    if (turned && is_turned) {
      turned->warnings = file.warnings;
      file = std::move(*turned);
    }
    file.assumptions.push_back(verification::axes_assumption(x_first != is_turned) +
                               (is_turned ? ", since that fits the problem far better" : ""));
  }

  void choose_columns(SolutionFile& file) const {
    using verification::Interpretation;
    const Yardstick yardstick = yardstick_for(file, file.solution.sampling);
    std::vector<std::pair<double, Interpretation>> ranked = {{misfit(file, yardstick), file}};
    for (const Interpretation& rival : std::exchange(file.rivals, {}))
      ranked.emplace_back(misfit(rival, yardstick), rival);
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    const auto& [least, best] = ranked.front();
    // Where two variables are equal, as u and p may be, their order makes no difference.
    const auto is_ruled_out = [&, &least = least, &taken = best](const auto& other) {
      const auto is_slight = [](const verification::VariableError& gap) {
        return gap.error.l1 <= gap.rounding_level;
      };
      return (least < 0.4 * other.first && least < 0.05) ||
             (other.second.known == taken.known &&
              std::ranges::all_of(
                  verification::errors(other.second.solution, taken.solution, request_.problem.equation),
                  is_slight));
    };
    if (!std::all_of(ranked.begin() + 1, ranked.end(), is_ruled_out)) {
      throw InputError(
          fmt::format("{}: no line names its columns, and no usual order of them clearly fits this problem. "
                      "Say what they "
                      "hold, as in --columns {}",
                      file.name, best.meaning));
    }
    static_cast<Interpretation&>(file) = best;
    file.assumptions.push_back(
        fmt::format("its columns, which have no names, are {}{} (--columns names them)", best.meaning,
                    ranked.size() > 1 ? ", the usual order that fits the problem" : ""));
  }

  /// A code holds one kind on all its meshes. The two kinds differ at second order, so that the finest file
  /// of a code of higher order tells best.
  void choose_sampling(Code& code) const {
    for (auto file = code.files.rbegin(); file != code.files.rend(); ++file) {
      if (!may_change(*file)) continue;
      const auto measured = measure_sampling(*file);
      if (!measured) continue;
      for (SolutionFile& other : code.files) take_sampling(other, *measured, code.reading);
      return;
    }
    for (SolutionFile& file : code.files) {
      if (file.reason.empty()) file.reason = "by default, since the data cannot tell";
    }
  }

 private:
  /// Empty if the file cannot be read in that way.
  [[nodiscard]] std::optional<SolutionFile> reopened(const SolutionFile& file,
                                                     const FileReading& reading) const {
    try {
      return open_solution_file(file.name, request_.problem, reading);
    } catch (const InputError&) {
      return std::nullopt;
    }
  }

  /// Nodes hold points, and a run of ours that began otherwise has a warning of its own.
  static bool may_change(const SolutionFile& file) {
    return !file.grid.has(verification::Partition::Kind::nodes) && !file.began_otherwise;
  }

  static void take_sampling(SolutionFile& file, const MeasuredSampling& measured,
                            const FileReading& reading) {
    const auto& [fitting, is_clear, evidence] = measured;
    const bool is_claimed = !file.reason.empty();
    if (!may_change(file) || (is_claimed && (file.solution.sampling == fitting || !is_clear))) return;
    if (reading.sampling) {
      file.warnings.push_back(fmt::format("--sampling seems to be wrong: {}", evidence));
      return;
    }
    if (is_claimed) file.assumptions.push_back(fmt::format("it does not hold {}", file.taken_as()));
    file.reason = "as measured: " + evidence;
    file.solution.sampling = fitting;
    for (verification::Interpretation& rival : file.rivals) rival.solution.sampling = fitting;
  }

  [[nodiscard]] Yardstick yardstick_for(const SolutionFile& file, Sampling sampling) const {
    return {truth_, request_.problem, request_.settings.end_time(request_.problem), file.grid, sampling};
  }

  static double misfit(const verification::Interpretation& reading, const Yardstick& yardstick) {
    return mean_relative_error(yardstick.errors(reading.solution), reading.known);
  }

  [[nodiscard]] double least_misfit(const SolutionFile& file) const {
    const Yardstick yardstick = yardstick_for(file, file.solution.sampling);
    double least = misfit(file, yardstick);
    for (const auto& rival : file.is_unnamed ? file.rivals : decltype(file.rivals)())
      least = std::min(least, misfit(rival, yardstick));
    return least;
  }

  [[nodiscard]] std::optional<MeasuredSampling> measure_sampling(const SolutionFile& file) const {
    const Yardstick of_averages = yardstick_for(file, Sampling::averages);
    const Yardstick of_points = yardstick_for(file, Sampling::centres);
    const double averages = error_against(of_averages, Sampling::averages, file);
    const double points = error_against(of_points, Sampling::centres, file);
    const double share = std::min(averages, points) / std::max(averages, points);
    MeasuredSampling nearer = {
        points < averages ? Sampling::centres : Sampling::averages, share < clear_share,
        fmt::format("on {} cells the error would be {} times as large if they were {}", file.mesh().label(),
                    report::brief(1 / share), points < averages ? "averages" : "points")};
    if (nearer.is_clear) return nearer;
    Errors gaps = of_points.errors(of_averages.truth());
    const double gap = mean_relative_error(gaps, file.known);
    // Diffusion takes points towards the averages, but takes averages further from the points.
    const bool lies_between = averages + points < 1.25 * gap && averages > 0.3 * gap;
    if (!lies_between && !(share < telling_share)) return std::nullopt;
    // Where a jump lies in its cell is luck, and may favour either kind a little.
    const verification::Texture texture(of_points.truth(), file.grid, request_.problem);
    for (std::size_t v = 0; v < gaps.size(); ++v) gaps[v].error.l1 = texture.jumps(v);
    if (mean_relative_error(gaps, file.known) > 1.9 * gap) return std::nullopt;
    if (!lies_between) return nearer;
    return MeasuredSampling{
        Sampling::centres, false,
        fmt::format("on {} cells they have more contrast than the true averages", file.mesh().label())};
  }

  /// What the digits or the reference could cause tells nothing, so no error counts as less.
  [[nodiscard]] double error_against(const Yardstick& yardstick, Sampling sampling,
                                     const SolutionFile& file) const {
    Errors errors = yardstick.errors(file.solution);
    yardstick.allow_for_digits(errors, file);
    truth_.add_uncertainty(errors, request_.problem.equation,
                           request_.problem.mesh.with_cells(file.grid.cells()), sampling);
    for (std::size_t v = 0; v < errors.size(); ++v)
      errors[v].error.l1 =
          std::max({errors[v].error.l1, errors[v].rounding_level, l1_uncertainty(errors, v).value_or(0)});
    return mean_relative_error(errors, file.known);
  }

  const ScoreRequest& request_;
  const Truth& truth_;
};

}  // namespace

void settle_readings(ScoreRequest& request, const Truth& truth) {
  const ReadingJudge judge(request, truth);
  for (Code& code : request.codes) {
    for (SolutionFile& file : code.files) {
      if (file.assumed_x_first) judge.choose_axes(file, code.reading);
      if (file.is_unnamed) judge.choose_columns(file);
    }
    code.sort_files();
    judge.choose_sampling(code);
  }
}

}  // namespace fluxlab::studies
