// Any HDF5 file, as MATLAB's -v7.3 and NetCDF-4 are too.
#include "solver/runs/hdf5.hpp"

#include <fmt/format.h>

#include <fstream>
#include <memory>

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

void add_attributes(std::vector<StoredArray>& arrays, hid_t object, const std::string& prefix) {
  std::vector<std::string> names;
  const auto note = [](hid_t /*owner*/, const char* name, const H5A_info_t* /*info*/, void* list) -> herr_t {
    static_cast<std::vector<std::string>*>(list)->emplace_back(name);
    return 0;
  };
  h5::check(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_INC, nullptr, note, &names));
  for (const std::string& name : names) {
    const Handle attribute(H5Aopen(object, name.c_str(), H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute));
    if (!is_numeric(type) || H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != 1) continue;
    double value = 0;
    h5::read_attribute(object, name.c_str(), value);
    arrays.push_back({prefix + name, {}, [value] { return std::vector{value}; }, is_single(type)});
  }
}

}  // namespace

bool is_hdf5(const detail::Path& path) {
  std::string start(516, ' ');  // MATLAB puts 512 bytes of its own first.
  std::error_code unknown;
  if (is_regular_file(path, unknown))
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start.starts_with("\x89HDF") || start.ends_with("\x89HDF");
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
    for (const std::string& name : object_paths(*file)) {
      const Handle object(H5Oopen(*file, name.c_str(), H5P_DEFAULT));
      add_attributes(arrays, object, name == "." ? "" : name + "/");
      if (H5Iget_type(object) != H5I_DATASET) continue;
      const Handle type(H5Dget_type(object));
      if (!is_numeric(type) || H5Sget_simple_extent_npoints(Handle(H5Dget_space(object))) < 1) continue;
      const auto lengths = h5::shape_of(object);
      const std::vector<std::size_t> shape(lengths.begin(), lengths.end());
      const auto read = [=] {
        if (size_of(shape) > most_values)
          throw InputError(fmt::format("{}: '{}' has more than {} values", path.string(), name, most_values));
        std::vector<double> values(size_of(shape));
        try {
          h5::check(H5Dread(Handle(H5Dopen2(*file, name.c_str(), H5P_DEFAULT)), H5T_NATIVE_DOUBLE, H5S_ALL,
                            H5S_ALL, H5P_DEFAULT, values.data()));
        } catch (const h5::Failure& failure) {
          refuse_damaged(fmt::format("{}: its dataset '{}'", path.string(), name), failure);
        }
        return values;
      };
      arrays.push_back({name, shape, read, is_single(type)});
    }
  } catch (const h5::Failure& failure) {
    refuse_damaged(path.string(), failure);
  }
  return arrays;
}

}  // namespace fluxlab::verification
