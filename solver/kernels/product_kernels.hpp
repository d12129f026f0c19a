// The stages of the path-conservative scheme, in its local form. Both states of a face move along their steady
// curves to common fields, where the scheme's flux H takes them. Each cell then sees H, its half of the
// product across the face, the product along its own state's move, and that between its own two faces.
#pragma once

#include "solver/kernels/finish_kernels.hpp"

namespace fluxlab::detail {

inline Fields<Batch> with_bed(const Fields<Batch>& fields, int bed, const Batch& height) {
  return generate<FixedField::most>([&](int f) { return f == bed ? height : fields[f]; });
}

template <class Eq>
Vector<Eq, Batch> product_of(const Eq& eq, const SiteOf<Eq>& a, const SiteOf<Eq>& b) {
  if constexpr (WithProduct<Eq>) {
    return call<member::Product>(eq, a, b);
  } else {
    return {};
  }
}

/// A site at the common fields of its face, and the product along its way there.
template <class Eq>
struct MovedSite {
  SiteOf<Eq> site;
  Vector<Eq, Batch> product;
};

/// `W` is the primitive state at the common fields. The bed rises from `bed` to `top` on the way there.
template <class Eq>
MovedSite<Eq> complete_move(const Eq& eq, const Ground& ground, const SiteOf<Eq>& site, Vector<Eq, Batch> W,
                            const Fields<Batch>& common, const Batch& bed, const Batch& top) {
  // Water that does not reach the top of a step presses on it only up to its surface.
  const Batch reached = select(W[0] > ground.film, top, min(top, bed + site.primitive[0]));
  if (ground.bed >= 0 || ground.dries) W[0] = max(W[0], ground.film);
  const auto moved = site_of_primitives(eq, W, with_bed(common, ground.bed, reached));
  return {{moved, common}, product_of(eq, site, moved)};
}

/// The hydrostatic reconstruction of Audusse et al. (2004): the surface stays, and so does the velocity.
template <class Eq>
Vector<Eq, Batch> still_at(const SiteOf<Eq>& site, const Batch& bed, const Batch& top) {
  auto W = site.primitive;
  W[0] -= top - bed;
  return W;
}

/// The equilibrium variables stay, except at a shore.
template <class Eq>
MovedSite<Eq> move_flowing(const Eq& eq, const Ground& ground, const SiteOf<Eq>& site,
                           const Fields<Batch>& common, const Batch& bed, const Batch& top, const Mask& at_shore) {
  // Near the critical depth, a move by nothing would still lose half of the digits.
  Mask stays(true);
  for (int f = 0; f < FixedField::most; ++f) stays = stays && site.fields[f] == common[f];
  if (all(stays)) return {site, {}};
  const auto V = call<member::ToEquilibrium>(eq, site);
  const auto W = select(at_shore, still_at<Eq>(site, bed, top), call<member::FromEquilibrium>(eq, V, common, site));
  auto moved = complete_move(eq, ground, site, select(stays, site.primitive, W), common, bed, top);
  moved.product = select(stays, Vector<Eq, Batch>{}, moved.product);
  return moved;
}

/// Finishes the states for the flux, and leaves the sites and the terms for the cells.
template <class Eq, Move move>
[[gnu::flatten]] void find_face_products(const FaceRun& run) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Ground ground = run.ground;
  const Offsets lines = run.primitive.offsets;
  const Offsets fields = field_offsets(ground, run.field_stride);
  const std::ptrdiff_t to_bed = fields[std::max(ground.bed, 0)];
  const SideLines face_fields = run.face_fields;
  const SideLines sites = run.sites;
  const SideLines terms = run.terms;
  double* const products = run.products;
  const FaceMask shore = run.buffer->shore;
  const bool is_tested = !run.buffer->is_unfinished;
  auto* batch = batches_of<Eq>(run);
  for (int i = 0, face = run.first, count = run.count; i < count; i += lanes, face += lanes, ++batch) {
    const auto site_on = [&](int side) {
      return make_site(eq, batch->sides[side].conserved, load<FixedField::most>(face_fields[side] + face, fields));
    };
    auto ends = generate<2>(site_on);
    if (!all(eq.admissible(ends[0].primitive) && eq.admissible(ends[1].primitive)) && !is_tested) [[unlikely]] {
      replace_in_batch<Eq>(run, i, false, HUGE_VAL);
      ends = generate<2>(site_on);
    }
    const auto beds = generate<2>([&](int side) {
      return move == Move::still || ground.bed >= 0 ? Batch::load(face_fields[side] + to_bed + face) : 0.0;
    });
    const Batch top = max(beds[0], beds[1]);
    const auto moved = generate<2>([&](int side) -> MovedSite<Eq> {
      const auto& site = ends[side];
      if constexpr (move == Move::still) {
        return complete_move(eq, ground, site, still_at<Eq>(site, beds[side], top),
                             with_bed(site.fields, ground.bed, top), beds[side], top);
      } else if constexpr (move == Move::flowing) {
        return move_flowing(eq, ground, site, with_bed(mean(ends[0].fields, ends[1].fields), ground.bed, top),
                            beds[side], top, lanes_of(shore >> i));
      } else {
        return {site, {}};
      }
    });
    auto left_terms = moved[0].product;
    auto right_terms = moved[1].product;
    if (WithProductAtFaces<Eq> && products != nullptr) {
      const auto N = product_of(eq, moved[0].site, moved[1].site);
      store(N, products + i, run_lines);
      left_terms += 0.5 * N;
      right_terms -= 0.5 * N;
    }
    store(left_terms, terms[0] + face, lines);
    store(right_terms, terms[1] + face, lines);
#pragma GCC unroll 2
    for (int side = 0; side < 2; ++side) {
      store(ends[side].conserved, sites[side] + face, lines);
      if (move != Move::none) assign(batch->sides[side].conserved, moved[side].site.conserved);
      assign(batch->sides[side].primitive, moved[side].site.primitive);
      batch->sides[side].celerity = moved[side].site.celerity;
    }
  }
  run.buffer->is_unfinished = false;
}

/// All the products that each cell sees in one direction.
template <class Eq>
[[gnu::flatten]] void find_cell_products(const FaceRun& run, const FacesOfCells& row, double* into) {
  const Eq eq = formulas_of<Eq>(*run.coefficients);
  const Offsets lines = run.primitive.offsets;
  const Offsets fields = field_offsets(run.ground, run.field_stride);
  const SideLines sites = row.sites;
  const SideLines face_fields = row.fields;
  const SideLines terms = row.terms;
  for (int i = 0, count = row.count; i < count; i += lanes) {
    const auto ends = generate<2>([&](int end) {
      return make_site(eq, load<Eq::size>(sites[end] + i, lines), load<FixedField::most>(face_fields[end] + i, fields));
    });
    store((load<Eq::size>(terms[1] + i, lines) - load<Eq::size>(terms[0] + i, lines)) + product_of(eq, ends[0], ends[1]),
          into + i, lines);
  }
}

}  // namespace fluxlab::detail
