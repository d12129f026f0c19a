#pragma once

#include "solver/catalogue/registry.hpp"

namespace fluxlab::verification {

/// The highest order whose conditions the integrator's stages meet, whatever it declares.
int order_of_stages(const Integrator& integrator);

}  // namespace fluxlab::verification
