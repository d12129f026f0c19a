#include "solver/expressions/run_evaluator.hpp"

#include <set>

#include "solver/base/simd.hpp"

namespace fluxlab::detail {
namespace {

/// For each evaluator. They take about 70 MB.
constexpr std::size_t most_runs_kept = 1 << 17;

}  // namespace

RunEvaluator::RunEvaluator(const RowProgram& program) : program_(program), values_(program.terms().size()) {
  const Terms& terms = program.terms();
  const auto is_uniform = [&](Term::Id id) { return !terms[id].needs_any(Term::on_x | Term::on_state); };
  std::set<Term::Id> read(program.results().begin(), program.results().end());
  for (Term::Id id = Term::input_count; id < terms.size(); ++id) {
    const Term& term = terms[id];
    values_[id].fill(term.number);
    if (term.is_number()) continue;
    (is_uniform(id) ? uniform_ : term.needs_any(Term::on_state) ? of_state_ : along_row_).push_back(id);
    if (!is_uniform(id)) read.insert(term.operands.begin(), term.operands.end());
  }
  std::ranges::copy_if(read, std::back_inserter(spread_),
                       [&](Term::Id id) { return is_uniform(id) && !terms[id].is_number(); });
}

void RunEvaluator::compute(Term::Id id, int count) {
  const Term& term = program_.terms()[id];
  const auto [a, b, c] = term.operands;
  term.operation->on_runs(values_[a].data(), values_[b].data(), values_[c].data(), values_[id].data(), count);
}

void RunEvaluator::move_to(const RunPoints& points) {
  count_ = points.count;
  values_[Term::x] = points.x;
  if (points.is_row) {
    Batch(points.y[0]).store(values_[Term::y].data());
    Batch(points.t).store(values_[Term::t].data());
    for (const Term::Id id : uniform_) compute(id, 1);
    for (const Term::Id id : spread_) values_[id].fill(double{values_[id][0]});
  } else {
    values_[Term::y] = points.y;
    values_[Term::t].fill(points.t);
    for (const Term::Id id : uniform_) compute(id, count_);
  }
  for (const Term::Id id : along_row_)
    points.is_row&& is_worth_keeping(program_.terms()[id]) ? recall_or_compute(id) : compute(id, count_);
}

void RunEvaluator::take_state() {
  for (const Term::Id id : of_state_) compute(id, count_);
}

/// A value that does not need y serves all rows, and one that does not need t all stages. A program of the
/// state is also run several times at one time.
bool RunEvaluator::is_worth_keeping(const Term& term) const {
  return term.operation->is_costly &&
         (!term.needs_any(Term::on_y) || !term.needs_any(Term::on_time) || !of_state_.empty());
}

std::size_t RunEvaluator::PlaceHash::operator()(const Place& place) const noexcept {
  const auto bits = std::bit_cast<std::array<std::uint64_t, 3>>(place);
  return bits[0] + 31 * (bits[1] + 31 * bits[2]);
}

void RunEvaluator::recall_or_compute(Term::Id id) {
  const auto input = [&](Term::Id coordinate) {
    return program_.terms()[id].needs_any(program_.terms()[coordinate].needs) ? values_[coordinate][0] : 0;
  };
  const Place place = {static_cast<double>(id), input(Term::x), input(Term::y)};
  auto found = kept_.find(place);
  if (found != kept_.end() && found->second.time == input(Term::t)) {
    values_[id] = {found->second.values};
    return;
  }
  compute(id, count_);
  if (found == kept_.end() && kept_.size() == most_runs_kept) return;
  if (found == kept_.end()) found = kept_.try_emplace(place).first;
  found->second = {input(Term::t), values_[id]};
}

}  // namespace fluxlab::detail
