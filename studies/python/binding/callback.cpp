#include "studies/python/binding/callback.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cfenv>

#include "solver/base/errors.hpp"

namespace fluxlab::python {
namespace {

std::exception_ptr failure;

}  // namespace

void call_python(const std::function<void()>& call) {
  // The sweep flushes numbers below 2.3e-308 to zero.
  std::fenv_t of_sweep;
  std::fegetenv(&of_sweep);
  std::fesetenv(FE_DFL_ENV);
  const pybind11::gil_scoped_acquire lock;
  try {
    if (!failure) call();
  } catch (...) {
    failure = std::current_exception();
  }
  std::fesetenv(&of_sweep);
  if (failure) throw RunError("a function in Python raised an exception");
}

Doubles as_result(const pybind11::object& result, const std::vector<pybind11::ssize_t>& shape,
                  const std::function<std::string()>& demand) {
  std::string found = "None";
  try {
    if (!result.is_none()) {
      Doubles values = Doubles::of(result);
      if (values.shape() == shape) return values;
      found = fmt::format("the shape ({})", fmt::join(values.shape(), ", "));
    }
  } catch (const pybind11::error_already_set& error) {
    if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_TypeError)) throw;
    found = "rows that are not numbers of one length";
  }
  throw pybind11::value_error(fmt::format("{}. It returned {}", demand(), found));
}

Calls::~Calls() {
  failure = nullptr;
  lost_values = 0;
}

void Calls::rethrow_failure() {
  if (failure) std::rethrow_exception(failure);
}

}  // namespace fluxlab::python
