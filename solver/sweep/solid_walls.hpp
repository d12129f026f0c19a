// The walls of an obstacle, as a sweep meets them. A solid cell at a corner would have to hold one mirror
// image for x and another for y, so it holds neither: faces near it get mirrored copies of their stencils.
#pragma once

#include "solver/sweep/stage_task.hpp"

namespace fluxlab::detail {

/// One thread's copies.
class SolidWalls {
 public:
  /// Of a run.
  struct Faces {
    FaceMask near = 0;    ///< A cell of their stencil is solid.
    FaceMask buried = 0;  ///< Both of their own cells are.
  };

  SolidWalls(const SweepPlan& plan, bool has_celerities, Reach reach);

  /// In these, `origin` is the cell right of, or above, the first face of the run's row.
  [[nodiscard]] Faces faces_of(const FaceRun& run, CellIndex origin) const;
  /// The same run, with each solid cell in the stencils of its open faces replaced by the image of a fluid
  /// one. It is valid until the next call.
  [[nodiscard]] FaceRun& mirrored(const FaceRun& run, CellIndex origin, Faces faces);

  /// Stops what cannot cross those walls of a run that bear weight.
  void close_walls(const FaceRun& run, CellIndex origin) const;

  /// Gives `kernel` each stretch of fluid in `row`, which starts at the cell `first`.
  void on_fluid(const RowUpdate& row, CellIndex first, const std::function<void(const RowUpdate&)>& kernel);

 private:
  /// A place in one face's stencil, as in Face::cell.
  struct Place {
    int across;
    int along;
  };

  struct Image {
    int face;
    Place place;
    Place source;
    unsigned mirrors;  ///< A bit for each side on which it has met a wall an odd number of times.
  };

  /// Rows for the copy of one kind of stencil.
  class Copy {
   public:
    /// By Image::mirrors: the factor on each stored line.
    using Signs = std::array<std::vector<double>, 16>;

    Copy(const SolidWalls& walls, std::ptrdiff_t stride, Signs signs);
    /// Copies the run's cells, puts in the images, and turns `cells` to the copy, unless the run has none.
    void redirect(Stencil& cells, const FaceRun& run, std::span<const Image> images, Reach reach);
    /// For the cells of a face's own line, once they are redirected.
    [[nodiscard]] Unknowns get(int face, int across, int unknowns);
    void set(int face, int across, const Unknowns& values, int first_line, int lines);

   private:
    [[nodiscard]] double* row(Place place) {
      return &values_[((place.across + depth_ - 1) * (2 * along_ + 1) + place.along + along_) * row_length_];
    }

    int depth_;
    int along_;
    std::ptrdiff_t stride_;
    Signs signs_;
    std::ptrdiff_t row_length_;
    std::vector<double> values_;
  };

  /// The faces of a run whose stencils are solid at that place.
  [[nodiscard]] FaceMask solid_at(const FaceRun& run, CellIndex origin, Place place) const;
  void find_images(int direction, CellIndex right, int face);
  void add_weight(CellIndex right, int face, int side);

  const Equation* equation_;
  std::vector<WallWeight> weights_;  ///< By side.
  bool has_celerities_;
  const SolidMask* mask_;
  int depth_;
  Reach reach_;
  std::array<Range, 2> real_cells_;
  Copy conserved_;
  Copy primitive_;
  Copy later_;
  Copy steady_;
  Copy fields_;
  Copy marks_;
  std::vector<Image> images_;
  FaceRun mirrored_;
  Field updated_;
};

}  // namespace fluxlab::detail
