// Writing a flux, a reconstruction or an equation. See docs/extending.md and docs/equations.md.
#pragma once

#include "fluxlab/fluxlab.hpp"
#include "solver/catalogue/plain_variables.hpp"
#include "solver/fluxes/fan.hpp"
#include "solver/kernels/equation_kernel.hpp"
#include "solver/kernels/flux_kernel.hpp"
#include "solver/kernels/reconstruction_kernel.hpp"
