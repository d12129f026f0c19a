// What errors are measured against.
#pragma once

#include "studies/store/run_store.hpp"
#include "studies/truth/reference.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::studies {

/// The job for a scheme in a study of errors. It starts from averages or point values, as its unknowns are,
/// and either way from the totals of the initial data.
Job accuracy_job(const Problem& problem, Settings settings, const Scheme& scheme, Cells cells);

struct TruthRequest {
  Problem problem;
  Settings settings;  ///< Its final time, CFL number and threads count.
  /// Stands in even for an exact solution.
  std::optional<Reference> reference = {};
  /// The mesh of a finer run, should there be no exact solution.
  std::optional<Cells> fallback = {};
};

class Truth {
 public:
  /// The true solution on a mesh, as averages or point values.
  using Source = std::function<Solution(const Mesh&, Sampling)>;

  /// What is known of the truth's own error.
  struct Doubt {
    Source second_reference = {};
    std::optional<double> relative =
        {};  ///< For an exact solution: its uncertainty over the size of the states.
    std::vector<std::string> remarks = {};  ///< Sentences for the reader.
  };

  /// `computed` is the run or the file that the source draws on, if any.
  Truth(std::string description, Source source, std::optional<Solution> computed, Doubt doubt);
  /// Empty if there is no exact solution and no mesh for a finer run, or that run breaks down.
  static std::optional<Truth> find(const TruthRequest& request, const RunStore& store);

  /// Follows "against".
  [[nodiscard]] const std::string& description() const { return description_; }
  /// The finest x count that can be judged.
  [[nodiscard]] int finest_mesh() const {
    return computed_ ? computed_->mesh.x.cells / 2 : max_cells_per_side;
  }
  [[nodiscard]] const std::optional<Solution>& computed() const { return computed_; }
  [[nodiscard]] Solution on(const Mesh& mesh, Sampling sampling) const { return source_(mesh, sampling); }
  [[nodiscard]] std::vector<verification::VariableError> errors(const Run& run) const;
  /// For errors that were measured on that mesh in some other way.
  void add_uncertainty(std::vector<verification::VariableError>& errors, const Equation& equation,
                       const Mesh& mesh, Sampling sampling) const;
  [[nodiscard]] const std::vector<std::string>& remarks() const { return doubt_.remarks; }

 private:
  std::string description_;
  Source source_;
  std::optional<Solution> computed_;
  Doubt doubt_;
};

/// False for a scheme that a balance law refuses, such as A-WENO over a bed. A study picks no such one
/// itself.
bool can_balance(const Problem& problem, const Scheme& scheme);

bool has_exact_solution(const Problem& problem, const Settings& settings);
/// A sentence that says why a problem with [exact] or [riemann] has none at the final time; else empty.
std::string lost_exact_solution(const Problem& problem, const Settings& settings);

}  // namespace fluxlab::studies
