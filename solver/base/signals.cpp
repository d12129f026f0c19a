#include "solver/base/signals.hpp"

namespace fluxlab::detail {

volatile std::sig_atomic_t caught_signal = 0;

SignalCatcher::SignalCatcher() {
  caught_signal = 0;
  struct sigaction action {};
  action.sa_handler = [](int signal) { caught_signal = signal; };
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &saved_interrupt_);
  sigaction(SIGTERM, &action, &saved_terminate_);
}

SignalCatcher::~SignalCatcher() {
  sigaction(SIGINT, &saved_interrupt_, nullptr);
  sigaction(SIGTERM, &saved_terminate_, nullptr);
}

}  // namespace fluxlab::detail
