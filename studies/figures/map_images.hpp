// The pixels and contour lines of maps.
#pragma once

#include <cstdint>

#include "studies/figures/axis_scale.hpp"
#include "studies/figures/map_plot.hpp"

namespace fluxlab::report {

struct MapImages {
  struct Image {
    Mesh mesh;
    std::int64_t offset;  ///< In the file, in bytes.
    std::int64_t contour_points = 0;
    std::int64_t relief_points = 0;  ///< Of the ground's contours, which follow the pixels.
    std::int64_t solid_offset = 0;
    std::int64_t solid_boxes = 0;
  };

  std::vector<Image> images;
  Interval colours;
  Interval levels;        ///< The first contour and the last.
  bool has_gaps = false;  ///< Some value is not a number.
};

/// Writes doubles for one panel after another: the rows of its values or of its gradient's size, or else x, y
/// and the level of each point of its contours. A mesh that is finer than a screen is averaged down.
/// Last come the boxes that make up each one's obstacle: their least and greatest x, and the same of y.
MapImages write_images(const Path& file, const std::vector<MapPanel>& panels, const MapStyle& style);

}  // namespace fluxlab::report
