// Counts the arithmetic that a step really executes, by having the CPU trap after every instruction.
// Virtual machines seldom offer hardware counters.
#include <cmath>
#include <csignal>

#include "benchmarks/benchmarks.hpp"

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

/// In the cells from `corner` on, with the flow around them as their ghosts.
double operations_in_a_step(const Setup& flow, const Scheme& scheme, Cells corner, Cells cells) {
  Setup patch = flow;
  const auto part_of = [](const Axis& axis, int first, int count) {
    return Axis{axis.lower + first * axis.spacing(), axis.lower + (first + count) * axis.spacing(), count};
  };
  patch.mesh.x = part_of(flow.mesh.x, corner.x, cells.x);
  patch.mesh.y = part_of(flow.mesh.y, corner.y, cells.y);
  patch.sides.fill({{.kind = BoundaryCondition::Kind::state, .state = flow.initial}});
  Simulation simulation(patch, {.scheme = scheme, .threads = 1});
  // So short that the cells keep in step with their ghosts.
  const double dt = 1e-9 * simulation.time_step();
  simulation.step(dt);

  struct sigaction action {};
  action.sa_sigaction = on_trap;
  action.sa_flags = SA_SIGINFO;
  sigaction(SIGTRAP, &action, nullptr);
  operations = 0;
  counting = 1;
  std::raise(SIGTRAP);
  simulation.step(2 * dt);
  counting = 0;
  return operations;
}

}  // namespace

std::optional<double> operations_per_cell_step(const Setup& flow, const Scheme& scheme) {
  // Formulas take short cuts in smooth flow, so patches are spread evenly over it, on a Fibonacci lattice.
  constexpr int patches = 21;
  constexpr int stride = 13;
  constexpr int widest = 16;
  double sum = 0;
  for (int k = 0; k < patches; ++k) {
    const auto place = [&](const Axis& axis, int index) {
      return detail::max_radius +
             (axis.cells - widest - 2 * detail::max_radius) * (2 * index + 1) / (2 * patches);
    };
    const Cells corner = {place(flow.mesh.x, k), place(flow.mesh.y, k * stride % patches)};
    // The mixed difference leaves out what rows, columns and the step itself cost.
    const auto count = [&](int x, int y) { return operations_in_a_step(flow, scheme, corner, {x, y}); };
    sum += (count(widest, 2) - count(8, 2) - count(widest, 1) + count(8, 1)) / 8;
  }
  return sum / patches;
}
#else
std::optional<double> operations_per_cell_step(const Setup& /*flow*/, const Scheme& /*scheme*/) {
  return std::nullopt;
}
#endif

}  // namespace fluxlab::benchmarks
