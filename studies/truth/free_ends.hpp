#pragma once

#include "studies/store/run.hpp"

namespace fluxlab::studies {

/// "a wave has crossed the free right end by t = 0.29", if a quick run on a coarse mesh shows one; else
/// empty. What such an end reflects does not shrink with the cells, unless all characteristics leave there.
std::string wave_through_free_end(const Problem& problem, const Settings& settings);

}  // namespace fluxlab::studies
