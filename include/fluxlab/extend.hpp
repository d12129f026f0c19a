// Writing a flux or a reconstruction. See docs/extending.md.
#pragma once

#include "fluxlab/fluxlab.hpp"
#include "solver/fluxes/fan.hpp"
#include "solver/kernels/flux_kernel.hpp"
#include "solver/kernels/reconstruction_kernel.hpp"
