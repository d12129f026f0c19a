// NumPy's arrays, through Python's buffer protocol. pybind11's own arrays would tie the module to NumPy 1
// where pybind11 is older than 2.12, as Debian 12's is.
#pragma once

#include <pybind11/pybind11.h>

namespace fluxlab::python {

/// A C-ordered array of float64.
class Doubles {
 public:
  static Doubles empty(const pybind11::tuple& shape) {
    static const pybind11::handle make = from_numpy("empty");
    return Doubles(make(shape));
  }

  /// Throws pybind11::error_already_set if NumPy cannot convert it.
  static Doubles of(const pybind11::handle& values) {
    static const pybind11::handle convert = from_numpy("ascontiguousarray");
    static const pybind11::handle type = from_numpy("float64");
    return Doubles(convert(values, type));
  }

  [[nodiscard]] const pybind11::buffer& object() const { return array_; }
  [[nodiscard]] const std::vector<pybind11::ssize_t>& shape() const { return view_.shape; }
  [[nodiscard]] double* data() const { return static_cast<double*>(view_.ptr); }

 private:
  explicit Doubles(pybind11::buffer array) : array_(std::move(array)), view_(array_.request()) {}

  /// Never released, since a static would outlive the interpreter.
  static pybind11::handle from_numpy(const char* name) {
    return pybind11::object(pybind11::module_::import("numpy").attr(name)).release();
  }

  pybind11::buffer array_;
  pybind11::buffer_info view_;
};

}  // namespace fluxlab::python
