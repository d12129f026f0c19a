#include "solver/expressions/run_evaluator.hpp"

#include <set>

#include "solver/base/simd.hpp"

namespace fluxlab::detail {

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
  for (const Term::Id id : along_row_) compute(id, count_);
}

void RunEvaluator::take_state() {
  for (const Term::Id id : of_state_) compute(id, count_);
}

}  // namespace fluxlab::detail
