#pragma once

#include <stdexcept>

namespace fluxlab {

/// The request was wrong. The message names the cause; the program exits with status 2.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The request was sound, but could not be carried out. The program exits with status 1.
struct RunError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The scheme left the admissible states. Studies record this and go on.
struct Breakdown : RunError {
  using RunError::RunError;
};

}  // namespace fluxlab
