#pragma once

#include "studies/converge/convergence.hpp"
#include "studies/documents/document.hpp"

namespace fluxlab::report {

/// The chosen variable's errors in L1 and L∞, and then every variable's in L1.
void show_convergence(Document& document, const studies::ConvergenceRequest& request,
                      const studies::Convergence& result, const Path& folder);

}  // namespace fluxlab::report
