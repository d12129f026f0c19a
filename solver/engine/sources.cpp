#include "solver/engine/sources.hpp"

#include <fmt/format.h>

#include <bit>

#include "solver/base/errors.hpp"
#include "solver/base/threads.hpp"

namespace fluxlab::detail {
namespace {

/// Of a variable's size: the error that a stage may make by taking the source as linear in the state.
constexpr double error_allowed = 3e-4;
/// A variable that passes through zero counts as this share of its natural scale.
constexpr double least_size = 0.05;
constexpr int most_halvings_for_a_bend = 60;
constexpr int most_switches_in_a_stage = 4;
constexpr int most_bisections = 200;

/// Cell averages above second order need the rates' averages. At second order a source that depends on the
/// state is better left at the centre, where that state holds: u/r has no mean at r = 0 if u is held fixed.
bool takes_averages(const Setup& setup, const Scheme& scheme, const WrittenSource* written) {
  const Span anywhere = {-1e300, 1e300};
  const bool of_position_alone = written != nullptr && !written->uses_state && !setup.manufactured &&
                                 written->variation({{anywhere, anywhere, std::nullopt}}) != Variation::none;
  return !scheme.reconstruction().point_values && (scheme.reconstruction().order > 2 || of_position_alone);
}

void add(Unknowns& sum, double factor, const Unknowns& term) {
  for (int c = 0; c < Unknowns::capacity; ++c) sum[c] += factor * term[c];
}

/// f'(0) to fourth order, from both sides or from ahead only.
Unknowns derivative(const std::function<Unknowns(double)>& f, double h, bool one_sided) {
  using Term = std::pair<double, double>;
  static constexpr std::array<Term, 4> central = {{{-1, -8}, {1, 8}, {-2, 1}, {2, -1}}};
  static constexpr std::array<Term, 5> ahead = {{{0, -25}, {1, 48}, {2, -36}, {3, 16}, {4, -3}}};
  Unknowns sum;
  for (const auto& [node, weight] : one_sided ? std::span<const Term>(ahead) : std::span<const Term>(central))
    add(sum, weight, f(node * h));
  for (double& value : sum) value /= 12 * h;
  return sum;
}

void each_cell_of(CellRun run, FaceMask cells, const auto& visit) {
  for (; cells != 0; cells &= cells - 1) visit(run.i + std::countr_zero(cells), run.j);
}

}  // namespace

/// The line along which the source alone would move a cell.
struct Sources::Path {
  int i;
  int j;
  double t;
  Unknowns start;
  Unknowns rate;
  Unknowns allowed = {};
  std::array<bool, Unknowns::capacity> held = {};

  [[nodiscard]] Unknowns after(double time) const {
    Unknowns state = start;
    add(state, time, rate);
    return state;
  }
  /// Between two rates, in allowed errors for unit time. It is not a number if either is not.
  [[nodiscard]] double gap(const Unknowns& a, const Unknowns& b) const {
    double sum = 0;
    for (int c = 0; c < Unknowns::capacity; ++c) {
      if (a[c] != b[c]) sum += std::abs(a[c] - b[c]) / allowed[c];
    }
    return sum;
  }
};

Sources::Sources(const Setup& setup, const Mesh& mesh, Range rows, const SolidMask& solid,
                 const Scheme& scheme, const Scales& scales, int threads, Field rates)
    : setup_(setup),
      mesh_(mesh),
      rows_(rows),
      solid_(solid),
      scales_(scales),
      written_(setup.source.target<WrittenSource>()),
      nodes_(setup, mesh, takes_averages(setup, scheme, written_)),
      rates_(std::move(rates)) {
  if (written_ != nullptr && !written_->has_moving_features && !setup.manufactured)
    nodes_.survey(written_->variation, std::nullopt);
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) rates_.set(i, j, {});
  }
  const RowProgram* const program = written_ != nullptr ? written_->rates.target<RowProgram>() : nullptr;
  for (int thread = 0; thread < threads && program != nullptr && !setup.manufactured; ++thread)
    runs_.emplace_back(*program, setup.equation, mesh, nodes_);
}

