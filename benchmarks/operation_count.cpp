// The arithmetic in a step, from a sample of the step itself. Formulas take short cuts in smooth flow, so no
// other flow will do. The calls of the flux's kernel cut a step into stretches, and some of these are traced.
#include <cmath>
#include <map>
#include <numbers>
#include <utility>

#include "benchmarks/benchmarks.hpp"
#include "benchmarks/instruction_trace.hpp"
#include "verification/measures/continued.hpp"

namespace fluxlab::benchmarks {
namespace {

/// The stretches that start at one place in a row of faces. They do the same work, but for the short cuts.
struct Stretches {
  int in_a_step = 0;
  int begun = 0;
  int traced = 0;
  double operations = 0;
};

class Sampler {
 public:
  /// The first step only counts the stretches.
  double operations_in_second_step(Simulation& simulation) {
    simulation.step(HUGE_VAL);
    for (auto& [place, kind] : kinds_) kind.in_a_step = std::exchange(kind.begun, 0);
    simulation.step(HUGE_VAL);
    end_stretch();
    double sum = 0;
    for (const auto& [place, kind] : kinds_) sum += kind.operations / kind.traced * kind.in_a_step;
    return sum;
  }

  void begin_stretch(const detail::FaceRun& run) {
    end_stretch();
    const auto found = kinds_.try_emplace({run.coefficients->direction, run.first}).first;
    Stretches& kind = found->second;
    // Each kind has rows of its own, so that the sample lies evenly over the flow, and over the stages.
    const auto index = static_cast<double>(std::distance(kinds_.begin(), found));
    const double shift = std::fmod((index + 1) * std::numbers::phi, 1);
    const bool is_due = ++kind.begun > (kind.traced + shift) * kind.in_a_step / traced_of_a_kind;
    if (kind.in_a_step == 0 || !is_due) return;
    tracing_ = &kind;
    start_trace();
  }

 private:
  /// With a number of stages that this divides, each stage would meet the same rows. No timed scheme has one.
  static constexpr int traced_of_a_kind = 5;

  void end_stretch() {
    if (tracing_ == nullptr) return;
    tracing_->operations += static_cast<double>(stop_trace());
    ++tracing_->traced;
    tracing_ = nullptr;
  }

  std::map<std::pair<int, int>, Stretches> kinds_;
  Stretches* tracing_ = nullptr;
};

// A kernel is a plain function, and so carries no state.
Sampler sampler;
detail::FaceKernel own_kernel = nullptr;

void sampled_kernel(const detail::FaceRun& run) {
  sampler.begin_stretch(run);
  own_kernel(run);
}

Scheme with_sampled_flux(const Scheme& scheme, const Equation& equation) {
  const std::string prefix = "sampled-" + std::to_string(registry().fluxes().size()) + "-";
  Flux flux = scheme.flux();
  flux.name.insert(0, prefix);
  own_kernel = scheme.flux_kernel(equation).formula;
  flux.compiled = {{equation.model->key, sampled_kernel}};
  registry().add(std::move(flux));
  return Scheme(prefix + scheme.name());
}

}  // namespace

std::optional<double> operations_per_cell_step(const Simulation& timed, const Setup& setup,
                                               Settings settings) {
  if (!can_trace) return std::nullopt;
  sampler = {};
  settings.scheme = with_sampled_flux(settings.scheme, setup.equation);
  settings.threads = 1;
  Simulation twin = verification::continued(timed, setup, settings);
  return sampler.operations_in_second_step(twin) / static_cast<double>(twin.mesh().cell_count());
}

}  // namespace fluxlab::benchmarks
