#include "solver/sources/sources.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/parallel/threads.hpp"

namespace fluxlab::detail {
namespace {

/// Cell averages above second order need the rates' averages. At second order a source that depends on the
/// state is better left at the centre, where that state holds: u/r has no mean at r = 0 if u is held fixed.
bool takes_averages(const Setup& setup, const Scheme& scheme, const RowProgram* written) {
  const Span anywhere = {-1e300, 1e300};
  const bool of_position_alone = written != nullptr && !written->needs_any(Term::on_state) &&
                                 !setup.manufactured &&
                                 written->variation({{anywhere, anywhere, std::nullopt}}) != Variation::none;
  return !scheme.reconstruction().point_values && (scheme.reconstruction().order > 2 || of_position_alone);
}

/// A user's C++ function may not be fit for threads.
bool has_only_expressions(const Setup& setup) {
  if (setup.source && setup.source.target<RowProgram>() == nullptr) return false;
  return !setup.manufactured || (setup.manufactured.program && (!setup.fields || setup.fields.program));
}

/// The time of a stage and that of the next step may differ in their rounding. A smooth source loses nothing
/// by taking them as one.
double without_last_bits(double t) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(t) >> 4U << 4U);
}

}  // namespace

Sources::Sources(const Setup& setup, const Mesh& mesh, Range rows, const SolidMask& solid,
                 const Scheme& scheme, const Scales& scales, int threads, Field rates)
    : setup_(setup),
      mesh_(mesh),
      rows_(rows),
      solid_(solid),
      scales_(scales),
      written_(setup.source.target<RowProgram>()),
      nodes_(setup, mesh, takes_averages(setup, scheme, written_)),
      rates_(std::move(rates)),
      has_friction_(may_have_dry_friction(setup)),
      gripped_(index_of({0, rows.end, 0, 0})),
      emptied_(gripped_),
      threads_(has_only_expressions(setup) ? threads : 1) {
  if (may_have_sink(setup))
    rates_without_emptied_.emplace(mesh.x.cells, rows, setup.equation.size(), Unknowns());
  if (is_surveyed() && !written_->needs_any(Term::moving)) nodes_.survey(*written_, std::nullopt);
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) rates_.set(i, j, {});
  }
  for (int thread = 0; thread < threads_; ++thread) runs_.emplace_back(setup, mesh, scales, nodes_);
}

std::size_t Sources::index_of(CellRun run) const {
  return (run.j - rows_.begin) * ((mesh_.x.cells + run_length - 1) / run_length) + run.i / run_length;
}

/// A sink such as √h grows stiff without bound as it dries a cell, so these do not bound the step.
std::uint64_t Sources::drying_films(const Field& state, CellRun run) const {
  std::uint64_t films = 0;
  std::uint64_t dry = 0;
  for (int k = 0; k < run.count; ++k) {
    films |= std::uint64_t{state.row(run.j)[run.i + k] < 1e-3 * scales_.conserved[0]} << k;
    dry |= std::uint64_t{state.row(run.j)[run.i + k] == 0} << k;
  }
  const double spacing =
      mesh_.dimensions == 2 ? std::min(mesh_.x.spacing(), mesh_.y.spacing()) : mesh_.x.spacing();
  return dry | (films & cells_emptied(state, rates_, run, 4 * spacing / scales_.speed));
}

void Sources::each_run(const auto& visit) {
  const int in_row = (mesh_.x.cells + run_length - 1) / run_length;
  in_parallel(threads_, {0, in_row * rows_.size()}, [&](int k, int thread) {
    const int i = k % in_row * run_length;
    const int j = rows_.begin + k / in_row;
    const int count = std::min(run_length, mesh_.x.cells - i);
    visit(CellRun{i, j, count, solid_.fluid_from(i, j, count)}, thread);
  });
}

Variation Sources::variation_in(Span time, double resolution) const {
  return written_ != nullptr ? written_->variation({{std::nullopt, std::nullopt, time}, resolution})
                             : Variation::none;
}

bool Sources::recalls_rates(double t) {
  // A manufactured flux holds the speed of the cleaning, which changes with each step.
  if (uses_state() || (setup_.manufactured && setup_.equation.cleaning)) return false;
  if (t == times_[1] || t < times_[0]) {
    if (!later_rates_) later_rates_.emplace(mesh_.x.cells, rows_, setup_.equation.size(), Unknowns());
    std::swap(rates_, *later_rates_);
    std::swap(times_[0], times_[1]);
  }
  return t == times_[0];
}

