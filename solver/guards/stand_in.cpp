#include "solver/guards/stand_in.hpp"

#include "solver/guards/cold.hpp"
#include "solver/guards/entropy.hpp"

namespace fluxlab::detail {

std::vector<StandIn> stand_ins_of(Guard guard, const Scheme& scheme, const Equation& equation) {
  if (guard == Guard::entropy) return entropy_stand_ins(scheme, equation);
  return guard == Guard::cold ? cold_stand_ins(scheme, equation) : std::vector<StandIn>();
}

std::vector<StandIn> stand_ins_of(const Scheme& scheme, const Equation& equation, Guards guards) {
  std::vector<StandIn> all;
  for (const Guard guard : {Guard::entropy, Guard::cold}) {
    if (guards.contains(guard))
      std::ranges::move(stand_ins_of(guard, scheme, equation), std::back_inserter(all));
  }
  for (int tally = first_switch_tally; const auto& [entry, values] : scheme.switches()) {
    const auto faces = [faces = entry->faces, parameters = Parameters::of(values)](const FaceRun& run) {
      return faces(run, parameters);
    };
    all.push_back({tally++, faces, scheme.where_it_fires(*entry)});
  }
  return all;
}

}  // namespace fluxlab::detail
