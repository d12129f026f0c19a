#include "studies/score/verdict.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "studies/score/evidence.hpp"
#include "studies/text/text.hpp"
#include "verification/measures/conserved_totals.hpp"

namespace fluxlab::studies {
namespace {

using verification::Verdict;

/// Meshes that are more alike than this show no trend.
constexpr double least_refinement = 1.4;
/// Nor do meshes with fewer cells than these, on which the true averages still change with the mesh.
constexpr int least_cells = 16;
constexpr int least_cells_with_jumps = 64;
/// A first-order scheme has the order 1/2 at a contact, and somewhat less on coarse meshes.
constexpr double order_of_a_stall = 0.15;
constexpr double order_of_a_crawl = 0.25;
/// What an open side may reflect, as a share of a variable's scale.
constexpr double most_reflected = 0.02;

const SolutionFile& file_of(const Scored& scored) {
  if (!scored.file) throw std::logic_error("a run has no file");
  return *scored.file;
}

class CodeJudge {
 public:
  CodeJudge(const ScoredSeries& series, const Problem& problem, double t)
      : series_(series),
        problem_(problem),
        names_(verification::error_variables(problem.equation)),
        fine_(series.meshes.back(), file_of(series.meshes.back()), problem, t) {
    for (auto mesh = series.meshes.rbegin(); mesh != series.meshes.rend() && !coarse_; ++mesh) {
      refinement_ = 1.0 * fine_.scored.mesh.x.cells / mesh->mesh.x.cells;
      if (refinement_ >= least_refinement) coarse_.emplace(*mesh, file_of(*mesh), problem, t);
    }
  }

  void weigh_states() {
    const auto is_unfit = [](const Scored& scored) { return file_of(scored).inadmissible.has_value(); };
    const auto unfit = std::ranges::find_if(series_.meshes, is_unfit);
    if (unfit == series_.meshes.end()) return note(Verdict::sound, "its states are admissible");
    const SolutionFile& file = file_of(*unfit);
    note(unless_misread(*unfit), fmt::format("in {}, {}", file.name, file.inadmissible.value_or("")));
  }

  void weigh_errors() {
    std::vector<Finding> found;
    for (const std::size_t v : telling_variables()) {
      found.push_back(roughness(v));
      if (coarse_ && coarse_->scored.has(v)) found.push_back(trend_of_error(v, *coarse_));
      found.push_back(size_of_error(v));
    }
    if (!coarse_)
      found.push_back({Verdict::sound, "it takes a second mesh, half as fine, to show that its errors fall"});
    note_worst(found);
  }

  void weigh_totals() {
    const Equation& equation = problem_.equation;
    std::vector<Finding> found;
    std::vector<std::string> kept;
    for (int c = 0; c < equation.size(); ++c) {
      const std::size_t v = std::ranges::find(names_, equation.conserved_names[c]) - names_.begin();
      const bool meets_solid =
          problem_.solid && (equation.wall_signs(0, false)[c] < 0 || equation.wall_signs(1, false)[c] < 0);
      if (!conserved_[c] || !fine_.scored.has(v) || equation.is_potential(c) || meets_solid ||
          (fine_.is_open(c) && fine_.is_long()))
        continue;
      found.push_back(total_of(v, c));
      if (fine_.leak_through_sides(c) < most_reflected) kept.push_back(names_[v]);
    }
    found.push_back(
        {Verdict::sound,
         kept.empty() ? "none of its totals can be tested in this problem"
                      : fmt::format("it conserves {}, as far as its mesh can show", fmt::join(kept, ", "))});
    note_worst(found);
    if (findings_.back().verdict != Verdict::sound)
      findings_.back().text +=
          ". Unless the code is not conservative, it solved another problem: compare the initial data, the "
          "constants, the sides and the time";
  }

  /// On the finest two meshes whose errors are the scheme's own.
  void weigh_order(double expected, std::optional<int> lead) {
    const double least = expected - std::min(0.5, 0.15 * expected);
    for (std::size_t v = 0; v < names_.size(); ++v) {
      if (lead && std::cmp_not_equal(v, *lead)) continue;
      for (std::size_t k = series_.meshes.size() - 1; k > 0; --k) {
        const Scored* mesh = &series_.meshes[k];
        const auto order = mesh->orders[v][0];
        const bool may_be_noise =
            mesh->errors[v].error.l1 < fine_.noise(v) / 10 + 4 * mesh->errors[v].rounding_level;
        if (!order || (*order < least && may_be_noise)) continue;
        return note(*order < least ? Verdict::wrong : Verdict::sound,
                    fmt::format("its order in {} is {:.2f} on {} cells, where {} is expected", names_[v],
                                *order, mesh->mesh.label(), expected));
      }
    }
    note(Verdict::suspect,
         "its order cannot be measured, since its errors are lost in its digits or in the reference's own");
  }

