#include "studies/compare/history.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "verification/measures/norms.hpp"
#include "verification/readers/text_table.hpp"

namespace fluxlab::studies {
namespace {

using Samples = std::vector<std::vector<double>>;

constexpr int intervals = 40;

std::vector<double> sample_of(const Job& job, const Path& state) {
  const Equation& equation = job.problem.equation;
  const detail::Snapshot snapshot(state);
  const Solution solution = verification::solution_of(snapshot, equation, job.settings.scheme);
  const auto densities = [&](int j) {
    verification::Row row = solution.row(j);
    for (Unknowns& cell : row) {
      if (!is_solid(cell))
        cell = {equation.kinetic_energy(cell), equation.has_entropy() ? equation.entropy(cell) : 0};
    }
    return row;
  };
  const Unknowns conserved = totals(solution);
  const Unknowns derived = verification::totals({solution.mesh, densities});
  std::vector<double> sample = {snapshot.progress().t};
  sample.insert(sample.end(), conserved.begin(), conserved.begin() + equation.size());
  if (equation.has_density()) sample.push_back(derived[0]);
  if (equation.has_entropy()) sample.push_back(derived[1]);
  return sample;
}

Samples read_samples(const Path& file, std::size_t width) {
  if (!exists(file)) return {};
  auto table = verification::TextTable::read(detail::read_file(file, 1 << 20), file.string());
  table.make_rows(width);
  Samples samples;
  for (const auto& line : table.lines) {
    auto& sample = samples.emplace_back();
    for (const auto& field : line.fields) sample.push_back(field.value);
  }
  return samples;
}

void write_samples(const Path& file, const Samples& samples) {
  std::string text;
  for (const auto& sample : samples) text += fmt::format("{}\n", fmt::join(sample, " "));
  detail::write_file(file, text);
}

}  // namespace

std::vector<std::string> history_names(const Equation& equation) {
  std::vector<std::string> names = equation.conserved_names;
  if (equation.has_density()) names.emplace_back("kinetic energy");
  if (equation.has_entropy()) names.emplace_back("entropy");
  return names;
}

History run_with_history(Job job, const RunStore& store) {
  job.snapshots = {0};
  const RunStore::Claim held = store.claim({job});
  const detail::RunFolder folder = store.folder_for(job);
  const Path file = folder.path / "history.txt";
  const bool is_begun = store.stored_outcome(job).has_value();
  Samples samples = is_begun ? read_samples(file, 1 + history_names(job.problem.equation).size()) : Samples();
  // The samples alone decide where the next one falls, so an interruption moves none and loses none.
  const auto next_time = [&] {
    const double last = samples.empty() ? 0 : samples.back()[0];
    return std::min(job.end_time(),
                    job.end_time() * (std::floor(last / job.end_time() * intervals) + 1) / intervals);
  };
  const auto take_due_samples = [&] {
    const std::size_t known = samples.size();
    if (samples.empty() && exists(folder.snapshot(0))) samples.push_back(sample_of(job, folder.snapshot(0)));
    if (const auto state = folder.latest_state(job); state && !samples.empty()) {
      const double t = detail::Snapshot(*state).progress().t;
      if (t > samples.back()[0] && t >= next_time()) samples.push_back(sample_of(job, *state));
    }
    if (samples.size() > known) write_samples(file, samples);
  };
  if (is_begun) take_due_samples();
  while (true) {
    const Run run = store.get(job, next_time() < job.end_time() ? std::optional(next_time()) : std::nullopt);
    take_due_samples();
    if (run.finished() || run.outcome.status == detail::Status::failed) return {run, samples};
  }
}

}  // namespace fluxlab::studies
