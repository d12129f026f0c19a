// The rates that a problem adds to its equation, other than gravity, which the update applies itself.
#pragma once

#include "solver/catalogue/scheme.hpp"
#include "solver/engine/setup.hpp"

namespace fluxlab::detail {

class Sources {
 public:
  /// `rates` is a field to work in. The setup must outlive this.
  Sources(const Setup& setup, const Mesh& mesh, Range rows, const Scheme& scheme, const Scales& scales,
          Field rates);

  static bool exist_in(const Setup& setup) { return setup.source || setup.manufactured; }

  /// The rates of this rank's cells. These two throw InputError where one is not finite.
  const Field& rates(const Field& state, double t);
  /// An estimate of the fastest rate at which the source damps or amplifies a change of the state.
  [[nodiscard]] double stiffness(const Field& state, double t) const;

 private:
  [[nodiscard]] Unknowns given(double x, double y, double t, const Unknowns& conserved) const;
  [[nodiscard]] Unknowns manufactured(double x, double y, double t) const;
  [[nodiscard]] Unknowns in_cell(int i, int j, double t, const Unknowns& conserved) const;

  const Setup& setup_;
  Mesh mesh_;
  Range rows_;
  Scales scales_;
  bool averaged_;  ///< Cell averages above second order need the rates' averages too.
  Field rates_;
};

}  // namespace fluxlab::detail
