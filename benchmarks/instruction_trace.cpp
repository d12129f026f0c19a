#include "benchmarks/instruction_trace.hpp"

#include <csignal>
#include <stdexcept>

namespace fluxlab::benchmarks {

#if defined(__x86_64__) && defined(__linux__)
namespace {

/// The doubles that an instruction computes, if it is packed arithmetic (Intel SDM, volume 2, chapter 2).
int doubles_computed(const unsigned char* code) {
  struct Decoded {
    int map, prefix, length, opcode;
  } op{};
  if (code[0] == 0x62) {
    op = {code[1] & 7, code[2] & 3, (code[3] >> 5) & 3, code[4]};
  } else if (code[0] == 0xC4) {
    op = {code[1] & 31, code[2] & 3, (code[2] >> 2) & 1, code[3]};
  } else if (code[0] == 0xC5) {
    op = {1, code[1] & 3, (code[1] >> 2) & 1, code[2]};
  } else if (code[0] == 0x66) {
    const unsigned char* rest = code + ((code[1] & 0xF0) == 0x40 ? 2 : 1);
    if (rest[0] == 0x0F) op = {1, 1, 0, rest[1]};
  }
  const bool plain = op.map == 1 && (op.opcode == 0x51 || op.opcode == 0x58 || op.opcode == 0x59 ||
                                     (op.opcode >= 0x5C && op.opcode <= 0x5F));
  const bool fused = op.map == 2 && op.opcode >= 0x98 && op.opcode <= 0xBE && (op.opcode & 9) == 8;
  return op.prefix == 1 && (plain || fused) ? 2 << op.length : 0;
}

volatile std::sig_atomic_t counting = 0;
volatile std::sig_atomic_t operations = 0;

void on_trap(int /*signal*/, siginfo_t* /*info*/, void* context) {
  constexpr greg_t trap_flag = 0x100;
  auto& registers = static_cast<ucontext_t*>(context)->uc_mcontext.gregs;
  registers[REG_EFL] = counting != 0 ? registers[REG_EFL] | trap_flag : registers[REG_EFL] & ~trap_flag;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the register holds the next instruction's address
  operations = operations + doubles_computed(reinterpret_cast<const unsigned char*>(registers[REG_RIP]));
}

}  // namespace

void start_trace() {
  struct sigaction action {};
  action.sa_sigaction = on_trap;
  action.sa_flags = SA_SIGINFO;
  sigaction(SIGTRAP, &action, nullptr);
  operations = 0;
  counting = 1;
  std::raise(SIGTRAP);
}

std::int64_t stop_trace() {
  counting = 0;
  return operations;
}
#else
void start_trace() { throw std::logic_error("instructions are traced only on x86-64 Linux"); }
std::int64_t stop_trace() { return 0; }
#endif

}  // namespace fluxlab::benchmarks
