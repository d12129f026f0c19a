// Calls from the solver into a user's Python function.
#pragma once

#include <functional>

#include "studies/python/binding/doubles.hpp"

namespace fluxlab::python {

/// Does `call` with the interpreter's lock, and with the arithmetic that Python has elsewhere. The solver
/// would report an exception as a mere message, so the first one is kept, and a RunError stops the run.
void call_python(const std::function<void()>& call);

/// Throws ValueError unless `result` has this shape. `demand` says what the function must return.
Doubles as_result(const pybind11::object& result, const std::vector<pybind11::ssize_t>& shape,
                  const std::function<std::string()>& demand);

/// What the calls have met. Only one may live at a time, and it is made and destroyed with the interpreter's
/// lock.
class Calls {
 public:
  Calls() = default;
  Calls(const Calls&) = delete;
  Calls& operator=(const Calls&) = delete;
  ~Calls();

  /// The first exception that a function raised, as it was.
  static void rethrow_failure();
  /// How often a function has returned NaN or infinity, which the positivity guard would cover up.
  static inline std::int64_t lost_values = 0;
};

}  // namespace fluxlab::python
