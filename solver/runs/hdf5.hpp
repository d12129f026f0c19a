// The few HDF5 calls that snapshots need, with ownership and exceptions.
#pragma once

#include <hdf5.h>

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace fluxlab::detail::hdf5 {

/// The message is HDF5's innermost reason.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A system call failed, which says nothing of the file's content.
struct SystemFailure : Failure {
  using Failure::Failure;
};

/// Call before any other HDF5 function.
void start();
/// Throws Failure at a negative result.
hid_t check(hid_t result);

class Handle {
 public:
  explicit Handle(hid_t id) : id_(check(id)) {}
  Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, -1)) {}
  Handle& operator=(Handle&&) = delete;
  ~Handle() {
    if (id_ >= 0) H5Idec_ref(id_);
  }

  /// For a file, closing is where writing can still fail.
  void close() { check(H5Idec_ref(std::exchange(id_, -1))); }
  operator hid_t() const { return id_; }

 private:
  hid_t id_;
};

/// Properties for opening a file without locking it. Many cluster file systems have no locks, and a file that
/// is written under a temporary name needs none.
Handle lockless_access();
/// Properties for creating an object of this class without time stamps, so that like runs give like bytes.
Handle timeless(hid_t property_class);
Handle create_dataset(hid_t file, const std::string& name, const std::vector<hsize_t>& shape);
std::vector<hsize_t> shape_of(hid_t dataset);
/// Row j of a 2-D dataset, or the whole of a 1-D one.
void write_row(hid_t dataset, int j, std::span<const double> values);
void read_row(hid_t dataset, int j, std::span<double> values);

void write_attribute(hid_t object, const char* name, const std::string& value);
void write_attribute(hid_t object, const char* name, double value);
void write_attribute(hid_t object, const char* name, std::int64_t value);
void read_attribute(hid_t object, const char* name, std::string& value);
void read_attribute(hid_t object, const char* name, double& value);
void read_attribute(hid_t object, const char* name, std::int64_t& value);

}  // namespace fluxlab::detail::hdf5
