#include "solver/expressions/row_program.hpp"

#include <bit>
#include <numeric>
#include <utility>

namespace fluxlab::detail {
namespace {

std::span<const Term::Id> operands_of(const Term& term) {
  return std::span(term.operands).first(term.operation != nullptr ? term.operation->operands : 0);
}

/// Marks the terms that the results need. `used(term)` gives the operands that count.
std::vector<bool> needed_for(const Terms& terms, const std::vector<Term::Id>& results, const auto& used) {
  std::vector<bool> needed(terms.size());
  for (const Term::Id result : results) needed[result] = true;
  for (Term::Id id = terms.size() - 1; id >= 0; --id) {
    if (!needed[id]) continue;
    for (const Term::Id operand : used(terms[id])) needed[operand] = true;
  }
  return needed;
}

}  // namespace

RowProgram::RowProgram(const Terms& terms, const std::vector<Term::Id>& results) {
  const std::vector<bool> needed = needed_for(terms, results, operands_of);
  Terms own;
  std::vector<Term::Id> renamed(terms.size());
  std::iota(renamed.begin(), renamed.end(), 0);
  for (Term::Id id = Term::input_count; id < terms.size(); ++id) {
    if (!needed[id]) continue;
    const Term& term = terms[id];
    const auto [a, b, c] = term.operands;
    renamed[id] = term.is_number() ? own.number(term.number)
                                   : own.apply(term.operation->name, {renamed[a], renamed[b], renamed[c]});
  }
  for (const Term::Id result : results) results_.push_back(renamed[result]);
  terms_ = std::make_shared<const Terms>(std::move(own));
}

bool RowProgram::needs_any(unsigned bits) const {
  return std::ranges::any_of(results_, [&](Term::Id result) { return terms()[result].needs_any(bits); });
}

bool RowProgram::gives(int result) const {
  const Term& term = terms()[results_[result]];
  return !term.is_number() || term.number != 0;
}

Unknowns RowProgram::operator()(double x, double y, double t, const Unknowns& state) const {
  // A quadrature moves along one coordinate at a time, so the terms that need only the others are kept.
  thread_local struct {
    std::shared_ptr<const Terms> terms;
    std::vector<double> values;
  } last;
  const Terms& all = terms();
  unsigned changed = Term::on_state;
  if (last.terms != terms_) {
    last.terms = terms_;
    last.values.resize(all.size());
    for (Term::Id id = Term::input_count; id < all.size(); ++id) last.values[id] = all[id].number;
    changed = ~0U;
  }
  double* const values = last.values.data();
  for (Term::Id id = Term::x; const double coordinate : {x, y, t}) {
    const double before = std::exchange(values[id], coordinate);
    if (std::bit_cast<std::uint64_t>(before) != std::bit_cast<std::uint64_t>(coordinate))
      changed |= all[id].needs;
    ++id;
  }
  std::ranges::copy(state, values + Term::first_variable);
  for (Term::Id id = Term::input_count, end = all.size(); id < end; ++id) {
    const auto [a, b, c] = all[id].operands;
    if (all[id].needs_any(changed))
      values[id] = all[id].operation->on_numbers(values[a], values[b], values[c]);
  }
  Unknowns results;
  for (std::size_t k = 0; k < results_.size(); ++k) results[k] = values[results_[k]];
  return results;
}

StateFunction RowProgram::function() const {
  StateFunction function = *this;
  function.program = std::make_shared<const RowProgram>(*this);
  function.hides_nothing_in = std::bind_front(&RowProgram::is_surely_smooth, function.program);
  return function;
}

std::span<const Bound> RowProgram::bounds(const Region& region) const {
  thread_local std::vector<Bound> memory;
  memory.resize(terms().size());
  const std::span found = memory;
  std::fill_n(found.begin(), Term::input_count, unknown(Variation::none));
  for (const Term::Id id : {Term::x, Term::y, Term::t}) {
    if (const auto& span = region.spans[id])
      found[id] = {*span, span->width() > 0 ? Variation::smooth : Variation::none};
  }
  for (Term::Id id = Term::input_count; id < terms().size(); ++id) {
    const Term& term = terms()[id];
    const auto [a, b, c] = term.operands;
    // In place: a copy would stall on the small members that have just been written.
    new (&found[id])
        Bound(term.is_number() ? exactly(term.number)
                               : term.operation->bound({found[a], found[b], found[c], region.resolution}));
  }
  return found;
}

Variation RowProgram::variation(const Region& region) const {
  const std::span found = bounds(region);
  Variation greatest = Variation::none;
  for (const Term::Id result : results_) greatest = std::max(greatest, found[result].variation);
  return greatest;
}

bool RowProgram::is_surely_smooth(const Region& region) const {
  const std::span found = bounds(region);
  if (std::ranges::any_of(results_, [&](Term::Id id) { return found[id].variation == Variation::rough; }))
    return false;
  // A branch that is taken nowhere in the region does not count.
  const std::vector<bool> needed = needed_for(terms(), results_, [&](const Term& term) {
    std::array operands = term.operands;
    const bool is_choice = operands_of(term).size() == 3;
    if (is_choice && found[operands[0]].is_zero()) operands[1] = operands[0];
    if (is_choice && found[operands[0]].is_nonzero()) operands[2] = operands[0];
    return operands;
  });
  for (Term::Id id = 0; id < terms().size(); ++id) {
    if (needed[id] && found[id].has_unknown) return false;
  }
  return true;
}

}  // namespace fluxlab::detail
