#include "solver/engine/balanced_stage.hpp"

#include <bit>

#include "solver/kernels/cell_kernels.hpp"

namespace fluxlab::detail {
namespace {

/// Water is a film if it is shallower than this share of the bed's rise across its cell, within bounds that
/// are shares of the run's depth scale. So ε shrinks with the cells, and a deep sea does not stop a thin
/// run-up.
constexpr double thin_share_of_rise = 0.01;
constexpr double least_thin_share = 1e-6;
constexpr double most_thin_share = 1e-4;
/// Of the terms in a cell's balance of water.
constexpr double rounding = 1e-14;

std::int64_t count_of(const Mask& cells) { return std::popcount(true_lanes(cells)); }

}  // namespace

bool has_run_dry(const Equation& equation, const Scales& scales, const Speeds& before, const Speeds& after) {
  if (!equation.has_dry_land()) return false;
  const double celerity =
      equation.celerity(equation.to_conserved(Unknowns{most_thin_share * scales.conserved[0]}));
  return before[2] * celerity <= 1 && after[2] * celerity > 1;
}

BalancedStage::BalancedStage(const Setup& setup, const Settings& settings, const Progress& progress,
                             Range rows, const SolidMask& solid, int threads,
                             const std::function<Field()>& make_field)
    : setup_(setup),
      mesh_(settings.mesh(setup)),
      rows_(rows),
      solid_(solid),
      scales_(progress.scales),
      eq_(setup.equation, 0, scales_),
      has_dry_land_(progress.shore.has_value()),
      thin_(least_thin_share * scales_.conserved[0]),
      fields_(setup, settings, rows),
      flux_rates_(make_field()) {
  for (int c = 0; c < eq_.size; ++c) {
    if (field_named(*setup.equation.family, setup.equation.primitive_names[c])) carriers_.push_back(c);
  }
  if (has_dry_land_ && progress.guards.contains(Guard::positivity))
    draining_.emplace(setup, mesh_, rows, solid, mesh_.dimensions == 2 ? settings.scheme.depth() : 0,
                      threads);
  if (!setup.steady) return;
  Setup at_rest = setup;
  at_rest.initial = checked(setup.equation, setup.steady, "the steady state");
  sample_initial_data(at_rest, mesh_, rows, settings.sampling, steady_.emplace(make_field()));
}

void BalancedStage::load(const Field& field, int i, int j, Components& values) const {
  for (int c = 0; c < eq_.size; ++c) values[c] = Batch::load(field.row(j) + c * field.stride() + i);
}

void BalancedStage::load_site(const Components& conserved, int i, int j, AnySite& site) const {
  std::copy_n(conserved.begin(), eq_.size, site.conserved.begin());
  eq_.wet(site.conserved);
  eq_.from_conserved(site);
  const Field& fields = fields_.cells();
  for (int f = 0; f < eq_.fields; ++f) site.fields[f] = Batch::load(fields.row(j) + f * fields.stride() + i);
}

void BalancedStage::find_rates(const FinishTask& task, int i, int j, AnySite& site, Components& rates) const {
  Components cell;
  Components term;
  const auto add_term = [&](double sign) {
    for (int c = 0; c < eq_.size; ++c) rates[c] += sign * term[c];
  };
  load(flux_rates_, i, j, rates);
  load(*task.stage.from, i, j, cell);
  if (setup_.gravity != std::array<double, 2>{}) {
    eq_.balance.gravity(eq_.formulas, cell.data(), setup_.gravity, term.data());
    add_term(1);
  }
  if (eq_.balance.source != nullptr && (eq_.balance.after_source == nullptr || task.records_rates)) {
    load_site(cell, i, j, site);
    eq_.balance.source(eq_.formulas, site, term.data());
    add_term(1);
  }
  for (const auto& [field, sign] : {std::pair(task.stage.source, 1.0), {task.steady_rates, -1.0}}) {
    if (field == nullptr) continue;
    load(*field, i, j, term);
    add_term(sign);
  }
  for (const int c : carriers_) rates[c] = 0.0;
}

/// The implicit step is stable but of first order, and the explicit one keeps the integrator's order. They
/// have the same steady states. The explicit one gets the weight 1/(1 + z²), where z is Δt times the source's
/// slope.
void BalancedStage::add_stiff_source(const StageTask& task, int i, int j, AnySite& site,
                                     Components& next) const {
  Components from;
  Components gap;
  Components implicit;
  load(*task.from, i, j, from);
  load_site(from, i, j, site);
  eq_.balance.source(eq_.formulas, site, gap.data());
  load_site(next, i, j, site);
  eq_.balance.after_source(eq_.formulas, site, task.dt, implicit.data());
  Batch z = 0.0;
  for (int c = 0; c < eq_.size; ++c) {
    gap[c] = fma(Batch(task.dt), gap[c], next[c]) - implicit[c];
    z = max(z, abs(gap[c]) * safe_reciprocal(abs(from[c] - implicit[c])));
  }
  const Mask applies = eq_.admissible(site) && (Mask(!has_dry_land_) || next[0] > eq_.film);
  const Batch weight = 1.0 / (1.0 + z * z);
  for (int c = 0; c < eq_.size; ++c) next[c] = select(applies, fma(weight, gap[c], implicit[c]), next[c]);
}

Batch BalancedStage::rise_across(int i, int j) const {
  const Field& fields = fields_.cells();
  Batch rise = 0.0;
  for (int d = 0; d < mesh_.dimensions && eq_.bed; ++d) {
    const auto bed_in = [&](int column, int row) {
      return Batch::load(fields.row(row) + *eq_.bed * fields.stride() + column);
    };
    for (const int k : {-1, 1}) {
      const auto [row, column] = CellIndex{j + k * d, i + k * (1 - d)};
      const Batch step = abs(bed_in(column, row) - bed_in(i, j));
      rise = max(rise, select(fluid_lanes(solid_, column, row, lanes), step, 0.0));
    }
  }
  return rise;
}

/// After the forward Euler step: the implicit source, and the velocities of films. Returns which were slowed.
Mask BalancedStage::settle(const StageTask& task, int i, int j, AnySite& site, Components& next) const {
  if (has_dry_land_) {
    // Rounding, or a predictor, can take a drained cell below zero.
    Batch slack = task.faces == Stage::Faces::one_sided ? HUGE_VAL : eq_.film;
    if (draining_ && any(next[0] < 0.0)) slack += rounding * task.dt * draining_->loss(i, j);
    next[0] = select(next[0] >= -slack, max(next[0], 0.0), next[0]);
  }
  if (eq_.balance.after_source != nullptr) add_stiff_source(task, i, j, site, next);
  const double thickest = most_thin_share * scales_.conserved[0];
  if (!has_dry_land_ || !any(next[0] < thickest)) return false;
  const Batch epsilon = min(max(thin_share_of_rise * rise_across(i, j), thin_), thickest);
  const Mask thin = next[0] < epsilon;
  // Kurganov and Petrova (2007): u = 2hq/(h² + ε²) where h < ε.
  const Batch square = next[0] * next[0];
  const Batch kept = select(thin, 2.0 * square / (square + epsilon * epsilon), 1.0);
  Mask moves(false);
  for (int c = 1; c <= mesh_.dimensions; ++c) {
    moves = moves || next[c] != 0.0;
    next[c] *= kept;
  }
  return thin && moves && next[0] > eq_.film;
}

/// Turns the cells' rates into their next values.
void BalancedStage::step_on(const StageTask& stage, int i, int j, const Mask& valid, AnySite& site,
                            Components& next, ShoreCounts& counts) const {
  Components base;
  Components from;
  load(*stage.base, i, j, base);
  load(*stage.from, i, j, from);
  if (draining_ && stage.faces != Stage::Faces::one_sided)
    counts.drained_cells += count_of(draining_->correct(i, j, next) && valid && from[0] > 0.0);
  for (int c = 0; c < eq_.size; ++c)
    next[c] = fma(Batch(stage.dt), next[c], stage.from_base ? base[c] : from[c]);
  counts.slowed_films += count_of(settle(stage, i, j, site, next) && valid);
  for (int c = 0; c < eq_.size; ++c) {
    if (stage.weight != 1) next[c] = fma(Batch(stage.weight), next[c] - base[c], base[c]);
    next[c] = select(valid, next[c], from[c]);
  }
  const Mask dry = Mask(has_dry_land_) && abs(next[0]) <= eq_.film;
  for (int c = 0; c < eq_.size; ++c) next[c] = select(dry, 0.0, next[c]);
}

void BalancedStage::update(const FinishTask& task, int i, int j, int count, AnySite& site,
                           Findings& findings) const {
  const StageTask& stage = task.stage;
  const Mask valid = fluid_lanes(solid_, i, j, count);
  if (!any(valid)) return;
  Components next;
  find_rates(task, i, j, site, next);
  if (task.records_rates) {
    for (int c = 0; c < eq_.size; ++c) next[c] = select(valid, next[c], 0.0);
  } else {
    step_on(stage, i, j, valid, site, next, findings.shore);
    load_site(next, i, j, site);
    const Mask sound = !valid || eq_.admissible(site);
    for (FaceMask bad = all(sound) ? 0 : false_lanes(sound); bad != 0; bad &= bad - 1) {
      Fault& fault = findings.faults.emplace_back(Fault{{j, i + std::countr_zero(bad)}});
      for (int c = 0; c < eq_.size; ++c) fault.primitive[c] = site.primitive[c].lane(fault.cell.i - i);
    }
  }
  for (int c = 0; c < eq_.size; ++c) next[c].store(stage.into->row(j) + c * stage.into->stride() + i);
}

void BalancedStage::run(const FinishTask& task, const Tile& tile, Findings& findings) const {
  AnySite site{};
  for (int j = tile.rows.begin; j < tile.rows.end; ++j) {
    for (int i = tile.columns.begin; i < tile.columns.end; i += lanes)
      update(task, i, j, tile.columns.end - i, site, findings);
    if (!task.stage.find_speeds) continue;
    for (const auto& [first, end] : solid_.fluid_in(j))
      raise_speeds(*task.stage.into, j,
                   {std::max(first, tile.columns.begin), std::min(end, tile.columns.end)}, findings.speeds);
  }
}

void BalancedStage::raise_speeds(const Field& field, int j, Range columns, Speeds& speeds) const {
  alignas(Batch) std::array<double, std::size_t{run_length} * Unknowns::capacity> lines;
  for (int first = columns.begin; first < columns.end; first += run_length) {
    const int count = std::min(run_length, columns.end - first);
    for (int i = 0; i < count; i += lanes) {
      Components cell;
      load(field, first + i, j, cell);
      eq_.wet(cell);
      for (int c = 0; c < eq_.size; ++c) cell[c].store(&lines[c * run_length + i]);
    }
    setup_.equation.model->cells.raise_speeds(setup_.equation, lines.data(), run_length, count, speeds);
  }
}

/// From differences forwards, or with a negative `sign` backwards.
Batch BalancedStage::stiffness_at(const AnySite& site, double sign) const {
  Components rates;
  eq_.balance.source(eq_.formulas, site, rates.data());
  std::array<Components, Unknowns::capacity> columns;
  AnySite nearby = site;
  Batch square = 0.0;
  for (int a = 0; a < eq_.size; ++a) {
    const Batch nudge =
        sign * 1e-7 * select(site.conserved[a] != 0.0, abs(site.conserved[a]), scales_.conserved[a]);
    nearby.conserved[a] += nudge;
    eq_.from_conserved(nearby);
    eq_.balance.source(eq_.formulas, nearby, columns[a].data());
    const Mask counts = eq_.admissible(nearby) && nearby.conserved[a] != site.conserved[a];
    for (int b = 0; b < eq_.size; ++b)
      columns[a][b] = select(counts, (columns[a][b] - rates[b]) / nudge, 0.0);
    for (int b = 0; b <= a; ++b) square = max(abs(columns[a][b] * columns[b][a]), square);
    nearby.conserved[a] = site.conserved[a];
  }
  return sqrt(square);
}

double BalancedStage::stiffness(const Field& field) const {
  if (eq_.balance.source == nullptr || eq_.balance.after_source != nullptr) return 0;
  AnySite site{};
  double fastest = 0;
  for (int j = rows_.begin; j < rows_.end; ++j) {
    for (int i = 0; i < mesh_.x.cells; i += lanes) {
      Components cell;
      load(field, i, j, cell);
      load_site(cell, i, j, site);
      Batch rate = select(fluid_lanes(solid_, i, j, mesh_.x.cells - i), stiffness_at(site, 1), 0.0);
      if (!any(rate > fastest)) continue;
      // A difference across a switch is no rate, and the one on the other side shows that.
      rate = min(stiffness_at(site, -1), rate);
      for (int lane = 0; lane < lanes; ++lane) fastest = std::max(fastest, rate.lane(lane));
    }
  }
  return fastest;
}

}  // namespace fluxlab::detail
