#pragma once

#include <csignal>

namespace fluxlab::detail {

/// The signal that came while the latest SignalCatcher lived, or 0.
extern volatile std::sig_atomic_t caught_signal;

/// While this lives, SIGINT and SIGTERM are noted instead of ending the process.
class SignalCatcher {
 public:
  SignalCatcher();
  SignalCatcher(const SignalCatcher&) = delete;
  SignalCatcher& operator=(const SignalCatcher&) = delete;
  ~SignalCatcher();

 private:
  struct sigaction saved_interrupt_ {};
  struct sigaction saved_terminate_ {};
};

}  // namespace fluxlab::detail
