// Turns an equation's struct into a Model.
#pragma once

#include "solver/catalogue/registry.hpp"
#include "solver/kernels/balance_table.hpp"
#include "solver/kernels/cleaning_kernel.hpp"
#include "solver/kernels/equation_members.hpp"
#include "solver/kernels/face_states.hpp"
#include "solver/kernels/formula_tables.hpp"
#include "solver/kernels/lane_by_lane.hpp"
#include "solver/kernels/residual_kernel.hpp"

namespace fluxlab {
namespace detail {

template <class Eq>
std::shared_ptr<const void> construct(const Coefficients& coefficients) {
  if constexpr (std::is_constructible_v<Eq, const Coefficients&>) {
    return std::make_shared<const Eq>(coefficients);
  } else {
    return std::make_shared<const Eq>();
  }
}

template <class Eq>
Model model_of() {
  static_assert(Eq::size >= 1 && Eq::size <= Unknowns::capacity, "an equation has 1 to 12 unknowns");
  static_assert(std::is_trivially_copyable_v<BasisOf<Eq>>, "a basis holds only numbers and pointers");
  Model model{.key = key_of<Eq>(),
              .has_density = WithDensity<Eq>,
              .has_shear = WithShear<Eq>,
              .doubles_per_face = static_cast<int>(sizeof(Reconstructed<Eq>) / sizeof(Batch)),
              .vector_width = lanes,
              .construct = &construct<Eq>,
              .point = OnOneState<Eq>::table(),
              .batch = OnBatches<Eq>::table(),
              .cells = {&find_primitives<Eq>, &find_celerities<Eq>, &update_cells<Eq>, &raise_speeds<Eq>,
                        &find_cell_fluxes<Eq>, &find_jumps<Eq>, &find_states<Eq>, &one_sided_fluxes<Eq>,
                        &advance_states<Eq>},
              .balance = OnSites<Eq>::table(),
              .residuals = &ResidualKernel<Eq>::run};
  if constexpr (requires { Eq::is_contact(0); }) {
    for (int wave = 0; wave < Eq::size; ++wave) model.contacts[wave] = Eq::is_contact(wave);
  }
  if constexpr (Cleaned<Eq>) {
    static const Model line = model_of<typename Eq::Line>();
    model.line = &line;
    model.cells.cleaned_fluxes = &cleaned_fluxes<Eq>;
  }
  return model;
}

}  // namespace detail

template <class... Structs>
void add_equation(Registry& registry, EquationInfo info) {
  using namespace detail;
  (require_forms<Structs>(), ...);
  const std::vector models = {
      model_of<std::conditional_t<TakesBatches<Structs>, Structs, LaneByLane<Structs>>>()...};
  registry.add(EquationFamily{std::move(info), std::string(models.front().key.name), models});
}

}  // namespace fluxlab
