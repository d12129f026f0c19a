#include "studies/python/binding/numpy_reconstruction.hpp"

#include <fmt/format.h>

#include "solver/kernels/reconstruction_kernel.hpp"
#include "studies/python/binding/callback.hpp"

namespace fluxlab::python {
namespace {

namespace py = pybind11;

constexpr int most_reconstructions = 8;

/// As for a flux, a stage finds its function by a number that is compiled into it.
struct Slot {
  Reconstruction* entry = nullptr;
  py::handle function;
  detail::FormulaStages relay;
};
std::array<Slot, most_reconstructions> slots;

/// A stage runs twice: first to note each stencil's jumps, and then to hand out Python's offsets in that
/// order.
thread_local std::vector<double> noted_jumps;
thread_local const double* next_offset = nullptr;

template <int cells>
struct Relay {
  static constexpr int radius = cells;

  double operator()(const Vec<double, 2 * radius - 2>& jumps) const {
    if (next_offset != nullptr) return *next_offset++;
    for (int k = 0; k < 2 * radius - 2; ++k) noted_jumps.push_back(jumps[k]);
    return 0;
  }
};

Reconstruction relay_of(int radius) {
  Registry own;
  add_reconstruction<Relay<2>>(own, {.name = "two"});
  add_reconstruction<Relay<3>>(own, {.name = "three"});
  add_reconstruction<Relay<4>>(own, {.name = "four"});
  return own.reconstructions().at(radius - 2);
}

void run_stage(const Slot& slot, const std::function<void()>& stage) {
  call_python([&] {
    noted_jumps.clear();
    next_offset = nullptr;
    stage();
    const py::ssize_t rows = 2 * slot.entry->radius - 2;
    const py::ssize_t count = std::ssize(noted_jumps) / rows;
    const Doubles jumps = Doubles::empty(py::make_tuple(rows, count));
    for (py::ssize_t k = 0; k < rows * count; ++k) jumps.data()[k % rows * count + k / rows] = noted_jumps[k];
    const Doubles offsets = as_result(slot.function(jumps.object()), {count}, [&] {
      return fmt::format(
          "the reconstruction {} must return an array of shape ({},), like one row of its jumps",
          slot.entry->name, count);
    });
    const auto is_finite = [](double value) { return std::isfinite(value); };
    for (py::ssize_t i = 0; i < count; ++i) {
      if (!is_finite(offsets.data()[i]) &&
          std::ranges::all_of(std::span(noted_jumps).subspan(i * rows, rows), is_finite))
        ++Calls::lost_values;
    }
    next_offset = offsets.data();
    stage();
  });
}

template <int slot>
detail::FormulaStages stages_of_slot() {
  return {[](const auto&... arguments) {
            run_stage(slots[slot], [&] { slots[slot].relay.of_waves(arguments...); });
          },
          [](const auto&... arguments) {
            run_stage(slots[slot], [&] { slots[slot].relay.of_cells(arguments...); });
          }};
}

template <int... slot>
detail::FormulaStages stages_of(int wanted, std::integer_sequence<int, slot...> /*slots*/) {
  return std::array{stages_of_slot<slot>()...}[wanted];
}

/// The registry never gives an entry up.
Reconstruction idle_reconstruction(int slot) {
  Reconstruction idle = registry().reconstruction("constant");
  idle.name = fmt::format("numpy-{}", slot);
  return idle;
}

}  // namespace

NumpyReconstructions::NumpyReconstructions(const std::vector<NumpyReconstruction>& reconstructions) {
  if (reconstructions.size() > most_reconstructions)
    throw py::value_error(
        fmt::format("one call takes at most {} reconstructions in NumPy", most_reconstructions));
  for (int k = 0; k < std::ssize(reconstructions); ++k) {
    Slot& slot = slots[k];
    if (slot.entry == nullptr) {
      registry().add(idle_reconstruction(k));
      slot.entry = const_cast<Reconstruction*>(&registry().reconstructions().back());
    }
    *slot.entry = relay_of(reconstructions[k].radius);
    static_cast<ReconstructionInfo&>(*slot.entry) = reconstructions[k].info;
    slot.relay = std::exchange(slot.entry->stages,
                               stages_of(k, std::make_integer_sequence<int, most_reconstructions>()));
    slot.entry->lane_by_lane = false;  // That would draw advice on C++.
    slot.function = reconstructions[k].function;
  }
}

NumpyReconstructions::~NumpyReconstructions() {
  for (int k = 0; k < most_reconstructions; ++k) {
    if (slots[k].entry != nullptr) *slots[k].entry = idle_reconstruction(k);
  }
}

bool is_compiled_reconstruction(const std::string& name) {
  return std::ranges::count(registry().reconstructions(), name, &Reconstruction::name) > 0;
}

}  // namespace fluxlab::python