const Field& Sources::rates(const Field& state, double t) {
  if (setup_.manufactured) t = without_last_bits(t);
  const double time = is_surveyed() && !written_->needs_any(Term::on_time) ? 0 : t;
  if (recalls_rates(time)) return rates_;
  times_[0] = NAN;  // Until all are found, since the source may throw.
  if (is_surveyed() && written_->needs_any(Term::moving)) nodes_.survey(*written_, t);
  each_run([&](CellRun run, int thread) {
    if (has_friction_) gripped_[index_of(run)] = cells_gripped(runs_[thread], state, run, t);
    const std::uint64_t not_finite = runs_[thread].find_rates(state, run, t, rates_);
    if (not_finite == 0) return;
    const int i = run.i + std::countr_zero(not_finite);
    throw InputError(
        fmt::format("the source is not finite at x = {:.6g}, t = {:.6g}, where {}", mesh_.x.centre(i), t,
                    setup_.equation.describe(setup_.equation.to_primitive(state.get(i, run.j)))));
  });
  times_[0] = time;
  return rates_;
}

Sources::Switches Sources::heed_switches(const Field& state, double t, double dt) {
  if (!uses_state() || setup_.manufactured) return {};
  std::vector<Switches> found(runs_.size());
  each_run([&](CellRun run, int thread) {
    SourceRuns& runs = runs_[thread];
    run.fluid &= ~gripped_[index_of(run)];
    if (rates_without_emptied_)
      run.fluid &= ~(cells_emptied(state, rates_, run, dt) | drying_films(state, run));
    if (run.fluid == 0) return;
    each_bit(runs.may_bend(state, rates_, run, t, dt, source_error_allowed), [&](int k) {
      const CellIndex cell = {run.j, run.i + k};
      const auto source = [&](const Unknowns& conserved) { return runs.in_cell(cell, t, conserved); };
      const auto [halvings, mean_rate] =
          follow_source(std::cref(source), state.get(cell.i, cell.j), rates_.get(cell.i, cell.j), dt,
                        setup_.equation, scales_);
      found[thread].halvings = std::max(found[thread].halvings, halvings);
      if (!mean_rate) return;
      rates_.set(cell.i, cell.j, *mean_rate);
      ++found[thread].met;
    });
  });
  Switches all;
  for (const Switches& part : found) all = {std::max(all.halvings, part.halvings), all.met + part.met};
  return all;
}

double Sources::stiffness(const Field& state, double t) {
  if (!uses_state()) return 0;
  std::vector<double> fastest(runs_.size());
  each_run([&](CellRun run, int thread) {
    if (has_friction_) run.fluid &= ~cells_gripped(runs_[thread], state, run, t);
    if (rates_without_emptied_) {
      runs_[thread].find_rates(state, run, t, rates_);
      run.fluid &= ~drying_films(state, run);
    }
    runs_[thread].raise_stiffness(fastest[thread], state, run, t);
  });
  return std::ranges::max(fastest);
}

bool Sources::grips() const {
  return std::ranges::any_of(gripped_, [](std::uint64_t cells) { return cells != 0; });
}

const Field& Sources::rates_for(const SourceStage& stage) {
  if (!rates_without_emptied_) return rates_;
  Field& taken = *rates_without_emptied_;
  each_run([&](CellRun run, int /*thread*/) {
    for (int c = 0; c < setup_.equation.size(); ++c) {
      const std::ptrdiff_t first = c * taken.stride() + run.i;
      std::copy_n(rates_.row(run.j) + first, run.count, taken.row(run.j) + first);
    }
    emptied_[index_of(run)] = cells_emptied(stage.start, rates_, run, stage.dt);
    each_bit(emptied_[index_of(run)], [&](int k) { taken.set(run.i + k, run.j, {}); });
  });
  return taken;
}

CorrectedCells Sources::finish(const SourceStage& stage) {
  if (!rates_without_emptied_ && !grips()) return {};
  std::vector<CorrectedCells> counts(threads_);
  each_run([&](CellRun run, int thread) {
    const std::uint64_t emptied = emptied_[index_of(run)];
    if (const std::uint64_t cells = gripped_[index_of(run)] & ~emptied; cells != 0) {
      counts[thread].friction +=
          std::popcount(hold_by_friction(runs_[thread], stage, rates_, {run.i, run.j, run.count, cells}));
    }
    if (rates_without_emptied_)
      counts[thread].sinks += std::popcount(finish_sinks(setup_.equation, stage, rates_, run, emptied));
  });
  CorrectedCells all;
  for (const CorrectedCells& part : counts) all = {all.sinks + part.sinks, all.friction + part.friction};
  return all;
}

}  // namespace fluxlab::detail