  [[nodiscard]] CodeVerdict verdict() {
    for (const Scored& scored : series_.meshes) {
      const auto& doubt =
          scored.doubts.other_columns ? scored.doubts.other_columns : scored.doubts.other_time;
      if (!doubt) continue;
      note(Verdict::suspect, fmt::format("{} may be misread: {}", file_of(scored).name, *doubt));
      break;
    }
    std::ranges::stable_sort(findings_, std::greater(), &Finding::verdict);
    CodeVerdict result{series_.label, findings_[0].verdict};
    for (const auto& [verdict, text] : findings_) {
      if (verdict != Verdict::sound || result.verdict == Verdict::sound) result.reasons.push_back(text);
    }
    return result;
  }

 private:
  struct Finding {
    Verdict verdict = Verdict::sound;
    std::string text = {};
  };

  void note(Verdict verdict, std::string text) { findings_.push_back({verdict, std::move(text)}); }

  void note_worst(std::vector<Finding> found) {
    std::erase_if(found, [](const Finding& finding) { return finding.text.empty(); });
    if (!found.empty()) findings_.push_back(std::ranges::max(found, {}, &Finding::verdict));
  }

  /// One file does not convict a code if its columns may be misnamed.
  static Verdict unless_misread(const Scored& scored) {
    return scored.doubts.other_columns ? Verdict::suspect : Verdict::wrong;
  }

  /// A velocity need not converge beside a vacuum or a shore, and a variable that is nearly exact has an
  /// erratic error.
  [[nodiscard]] std::vector<std::size_t> telling_variables() const {
    const Equation& equation = problem_.equation;
    std::vector<std::size_t> given;
    std::vector<std::size_t> telling;
    for (std::size_t v = 0; v < names_.size(); ++v) {
      if (!fine_.scored.has(v) || !(fine_.scale(v) > 0)) continue;
      const bool is_primitive = std::cmp_less(v, equation.size());
      if (is_primitive && equation.is_potential(static_cast<int>(v))) continue;
      given.push_back(v);
      if (std::ranges::count(equation.conserved_names, names_[v]) > 0 ||
          equation.roles[v] == Variable::positive)
        telling.push_back(v);
    }
    if (telling.empty()) telling = given;
    const auto share = [&](std::size_t v) { return fine_.error(v) / fine_.scale(v); };
    double largest = 0;
    for (const std::size_t v : telling) largest = std::fmax(largest, share(v));
    std::erase_if(telling, [&](std::size_t v) { return share(v) < largest / 4; });
    return telling;
  }

  [[nodiscard]] double floor_of(std::size_t v) const {
    return fine_.noise(v) + 3 * l1_uncertainty(fine_.scored.errors, v).value_or(0);
  }

  [[nodiscard]] Finding roughness(std::size_t v) const {
    const double own = fine_.roughness(v);
    const double allowed = fine_.true_roughness() * fine_.scale(v);
    if (own <= 2 * allowed + 0.01 * fine_.scale(v) + fine_.noise(v)) return {};
    return {Verdict::wrong,
            fmt::format("its {} on {} cells is noise: it is about {} off the mean of its neighbours, where a "
                        "right one would be about {}",
                        names_[v], fine_.scored.mesh.label(), report::brief(own), report::brief(allowed))};
  }

  [[nodiscard]] Finding size_of_error(std::size_t v) const {
    const double smeared = (fine_.first_order_error() + 0.5 / fine_.file.grid.x.cells) * fine_.scale(v);
    if (fine_.error(v) <= 1.5 * smeared + floor_of(v)) return {};
    return {unless_misread(fine_.scored), fmt::format("its L1 error in {} is {} on {} cells, where even a "
                                                      "very diffusive scheme would have less than {}",
                                                      names_[v], report::brief(fine_.error(v)),
                                                      fine_.scored.mesh.label(), report::brief(smeared))};
  }

  /// That of the sum of the errors, each over its scale.
  [[nodiscard]] double order_of_all(const FileEvidence& coarse) const {
    std::array<double, 2> sums = {};
    for (const std::size_t v : telling_variables()) {
      if (!coarse.scored.has(v)) continue;
      sums[0] += coarse.error(v) / fine_.scale(v);
      sums[1] += fine_.error(v) / fine_.scale(v);
    }
    return verification::observed_order(sums[0], sums[1], refinement_);
  }

  /// Under a force, a diffusive scheme brings a long flow to rest on one mesh after another, unless a side
  /// keeps it going.
  [[nodiscard]] bool is_damped_out() const {
    const auto is_great = [&](std::size_t v) {
      return fine_.error(v) > 0.3 * fine_.first_order_error() * fine_.scale(v);
    };
    const auto is_fed = [](const Side& side) { return static_cast<bool>(side[0].state); };
    return fine_.is_long() && std::ranges::count(conserved_, false) > 0 && !problem_.steady &&
           std::ranges::none_of(problem_.sides, is_fed) && std::ranges::any_of(telling_variables(), is_great);
  }

  /// Whether a right code's error may fail to fall between these meshes.
  [[nodiscard]] bool is_too_coarse(std::size_t v, const FileEvidence& coarse) const {
    const double error = fine_.error(v);
    const double jumps = fine_.final_jumps() * fine_.scale(v);
    return fine_.file.grid.x.cells < (jumps > error / 30 ? least_cells_with_jumps : least_cells) ||
           error <= floor_of(v) + 4 * jumps ||
           error < std::pow(refinement_, order_of_a_crawl) * fine_.first_order_successor(v, coarse) ||
           fine_.is_unresolved(v, refinement_) || is_damped_out();
  }

