// The sections of a problem file that say what the studies are to measure: [features] and [published].
#pragma once

#include "solver/problems/problem.hpp"
#include "solver/problems/value_reader.hpp"

namespace fluxlab::detail {

FlowFeatures read_features(const Entry& table, const Equation& equation, ValueReader& values);
PublishedErrors read_published(const Entry& table, ValueReader& values);

}  // namespace fluxlab::detail