void Sources::each_run(const auto& visit) {
  const int threads = std::max(1, static_cast<int>(runs_.size()));
  const int in_row = (mesh_.x.cells + run_length - 1) / run_length;
  in_parallel(threads, [&](int thread) {
    const Range mine = Range{0, in_row * rows_.size()}.part(thread, threads);
    for (int k = mine.begin; k < mine.end; ++k) {
      const int i = k % in_row * run_length;
      visit(CellRun{i, rows_.begin + k / in_row, std::min(run_length, mesh_.x.cells - i)}, thread);
    }
  });
}

Variation Sources::variation_in(Span time, double resolution) const {
  return written_ != nullptr ? written_->variation({{std::nullopt, std::nullopt, time}, resolution})
                             : Variation::none;
}

Unknowns Sources::given(double x, double y, double t, const Unknowns& conserved) const {
  return setup_.source ? setup_.source(x, y, t, setup_.equation.to_primitive(conserved)) : Unknowns();
}

/// U_t + F_x + G_y, less the other sources. Steps of Δx/32 stay inside the cell, and leave an error of
/// 3e-8 (k Δx)⁴, far below that of a fifth-order scheme until both are lost in rounding.
Unknowns Sources::manufactured(double x, double y, double t) const {
  const Equation& equation = setup_.equation;
  const auto state = [&](double dx, double dy, double dt) {
    return equation.to_conserved(setup_.manufactured.all(x + dx, y + dy, t + dt));
  };
  const double dx = mesh_.x.spacing() / 32;
  const double dy = mesh_.dimensions == 2 ? mesh_.y.spacing() / 32 : dx;
  const double dt =
      std::min(std::min(dx, dy) / scales_.speed, setup_.t_end > 0 ? setup_.t_end / 3200 : HUGE_VAL);
  const LocalState here{state(0, 0, 0), setup_.fields_at(x, y)};
  const auto global_flux = [&](int direction, double along_x, double along_y) {
    const Unknowns there = state(along_x, along_y, 0);
    Unknowns flux = equation.flux(there, direction);
    if (setup_.is_balance_law())
      add(flux, 1, equation.product(here, {there, setup_.fields_at(x + along_x, y + along_y)}, direction));
    return flux;
  };
  Unknowns rate = derivative([&](double d) { return global_flux(0, d, 0); }, dx, false);
  if (mesh_.dimensions == 2)
    add(rate, 1, derivative([&](double d) { return global_flux(1, 0, d); }, dy, false));
  if (setup_.is_balance_law()) add(rate, -1, equation.source(here));
  add(rate, 1, derivative([&](double d) { return state(0, 0, d); }, dt, t < 2 * dt));
  if (setup_.gravity != std::array<double, 2>{})
    add(rate, -1, equation.model->point.gravity(equation.along[0], here.conserved, setup_.gravity));
  return rate;
}

Unknowns Sources::in_cell(int i, int j, double t, const Unknowns& conserved) const {
  Unknowns rate;
  Unknowns exact;
  Unknowns own;
  nodes_.each_node(i, j, [&](double at_x, double at_y, double share) {
    add(own, share, given(at_x, at_y, t, conserved));
    if (!setup_.manufactured) return;
    add(rate, share, manufactured(at_x, at_y, t));
    if (setup_.source)
      add(exact, share, setup_.equation.to_conserved(setup_.manufactured.all(at_x, at_y, t)));
  });
  // The given source is taken off as it is put on, so that it leaves no error of its own.
  if (setup_.manufactured && setup_.source)
    nodes_.each_node(
        i, j, [&](double at_x, double at_y, double share) { add(own, -share, given(at_x, at_y, t, exact)); });
  add(rate, 1, own);
  return rate;
}