  [[nodiscard]] Finding trend_of_error(std::size_t v, const FileEvidence& coarse) const {
    const double order = verification::observed_order(coarse.error(v), fine_.error(v), refinement_);
    const std::string trend =
        fmt::format("from {} on {} cells to {} on {}", report::brief(coarse.error(v)),
                    coarse.scored.mesh.label(), report::brief(fine_.error(v)), fine_.scored.mesh.label());
    const auto finding = [&](Verdict verdict, const char* verb) {
      return Finding{verdict, fmt::format("its L1 error in {} {} {}", names_[v], verb, trend)};
    };
    if (fine_.error(v) <= floor_of(v))
      return {Verdict::sound,
              fmt::format("its error in {} is as small as its digits and the reference can show", names_[v])};
    if (order >= order_of_a_crawl) return finding(Verdict::sound, "falls");
    if (order_of_all(coarse) > 2 * order_of_a_crawl) return {};
    if (is_too_coarse(v, coarse))
      return {Verdict::sound,
              fmt::format("its meshes are too coarse to show that its error in {} falls", names_[v])};
    if (fine_.has_reached_open_side() && fine_.error(v) < most_reflected * fine_.scale(v) &&
        !fine_.scored.is_against_exact)
      return {Verdict::sound,
              fmt::format("its error in {} is no larger than what an open side may reflect", names_[v])};
    if (order >= order_of_a_stall) return finding(Verdict::suspect, "hardly falls,");
    return finding(Verdict::wrong, order > -order_of_a_stall ? "stalls," : "grows");
  }

  /// A right code's totals are off by what it started from, and by what its smeared waves took through the
  /// sides. Both shrink with the cells.
  [[nodiscard]] Finding total_of(std::size_t v, int c) const {
    const double excess = std::abs(fine_.excess(c));
    if (excess <= fine_.noise(v)) return {};
    const bool is_open = fine_.is_open(c);
    const double scale = fine_.scale(v);
    // A reference has its totals far better than its values, but may itself have started from points.
    const double of_truth = fine_.scored.is_against_exact ? floor_of(v) : fine_.noise(v) + fine_.jumps(v) / 2;
    const double at_best =
        (is_open ? of_truth + 1e-4 * scale : fine_.noise(v) + 1e-7 * scale) + fine_.sampling_gap(v, c);
    const double leak = fine_.leak_through_sides(c) * scale;
    // One mesh cannot tell a leak from a slip in a cell or two, which would shrink with them.
    const double slips = fine_.jumps(v) + (is_open ? 1 : 0.25) * scale / fine_.file.grid.x.cells;
    const double volume = problem_.mesh.with_cells({1, 1}).cell_volume();
    const std::string gap =
        fmt::format("its total of {} is {:.6g} on {} cells, which is {} {} the true one", names_[v],
                    fine_.scored.totals[c], fine_.scored.mesh.label(), report::brief(excess * volume),
                    fine_.excess(c) > 0 ? "above" : "below");
    const bool is_compared = coarse_ && coarse_->scored.has(v);
    const double before = is_compared ? coarse_->excess(c) / fine_.excess(c) : 0;
    const double order = before > 0 ? verification::observed_order(before, 1, refinement_) : HUGE_VAL;
    // A smeared wave's tail at a side shrinks too, so a change there that does not is no excuse.
    const bool may_leak = !is_compared || fine_.has_reached_open_side() ||
                          fine_.leak_through_sides(c) < 0.9 * coarse_->leak_through_sides(c);
    const double erratic = order < -order_of_a_crawl ? fine_.jumps(v) : 0;
    if (coarse_ && order < order_of_a_crawl && excess > at_best + erratic + (may_leak ? leak : 0))
      return {Verdict::wrong, gap + ", and no nearer than on " + coarse_->scored.mesh.label()};
    const bool shrinks = before > 0 && order > 0.5;
    if (excess > at_best + leak + slips && !shrinks) return {unless_misread(fine_.scored), gap};
    if (excess > at_best + leak + (is_open ? 1e-3 * scale : 0)) return {Verdict::suspect, gap};
    return {};
  }

  const ScoredSeries& series_;
  const Problem& problem_;
  std::vector<std::string> names_;
  std::vector<bool> conserved_ = verification::conserved_totals(problem_);
  FileEvidence fine_;
  std::optional<FileEvidence> coarse_;
  double refinement_ = 1;
  std::vector<Finding> findings_;
};

}  // namespace

CodeVerdict judge_code(const Code& code, const ScoredSeries& series, const ScoreRequest& request) {
  CodeJudge judge(series, request.problem, request.settings.end_time(request.problem));
  judge.weigh_errors();
  if (code.expected_order) judge.weigh_order(*code.expected_order, request.variable);
  judge.weigh_totals();
  judge.weigh_states();
  return judge.verdict();
}

}  // namespace fluxlab::studies
