// An equation's formulas on batches of sites, for engine code that is compiled once for all equations.
#pragma once

#include "solver/engine/solid_mask.hpp"
#include "solver/guards/face_masks.hpp"
#include "solver/kernels/cell_kernels.hpp"

namespace fluxlab::detail {

/// Of the run's depth scale. Formulas are never given a dry state, but one with this depth.
inline constexpr double film_share = 1e-30;

class SiteFormulas {
 public:
  /// The equation must outlive this.
  SiteFormulas(const Equation& equation, int direction, const Scales& scales)
      : size(equation.size()),
        fields(static_cast<int>(equation.family->fields.size())),
        bed(equation.bed()),
        film(film_share * scales.conserved[0]),
        batch(equation.model->batch),
        balance(equation.model->balance),
        formulas(equation.along[direction].formulas.get()),
        order(equation.along[direction].order),
        dries_(equation.has_dry_land()) {}

  const int size;
  const int fields;
  const std::optional<int> bed;
  const double film;
  const BatchFormulas& batch;
  const BalanceFormulas& balance;
  const void* const formulas;
  const std::array<int, Unknowns::capacity>& order;

  /// These two complete a site from one of its two sets of variables.
  void from_conserved(AnySite& site) const {
    batch.to_primitive(formulas, site.conserved.data(), site.primitive.data());
    batch.celerity(formulas, site.primitive.data(), &site.celerity);
  }
  void from_primitive(AnySite& site) const {
    batch.to_conserved(formulas, site.primitive.data(), site.conserved.data());
    batch.celerity(formulas, site.primitive.data(), &site.celerity);
  }

  /// Puts a film at rest where conserved variables are dry.
  void wet(Components& conserved) const {
    if (!dries_) return;
    const Mask dry = abs(conserved[0]) <= Batch(film);
    conserved[0] = select(dry, film, conserved[0]);
    for (int c = 1; c < size; ++c) conserved[c] = select(dry, 0.0, conserved[c]);
  }

  [[nodiscard]] Mask admissible(const AnySite& site) const {
    Batch flag;
    batch.admissible(formulas, site.primitive.data(), &flag);
    return flag > 0.0;
  }

  void load_fields(const GuardedRun& run, int cell, int face, Fields<Batch>& into) const {
    for (int f = 0; f < fields; ++f) into[f] = Batch::load(run.fields[cell] + run.fields.offsets[f] + face);
  }

  void load(const GuardedRun& run, int cell, int face, AnySite& site) const {
    load_cell(run, run.conserved, cell, face, site.conserved);
    wet(site.conserved);
    load_cell(run, run.primitive, cell, face, site.primitive);
    batch.celerity(formulas, site.primitive.data(), &site.celerity);
    load_fields(run, cell, face, site.fields);
  }

  void copy_where(const Mask& taken, const AnySite& from, AnySite& into) const {
    for (int c = 0; c < size; ++c) {
      into.conserved[c] = select(taken, from.conserved[c], into.conserved[c]);
      into.primitive[c] = select(taken, from.primitive[c], into.primitive[c]);
    }
    into.celerity = select(taken, from.celerity, into.celerity);
    for (int f = 0; f < fields; ++f) into.fields[f] = select(taken, from.fields[f], into.fields[f]);
  }

  /// In memory a site is its state, as a RunBuffer holds it, and then its fields.
  [[nodiscard]] int values_in_state() const { return 2 * size + 1; }
  void store_state(const AnySite& site, double* values, std::ptrdiff_t stride) const {
    for (int c = 0; c < size; ++c) {
      site.conserved[c].store(values + c * stride);
      site.primitive[c].store(values + (size + c) * stride);
    }
    site.celerity.store(values + 2 * stride * size);
  }
  void store(const AnySite& site, double* values, std::ptrdiff_t stride) const {
    store_state(site, values, stride);
    for (int f = 0; f < fields; ++f) site.fields[f].store(values + (values_in_state() + f) * stride);
  }
  void load(const double* values, std::ptrdiff_t stride, AnySite& site) const {
    for (int c = 0; c < size; ++c) {
      site.conserved[c] = Batch::load(values + c * stride);
      site.primitive[c] = Batch::load(values + (size + c) * stride);
    }
    site.celerity = Batch::load(values + 2 * stride * size);
    for (int f = 0; f < fields; ++f) site.fields[f] = Batch::load(values + (values_in_state() + f) * stride);
  }

 private:
  bool dries_;
};

/// The sites on the left and right of each face of a run, batch by batch.
using FaceSites = std::array<std::array<AnySite, 2>, run_length / lanes>;

/// Which of a batch of cells from (i, j) on are fluid, and among the first `count`.
inline Mask fluid_lanes(const SolidMask& solid, int i, int j, int count) {
  return solid.exists() ? lanes_of(~solid.from(i, j) & first_faces(count)) : first_lanes(count);
}

/// The faces of one batch.
inline FaceMask in_batch(FaceMask faces, int first) { return (faces >> first) & first_faces(lanes); }

}  // namespace fluxlab::detail