const Field& Sources::rates(const Field& state, double t) {
  if (rates_are_final_) return rates_;
  if (written_ != nullptr && written_->has_moving_features && !setup_.manufactured)
    nodes_.survey(written_->variation, t);
  each_run([&](CellRun run, int thread) {
    const FaceMask unusual = runs_.empty() ? first_faces(run.count)
                                           : runs_[thread].find_rates(state, run, t, rates_) |
                                                 nodes_.special_among({run.j, run.i}, run.count);
    const FaceMask solid = solid_.exists() ? solid_.from(run.i, run.j) & first_faces(run.count) : 0;
    each_cell_of(run, unusual | solid, [&](int i, int j) {
      const Unknowns rate = solid_.covers(i, j) ? Unknowns() : in_cell(i, j, t, state.get(i, j));
      if (!std::ranges::all_of(rate, [](double value) { return std::isfinite(value); })) {
        throw InputError(
            fmt::format("the source is not finite at x = {:.6g}, t = {:.6g}, where {}", mesh_.x.centre(i), t,
                        setup_.equation.describe(setup_.equation.to_primitive(state.get(i, j)))));
      }
      rates_.set(i, j, rate);
    });
  });
  rates_are_final_ =
      written_ != nullptr && !written_->uses_state && !written_->uses_time && !setup_.manufactured;
  return rates_;
}

Unknowns Sources::allowed_errors(const Unknowns& cell) const {
  const Equation& equation = setup_.equation;
  const Unknowns natural = equation.size() == 1 ? scales_.conserved : equation.natural_scales(cell);
  Unknowns allowed;
  for (int c = 0; c < equation.size(); ++c) {
    const double least = least_size * (natural[c] > 0 ? natural[c] : scales_.conserved[c]);
    allowed[c] = error_allowed * std::max(std::abs(cell[c]), least);
  }
  return allowed;
}

Unknowns Sources::rate_after(const Path& path, double time) const {
  Unknowns rate = in_cell(path.i, path.j, path.t, path.after(time));
  for (int c = 0; c < Unknowns::capacity; ++c) rate[c] = path.held[c] ? 0 : rate[c];
  return rate;
}

/// Along the step, a smooth source is nearly linear in the state, and `stiffness` bounds that part.
bool Sources::follows(const Path& path, double dt) const {
  const Unknowns last = rate_after(path, dt);
  if (dt * path.gap(last, path.rate) <= 1) return true;
  Unknowns extrapolated;
  add(extrapolated, 2, rate_after(path, dt / 2));
  add(extrapolated, -1, path.rate);
  return dt * path.gap(last, extrapolated) <= 1;
}

/// A switch is a thirty-second of the path that holds half of the source's change.
std::optional<double> Sources::time_past_switch(const Path& path, double dt) const {
  std::array times = {0.0, dt};
  std::array rates = {path.rate, rate_after(path, dt)};
  const double whole = path.gap(rates[0], rates[1]);
  for (int k = 0; k < most_bisections; ++k) {
    if (k == 5 && !(path.gap(rates[0], rates[1]) > whole / 2)) return std::nullopt;
    if (k > 5 && (times[1] - times[0]) * path.gap(path.rate, {}) < 0.01) break;
    const double middle = (times[0] + times[1]) / 2;
    const Unknowns rate = rate_after(path, middle);
    const int end = path.gap(rates[0], rate) > path.gap(rate, rates[1]) ? 1 : 0;
    times[end] = middle;
    rates[end] = rate;
  }
  return times[1];
}

/// Where the source turns round, as dry friction does at rest, that variable has arrived, and stays.
void Sources::pass_switch(Path& path, double time) const {
  const Unknowns beyond = rate_after(path, time);
  path.start = path.after(time);
  for (int c = 0; c < setup_.equation.size(); ++c) {
    path.held[c] = path.held[c] || (path.rate[c] != 0 && beyond[c] / path.rate[c] < 0);
    path.rate[c] = path.held[c] ? 0 : beyond[c];
  }
}

void Sources::follow(Path path, double dt, Switches& found) {
  Unknowns mean_rate;
  double left = dt;
  int switches = 0;
  for (; !follows(path, left); ++switches) {
    const auto time = switches < most_switches_in_a_stage ? time_past_switch(path, left) : std::nullopt;
    if (!time) {
      int halvings = 1;
      while (halvings < most_halvings_for_a_bend && !follows(path, std::ldexp(left, -halvings))) ++halvings;
      found.halvings = std::max(found.halvings, halvings);
      break;
    }
    add(mean_rate, *time / dt, path.rate);
    pass_switch(path, *time);
    left -= *time;
  }
  if (switches == 0) return;
  add(mean_rate, left / dt, path.rate);
  rates_.set(path.i, path.j, mean_rate);
  ++found.met;
}

