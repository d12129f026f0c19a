// Any HDF5 file, with what NetCDF-4, MATLAB's -v7.3 and pyro2 mean by their attributes. The libraries of the
// first two link an HDF5 of their own, which would clash with the parallel one.
#include "solver/runs/hdf5.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <memory>

#include "verification/measures/solution.hpp"
#include "verification/readers/formats.hpp"

namespace fluxlab::verification {
namespace {

namespace h5 = detail::hdf5;
using h5::Handle;

Handle open_file(const detail::Path& path) {
  h5::start();
  return Handle(H5Fopen(path.c_str(), H5F_ACC_RDONLY, h5::lockless_access()));
}

[[noreturn]] void refuse_damaged(const std::string& what, const h5::Failure& failure) {
  throw InputError(fmt::format("{} cannot be read as HDF5: {}", what, failure.what()));
}

bool is_numeric(hid_t type) { return H5Tget_class(type) == H5T_FLOAT || H5Tget_class(type) == H5T_INTEGER; }
bool is_single(hid_t type) { return H5Tget_class(type) == H5T_FLOAT && H5Tget_size(type) <= 4; }

/// Of all objects in the file itself. Links to elsewhere are not followed.
std::vector<std::string> object_paths(hid_t file) {
  std::vector<std::string> paths = {"."};
  const auto note = [](hid_t /*group*/, const char* name, const H5L_info_t* link, void* list) -> herr_t {
    if (link->type == H5L_TYPE_HARD) static_cast<std::vector<std::string>*>(list)->emplace_back(name);
    return 0;
  };
  h5::check(H5Lvisit(file, H5_INDEX_NAME, H5_ITER_INC, note, &paths));
  return paths;
}

/// An object's attributes that hold one number, or one text of fixed length.
struct Attributes {
  std::map<std::string, double> numbers;
  std::map<std::string, std::string> texts;

  [[nodiscard]] double number(const std::string& name, double otherwise) const {
    return numbers.contains(name) ? numbers.at(name) : otherwise;
  }
  [[nodiscard]] std::string text(const std::string& name) const {
    return texts.contains(name) ? texts.at(name) : "";
  }
};

Attributes attributes_of(hid_t object) {
  std::vector<std::string> names;
  const auto note = [](hid_t /*owner*/, const char* name, const H5A_info_t* /*info*/, void* list) -> herr_t {
    static_cast<std::vector<std::string>*>(list)->emplace_back(name);
    return 0;
  };
  h5::check(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_INC, nullptr, note, &names));
  Attributes attributes;
  for (const std::string& name : names) {
    const Handle attribute(H5Aopen(object, name.c_str(), H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute));
    if (H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != 1) continue;
    if (is_numeric(type)) h5::read_attribute(object, name.c_str(), attributes.numbers[name]);
    if (H5Tget_class(type) != H5T_STRING || H5Tis_variable_str(type) != 0) continue;
    std::string text(H5Tget_size(type), '\0');
    h5::check(H5Aread(attribute, type, text.data()));
    attributes.texts[name] = text.substr(0, text.find('\0'));
  }
  return attributes;
}

/// NetCDF's placeholder for a dimension, and MATLAB's texts and empty arrays, only look like numbers.
bool is_data(const Attributes& attributes) {
  return !attributes.text("NAME").starts_with("This is a netCDF dimension but not") &&
         attributes.text("MATLAB_class") != "char" && !attributes.numbers.contains("MATLAB_empty");
}

/// The paths of the dimension scales along a dataset's axes. Empty if it has none.
std::vector<std::string> scales_of(hid_t dataset, std::size_t rank) {
  if (H5Aexists(dataset, "DIMENSION_LIST") <= 0) return {};
  const Handle attribute(H5Aopen(dataset, "DIMENSION_LIST", H5P_DEFAULT));
  if (H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != static_cast<hssize_t>(rank)) return {};
  std::vector<hvl_t> lists(rank);
  h5::check(H5Aread(attribute, Handle(H5Tvlen_create(H5T_STD_REF_OBJ)), lists.data()));
  std::vector<std::string> paths;
  for (const hvl_t& list : lists) {
    std::array<char, 1024> path{};
    if (list.len > 0) H5Rget_name(dataset, H5R_OBJECT, list.p, path.data(), path.size());
    paths.emplace_back(&path[1]);
    H5free_memory(list.p);
  }
  return paths;
}

/// By NetCDF's conventions, a value that was never written is a mark, and the others may be packed.
void unpack_values(std::vector<double>& values, const Attributes& attributes, double unsigned_range) {
  const double fill = attributes.number("_FillValue", 9.969209968386869e36);
  const double missing = attributes.number("missing_value", fill);
  const double scale = attributes.number("scale_factor", 1);
  const double offset = attributes.number("add_offset", 0);
  const double wrap = attributes.text("_Unsigned") == "true" ? unsigned_range : 0;
  for (double& value : values)
    value = value == fill || value == missing ? NAN : (value < 0 ? value + wrap : value) * scale + offset;
}

StoredArray array_of(const std::shared_ptr<Handle>& file, const std::string& origin, const std::string& name,
                     hid_t dataset, const Attributes& attributes) {
  const Handle type(H5Dget_type(dataset));
  const auto lengths = h5::shape_of(dataset);
  Shape shape(lengths.begin(), lengths.end());
  const bool by_matlab = attributes.texts.contains("MATLAB_class");
  if (by_matlab) std::ranges::reverse(shape);
  const double range = std::ldexp(1.0, 8 * static_cast<int>(H5Tget_size(type)));
  const auto read = [=] {
    if (size_of(shape) > most_values)
      throw InputError(fmt::format("{}: '{}' has more than {} values", origin, name, most_values));
    std::vector<double> values(size_of(shape));
    try {
      h5::check(H5Dread(Handle(H5Dopen2(*file, name.c_str(), H5P_DEFAULT)), H5T_NATIVE_DOUBLE, H5S_ALL,
                        H5S_ALL, H5P_DEFAULT, values.data()));
    } catch (const h5::Failure& failure) {
      refuse_damaged(fmt::format("{}: its dataset '{}'", origin, name), failure);
    }
    unpack_values(values, attributes, range);
    if (by_matlab) values = with_last_index_fastest(values, shape);
    return values;
  };
  const double step = H5Tget_class(type) == H5T_INTEGER ? std::abs(attributes.number("scale_factor", 0)) : 0;
  const bool is_scale = attributes.text("CLASS") == "DIMENSION_SCALE" && shape.size() == 1;
  return {name, shape,
          read, is_single(type),
          step, is_scale ? std::vector{name} : scales_of(dataset, shape.size())};
}

/// pyro2 gives its mesh by the attributes of the group `grid`, and keeps each variable as state/NAME/data[i,
/// j].
void add_pyro2_mesh(std::vector<StoredArray>& arrays, const Attributes& grid) {
  Shape shape;
  std::vector<StoredArray> of_mesh;
  for (const std::string name : {"x", "y"}) {
    const double count = grid.number("n" + name, 0);
    const Axis axis{grid.number(name + "min", NAN), grid.number(name + "max", NAN),
                    static_cast<int>(count >= 1 && count <= most_values ? count : 0)};
    if (axis.cells == 0 || !(axis.length() > 0)) return;
    shape.push_back(axis.cells);
    of_mesh.push_back({"grid/" + name, {shape.back()}, [axis] { return centres(axis); }, false, 0, {name}});
  }
  bool found = false;
  for (StoredArray& array : arrays) {
    if (!array.path.starts_with("state/") || !array.path.ends_with("/data") || array.shape != shape) continue;
    array.axes = {"x", "y"};
    found = true;
  }
  if (found) arrays.insert(arrays.end(), of_mesh.begin(), of_mesh.end());
}

}  // namespace

