// Whole time steps: by scheme, mesh and thread count, and in the plain form.
#include <chrono>
#include <cmath>
#include <set>

#include "benchmarks/benchmarks.hpp"
#include "solver/parallel/threads.hpp"
#include "solver/problems/problem.hpp"
#include "verification/checks/check.hpp"
#include "verification/measures/plain_form.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::benchmarks {

using verification::Solution;

Setup moving_implosion(int cells) {
  Problem problem = load_problem("implosion");
  static const Solution coarse = verification::run_to_end(problem, {.cells = {{128, 128}}, .t_end = 0.5});
  const Solution fine = as_primitive(projected(coarse, {cells, cells}, {}), problem.equation);
  problem.mesh = fine.mesh;
  problem.initial = [fine, row = verification::Row(), current = -1](double x, double y,
                                                                    double /*t*/) mutable {
    const int j = static_cast<int>(y / fine.mesh.y.spacing());
    if (j != current) row = fine.row(current = j);
    return row[static_cast<std::size_t>(x / fine.mesh.x.spacing())];
  };
  return static_cast<Setup>(problem);
}

namespace {

/// Counting the operations of a step takes ten seconds or more.
const std::set<std::string> counted_schemes = {"cu", "lcd", "lcd/aweno-z", "lcd/mc/characteristic/hancock"};

int steps_for(const Mesh& mesh) { return static_cast<int>(1 + 400'000 / mesh.cell_count()); }

void time_steps(benchmark::State& state, Simulation& simulation) {
  // Fills the caches, if the mesh fits. A core that has been idle also takes a while to reach its pace.
  const auto warm =
      std::chrono::steady_clock::now() + std::chrono::milliseconds(simulation.threads() > 1 ? 100 : 10);
  while (simulation.mesh().cell_count() < 2'000'000 && std::chrono::steady_clock::now() < warm)
    simulation.step(HUGE_VAL);
  for ([[maybe_unused]] auto iteration : state) simulation.step(HUGE_VAL);
  report_rate(state, static_cast<double>(simulation.mesh().cell_count()));
}

void add_step(const std::string& scheme_name, int dimensions, int cells, int threads) {
  const Mesh mesh = Mesh{.dimensions = dimensions}.with_cells({cells, dimensions == 2 ? cells : 1});
  const Settings settings{.scheme = Scheme(scheme_name), .cells = mesh.cells(), .threads = threads};
  if (!settings.scheme.flux().supports(Equation::euler(dimensions))) return;
  struct Kept {
    std::optional<Simulation> simulation;
    std::optional<double> operations;
  };
  add("step:" + scheme_name + ":" + mesh.label() + ":" + std::to_string(threads), steps_for(mesh),
      [=, kept = std::make_shared<Kept>()](benchmark::State& state) {
        const auto setup = [&] {
          return dimensions == 2 ? moving_implosion(cells) : static_cast<Setup>(load_problem("density-wave"));
        };
        const bool is_first = !kept->simulation;
        time_steps(state, is_first ? kept->simulation.emplace(setup(), settings) : *kept->simulation);
        if (is_first && dimensions == 2 && cells == 400 && threads == 1 &&
            counted_schemes.contains(scheme_name))
          kept->operations = operations_per_cell_step(*kept->simulation, setup(), settings);
        if (kept->operations) state.counters["operations"] = *kept->operations;
      });
}

void add_plain(const std::string& name, verification::PlainFlux flux) {
  add("plain:" + name, 1, [=](benchmark::State& state) {
    static const Setup setup = moving_implosion(200);
    const auto cells =
        all_rows(verification::sampled(setup.equation, setup.initial, setup.mesh, 0, Sampling::centres));
    for ([[maybe_unused]] auto iteration : state)
      benchmark::DoNotOptimize(plain_step(setup, flux, cells, 1e-4));
    report_rate(state, static_cast<double>(setup.mesh.cell_count()));
  });
}

}  // namespace

void add_steps() {
  for (const int threads : std::set{1, 2, detail::available_threads(0)}) {
    for (const int cells : {32, 64, 128, 400, 1024, 2048}) add_step("lcd", 2, cells, threads);
    for (const int cells : {200, 1000, 4096, 20'000, 100'000}) add_step("lcd", 1, cells, threads);
  }
  for (const Flux& flux : registry().fluxes()) {
    if (flux.name != "lcd") add_step(flux.name, 2, 400, 1);
  }
  for (const Reconstruction& reconstruction : registry().reconstructions()) {
    if (reconstruction.name != "mc")
      add_step(Scheme().with(Scheme::Part::reconstruction, reconstruction.name).name(), 2, 400, 1);
  }
  for (const Switch& entry : registry().switches()) add_step("lcd+" + entry.name, 2, 400, 1);
  add_step("lcd/mc/characteristic/hancock", 2, 400, 1);
  add_step("lcd/aweno-z/primitive", 2, 400, 1);
  add("start:lcd:400x400:1", 3, [](benchmark::State& state) {
    Simulation simulation(load_problem("implosion"), {.cells = {{400, 400}}, .threads = 1});
    time_steps(state, simulation);
  });
  add_plain("cu", verification::PlainFlux::cu);
  add_plain("lcd", verification::PlainFlux::lcd);
}

}  // namespace fluxlab::benchmarks
