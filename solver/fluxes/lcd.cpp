#include "solver/fluxes/lcd.hpp"

namespace fluxlab::schemes {

void lcd(Registry& registry) {
  add_flux<LocalCharacteristic>(
      registry, {.name = "lcd",
                 .description = "Central-upwind, wave by wave: the paper's New CU",
                 .source = "Chertock, Chu, Herty, Kurganov and Lukáčová-Medviďová (2023), (3.6)-(3.8)",
                 .promises = {.symmetry = true,
                              .upwind_reduction = true,
                              .stationary_contact = true,
                              .stationary_shear = true,
                              .overshoot = true,
                              .entropy = true}});
}

}  // namespace fluxlab::schemes
