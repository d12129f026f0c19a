#include "verification/readers/array_part.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "verification/measures/tensor.hpp"

namespace fluxlab::verification {
namespace {

template <xt::layout_type layout = xt::layout_type::row_major>
xt::xarray<double, layout> shaped(const std::vector<double>& values, const Shape& shape) {
  auto array = xt::xarray<double, layout>::from_shape(shape);
  std::ranges::copy(values, array.data());
  return array;
}

}  // namespace

std::vector<double> with_last_index_fastest(const std::vector<double>& values, const Shape& shape) {
  const auto array = shaped<xt::layout_type::column_major>(values, shape);
  return {array.begin(), array.end()};
}

std::vector<double> means_of_corners(const std::vector<double>& values, const Shape& nodes) {
  xt::xarray<double> means = shaped(values, nodes);
  for (std::size_t axis = 0; axis < nodes.size(); ++axis) {
    if (nodes[axis] == 1) continue;
    xt::xstrided_slice_vector lower(nodes.size(), xt::all());
    xt::xstrided_slice_vector upper = lower;
    const auto count = static_cast<std::ptrdiff_t>(nodes[axis]);
    lower[axis] = xt::range(0, count - 1);
    upper[axis] = xt::range(1, count);
    means = (xt::strided_view(means, lower) + xt::strided_view(means, upper)) / 2;
  }
  return {means.begin(), means.end()};
}

std::vector<std::size_t> ArrayPart::open_axes() const {
  std::vector<std::size_t> axes;
  for (std::size_t axis = 0; axis < index.size(); ++axis) {
    if (!index[axis] && array->shape[axis] != 1) axes.push_back(axis);
  }
  return axes;
}

Shape ArrayPart::shape() const {
  Shape lengths;
  for (const std::size_t axis : open_axes()) lengths.push_back(array->shape[axis]);
  return lengths;
}

std::vector<std::string> ArrayPart::axis_names() const {
  std::vector<std::string> names;
  for (const std::size_t axis : open_axes()) names.push_back(array->axes.empty() ? "" : array->axes[axis]);
  return names;
}

Quantity ArrayPart::read() const {
  std::vector<double> values = array->read();
  if (size_of(shape()) < values.size()) {
    xt::xstrided_slice_vector slices(index.size(), xt::all());
    for (std::size_t axis = 0; axis < index.size(); ++axis) {
      if (const auto place = index[axis]) slices[axis] = static_cast<std::ptrdiff_t>(*place);
    }
    xt::xarray<double> whole = shaped(values, array->shape);
    const auto part = xt::strided_view(whole, slices);
    values.assign(part.begin(), part.end());
  }
  Quantity quantity = Quantity::of_binary(name, std::move(values), array->single_precision, array->step);
  quantity.source = source;
  return quantity;
}

std::string shape_text(const Shape& shape) { return fmt::format("{}", fmt::join(shape, "x")); }

}  // namespace fluxlab::verification