bool is_hdf5(const detail::Path& path) {
  if (std::error_code unknown; !is_regular_file(path, unknown)) return false;
  std::ifstream file(path, std::ios::binary);
  std::string signature(8, ' ');
  // A user's block of 512 bytes, or of any higher power of two, may come first.
  for (std::streamoff start = 0; file.seekg(start).read(signature.data(), 8);
       start = std::max<std::streamoff>(512, 2 * start)) {
    if (signature == "\x89HDF\r\n\x1A\n") return true;
  }
  return false;
}

bool is_snapshot(const detail::Path& path) {
  if (!is_hdf5(path)) return false;
  try {
    std::string format;
    h5::read_attribute(open_file(path), "format", format);
    return format == "fluxlab-snapshot";
  } catch (const h5::Failure&) {
    return false;
  }
}

std::vector<StoredArray> hdf5_arrays(const detail::Path& path) {
  std::vector<StoredArray> arrays;
  try {
    const auto file = std::make_shared<Handle>(open_file(path));
    Attributes grid;
    for (const std::string& name : object_paths(*file)) {
      if (name.starts_with("#refs#") || name.starts_with("#subsystem#")) continue;  // MATLAB's own.
      const Handle object(H5Oopen(*file, name.c_str(), H5P_DEFAULT));
      const Attributes attributes = attributes_of(object);
      if (name == "grid") grid = attributes;
      const std::string prefix = name == "." ? "" : name + "/";
      for (const auto& [key, value] : attributes.numbers)
        arrays.push_back({prefix + key, {}, [values = std::vector{value}] { return values; }});
      if (H5Iget_type(object) == H5I_DATASET && is_numeric(Handle(H5Dget_type(object))) &&
          is_data(attributes) && H5Sget_simple_extent_npoints(Handle(H5Dget_space(object))) > 0)
        arrays.push_back(array_of(file, path.string(), name, object, attributes));
    }
    add_pyro2_mesh(arrays, grid);
  } catch (const h5::Failure& failure) {
    refuse_damaged(path.string(), failure);
  }
  return arrays;
}

}  // namespace fluxlab::verification
