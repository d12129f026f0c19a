// What errors are measured against.
#pragma once

#include "studies/store/run_store.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::studies {

/// The job for a scheme in a study of errors: it starts from averages or point values, as its unknowns are.
Job accuracy_job(const Problem& problem, Settings settings, const Scheme& scheme, Cells cells);

class Truth {
 public:
  /// Empty if the problem has no exact solution.
  static std::optional<Truth> exact(const Problem& problem, const Settings& settings);
  /// A fifth-order run on a finer mesh. Empty, after a warning, if it breaks down.
  static std::optional<Truth> finer_run(const Problem& problem, const Settings& settings, Cells cells,
                                        const RunStore& store);

  [[nodiscard]] const std::string& description() const { return description_; }
  /// The finest x count that can be judged.
  [[nodiscard]] int finest_mesh() const { return finest_mesh_; }
  [[nodiscard]] Solution on(const Mesh& mesh, Sampling sampling) const { return on_(mesh, sampling); }
  [[nodiscard]] std::vector<verification::VariableError> errors(const Run& run) const;

 private:
  std::string description_;
  int finest_mesh_ = max_cells_per_side;
  std::function<Solution(const Mesh&, Sampling)> on_;
};

/// The mesh of --reference, which must be `factor` times as fine as `finest`.
std::optional<Cells> read_reference(const Arguments& arguments, const Mesh& mesh, Cells finest,
                                    int factor = 2);

}  // namespace fluxlab::studies
