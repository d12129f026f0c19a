// Other codes' files of water: their columns of the bed and the surface, and their dry cells.
#pragma once

#include "verification/readers/namings.hpp"
#include "verification/readers/row_places.hpp"

namespace fluxlab::verification {

/// Over a bed, a `z` that varies is that bed. A `w` that is not zero is the surface, and so is an `H` beside
/// `h`.
void rename_bed_columns(Listing& listing, const Setup& setup);

/// A code that divides by the depth has no velocity, or any, in a dry cell. This makes it zero.
void clear_dry_cells(Listing& listing, const Naming& naming, const Equation& equation);

/// The bed under each row of a file. With an equation that has no bed, it does nothing.
class BedColumns {
 public:
  BedColumns(const Listing& listing, const Naming& naming, const RowPlaces& places, const Setup& setup,
             Sampling sampling);

  /// If the file gives the surface and no depth, turns that column into the depth.
  void find_depth(Listing& listing, Naming& naming) const;
  /// A warning, if the file's bed is not the problem's. Its datum may differ.
  [[nodiscard]] const std::optional<std::string>& other_bed() const { return other_bed_; }

  struct Mistaken {
    Listing listing;
    std::string column;
  };
  /// The listing, if the column that is taken for the depth held the surface.
  [[nodiscard]] std::optional<Mistaken> with_depth_as_surface(const Listing& listing) const;

 private:
  void subtract_from(Quantity& surface) const;

  std::string depth_name_;
  std::optional<std::size_t> depth_;
  std::optional<std::size_t> surface_;
  std::optional<std::size_t> bed_;
  std::vector<double> heights_;  ///< The file's own if it has them, and else the problem's.
  std::optional<std::string> other_bed_;
};

}  // namespace fluxlab::verification