Sources::Switches Sources::heed_switches(const Field& state, double t, double dt) {
  if (!uses_state() || setup_.manufactured) return {};
  std::vector<Switches> found(runs_.size() + 1);
  each_run([&](CellRun run, int thread) {
    const FaceMask unusual = runs_.empty()
                                 ? first_faces(run.count)
                                 : runs_[thread].may_bend(state, rates_, run, t, dt, error_allowed) |
                                       nodes_.special_among({run.j, run.i}, run.count);
    each_cell_of(run, unusual, [&](int i, int j) {
      const Unknowns rate = rates_.get(i, j);
      if (std::ranges::all_of(rate, [](double value) { return value == 0; })) return;
      const Unknowns cell = state.get(i, j);
      follow({i, j, t, cell, rate, allowed_errors(cell)}, dt, found[thread]);
    });
  });
  Switches all;
  for (const Switches& part : found) all = {std::max(all.halvings, part.halvings), all.met + part.met};
  return all;
}

/// The larger of the diagonal of the source's Jacobian and of its pairs √|J_ab J_ba|, which units leave
/// alone. The differences start `offset` nudges from the cell's state.
double Sources::stiffness_at(double x, double y, double t, const Unknowns& cell, int offset) const {
  const Unknowns rate = given(x, y, t, cell);
  double fastest = 0;
  LinearSystem::Square columns;
  for (int a = 0; a < setup_.equation.size(); ++a) {
    const double nudge = source_nudge * (cell[a] != 0 ? std::abs(cell[a]) : scales_.conserved[a]);
    Unknowns near = cell;
    near[a] += offset * nudge;
    Unknowns far = near;
    far[a] += nudge;
    if (!setup_.equation.admissible(far) || far[a] == near[a]) continue;
    add(columns[a], 1 / nudge, given(x, y, t, far));
    add(columns[a], -1 / nudge, offset == 0 ? rate : given(x, y, t, near));
    for (int b = 0; b <= a; ++b)
      fastest = std::max(fastest, std::sqrt(std::abs(columns[a][b] * columns[b][a])));
  }
  return fastest;
}

void Sources::raise_stiffness(const Field& state, int i, int j, double t, double& fastest) const {
  if (solid_.covers(i, j)) return;
  const double y = mesh_.dimensions == 2 ? mesh_.y.centre(j) : 0;
  const double here = stiffness_at(mesh_.x.centre(i), y, t, state.get(i, j), 0);
  if (!(here > fastest)) return;
  // A difference across a switch is no rate, and one further on shows that.
  const double further = stiffness_at(mesh_.x.centre(i), y, t, state.get(i, j), 1000);
  fastest = std::max(fastest, further < here / 2 ? further : here);
}

double Sources::stiffness(const Field& state, double t) {
  if (!uses_state()) return 0;
  std::vector<double> fastest(runs_.size() + 1);
  each_run([&](CellRun run, int thread) {
    const double* const bounds =
        runs_.empty() ? nullptr : runs_[thread].stiffness(state, run, t, scales_.conserved);
    const auto include = [&](std::ptrdiff_t k) {
      if (bounds == nullptr || !(bounds[k] <= fastest[thread]))
        raise_stiffness(state, run.i + static_cast<int>(k), run.j, t, fastest[thread]);
    };
    if (bounds != nullptr) {
      if (std::count_if(bounds, bounds + run.count,
                        [most = fastest[thread]](double bound) { return bound <= most; }) == run.count)
        return;
      // The stiffest cell will most likely rule out the others.
      include(std::max_element(bounds, bounds + run.count) - bounds);
    }
    for (int k = 0; k < run.count; ++k) include(k);
  });
  return std::ranges::max(fastest);
}

}  // namespace fluxlab::detail
