#include "solver/runs/hdf5.hpp"

#include <array>

namespace fluxlab::detail::hdf5 {
namespace {

Handle string_type() {
  Handle type(H5Tcopy(H5T_C_S1));
  check(H5Tset_size(type, H5T_VARIABLE));
  check(H5Tset_cset(type, H5T_CSET_UTF8));
  return type;
}

void put(hid_t object, const char* name, hid_t type, const void* value) {
  const Handle scalar(H5Screate(H5S_SCALAR));
  check(H5Awrite(Handle(H5Acreate2(object, name, type, scalar, H5P_DEFAULT, H5P_DEFAULT)), type, value));
}

void get(hid_t object, const char* name, hid_t type, void* value) {
  const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
  if (H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != 1)
    throw Failure(std::string(name) + " is not one value");
  check(H5Aread(attribute, type, value));
}

/// The selections in memory and in the file for one row.
std::pair<Handle, Handle> select_row(hid_t dataset, int j, hsize_t length) {
  Handle in_file(H5Dget_space(dataset));
  const std::array<hsize_t, 2> start = {static_cast<hsize_t>(j), 0};
  const std::array<hsize_t, 2> count = {1, length};
  const int rank = H5Sget_simple_extent_ndims(in_file) == 2 ? 2 : 1;
  if (rank == 2)
    check(H5Sselect_hyperslab(in_file, H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr));
  return {Handle(H5Screate_simple(rank, count.data() + 2 - rank, nullptr)), std::move(in_file)};
}

}  // namespace

void start() {
  H5dont_atexit();  // After a failed write, HDF5's own exit handler crashes on the file that it could not
                    // close.
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
}

hid_t check(hid_t result) {
  if (result >= 0) return result;
  std::string reason = "unknown reason";
  const auto keep_innermost = [](unsigned depth, const H5E_error2_t* error, void* text) -> herr_t {
    if (depth == 0 && error->desc != nullptr) *static_cast<std::string*>(text) = error->desc;
    return 0;
  };
  H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keep_innermost, &reason);
  // A failed system call is reported at length, with the system's own words in quotes.
  constexpr std::string_view marker = "error message = '";
  if (const auto start = reason.find(marker); start != std::string::npos) {
    reason.erase(0, start + marker.size());
    throw SystemFailure(reason.substr(0, reason.find('\'')));
  }
  throw Failure(reason);
}

Handle lockless_access() {
  Handle properties(H5Pcreate(H5P_FILE_ACCESS));
#if H5_VERSION_GE(1, 12, 1) || (H5_VERS_MINOR == 10 && H5_VERS_RELEASE >= 7)
  check(H5Pset_file_locking(properties, false, true));
#endif
  return properties;
}

Handle timeless(hid_t property_class) {
  Handle properties(H5Pcreate(property_class));
  check(H5Pset_obj_track_times(properties, false));
  return properties;
}

Handle create_dataset(hid_t file, const std::string& name, const std::vector<hsize_t>& shape) {
  const Handle properties = timeless(H5P_DATASET_CREATE);
  check(H5Pset_alloc_time(properties, H5D_ALLOC_TIME_EARLY));
  check(H5Pset_fill_time(properties, H5D_FILL_TIME_NEVER));
  const Handle space(H5Screate_simple(static_cast<int>(shape.size()), shape.data(), nullptr));
  return Handle(H5Dcreate2(file, name.c_str(), H5T_IEEE_F64LE, space, H5P_DEFAULT, properties, H5P_DEFAULT));
}

std::vector<hsize_t> shape_of(hid_t dataset) {
  const Handle space(H5Dget_space(dataset));
  std::vector<hsize_t> shape(check(H5Sget_simple_extent_ndims(space)));
  check(H5Sget_simple_extent_dims(space, shape.data(), nullptr));
  return shape;
}

void write_row(hid_t dataset, int j, std::span<const double> values) {
  const auto [in_memory, in_file] = select_row(dataset, j, values.size());
  check(H5Dwrite(dataset, H5T_NATIVE_DOUBLE, in_memory, in_file, H5P_DEFAULT, values.data()));
}

void read_row(hid_t dataset, int j, std::span<double> values) {
  const auto [in_memory, in_file] = select_row(dataset, j, values.size());
  check(H5Dread(dataset, H5T_NATIVE_DOUBLE, in_memory, in_file, H5P_DEFAULT, values.data()));
}

void write_attribute(hid_t object, const char* name, const std::string& value) {
  const char* text = value.c_str();
  put(object, name, string_type(), static_cast<const void*>(&text));
}

void write_attribute(hid_t object, const char* name, double value) {
  put(object, name, H5T_NATIVE_DOUBLE, &value);
}
void write_attribute(hid_t object, const char* name, std::int64_t value) {
  put(object, name, H5T_NATIVE_INT64, &value);
}

void read_attribute(hid_t object, const char* name, std::string& value) {
  char* text = nullptr;
  get(object, name, string_type(), static_cast<void*>(&text));
  value = text != nullptr ? text : "";
  H5free_memory(text);
}

void read_attribute(hid_t object, const char* name, double& value) {
  get(object, name, H5T_NATIVE_DOUBLE, &value);
}
void read_attribute(hid_t object, const char* name, std::int64_t& value) {
  get(object, name, H5T_NATIVE_INT64, &value);
}

}  // namespace fluxlab::detail::hdf5
