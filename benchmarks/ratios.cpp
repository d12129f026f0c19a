// A step of one kind over a step of another. The two take turns, so that the machine's pace cancels.
#include <chrono>
#include <fluxlab/extend.hpp>

#include "benchmarks/benchmarks.hpp"
#include "benchmarks/plain_water.hpp"

namespace fluxlab::benchmarks {
namespace {

using Step = std::function<void()>;
using MakeStep = std::function<Step()>;

/// The second of two steps, which finds the caches as a run would.
double seconds_for(const Step& step) {
  step();
  const auto start = std::chrono::steady_clock::now();
  step();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void add_ratio(const std::string& name, const MakeStep& measured, const MakeStep& baseline) {
  add("ratio:" + name, 3, [=, pair = std::make_shared<std::vector<Step>>()](benchmark::State& state) {
    if (pair->empty()) *pair = {measured(), baseline()};
    std::vector<double> ratios;
    for ([[maybe_unused]] auto iteration : state)
      ratios.push_back(seconds_for(pair->front()) / seconds_for(pair->back()));
    std::ranges::sort(ratios);
    state.counters["ratio"] = ratios[ratios.size() / 2];
  });
}

MakeStep steps_of(const std::function<Setup()>& setup, const std::string& scheme = "lcd") {
  return [=]() -> Step {
    const auto simulation = std::make_shared<Simulation>(
        setup(), Settings{.scheme = Scheme(scheme), .sampling = Sampling::centres, .threads = 1});
    return [simulation] { simulation->step(HUGE_VAL); };
  };
}

/// On the periodic unit square.
std::function<Setup()> periodic(const std::string& keys) {
  return [=] {
    return static_cast<Setup>(parse_problem(R"toml(t_end = 1
        cells = [400, 400]
        domain = { x = [0, 1], y = [0, 1] }
        boundary = { left = "periodic", right = "periodic", bottom = "periodic", top = "periodic" }
        )toml" + keys,
                                            "periodic", "the benchmark's problem"));
  };
}

const std::string shear = R"toml([initial]
    rho = "1 + 0.2*sin(2*pi*(x + y))"
    u = "1 + 0.3*sin(2*pi*y)"
    v = "0.5 + 0.3*sin(2*pi*x)"
    )toml";

void add_gases() {
  const MakeStep euler = steps_of(periodic(shear + "p = 1"));
  add_ratio("hancock", steps_of([] { return moving_implosion(400); }, "lcd/mc/characteristic/hancock"),
            steps_of([] { return moving_implosion(400); }));
  add_ratio("cold", steps_of(periodic(shear + "p = 1e-4")), euler);
  add_ratio(
      "source",
      steps_of(periodic(shear + "p = 1\n[source]\nrho_u = 'rho*sin(2*pi*x)'\nenergy = 'rho*u*sin(2*pi*x)'")),
      euler);
  add_ratio("steady",
            steps_of(periodic(shear + "p = 1\n[steady]\nrho = '1 + 0.1*sin(2*pi*y)'\nu = 1\nv = 0\np = 1")),
            euler);
  add_ratio(
      "steady-2d",
      steps_of(periodic(shear + "p = 1\n[steady]\nrho = '1 + 0.1*sin(2*pi*(x - y))'\nu = 1\nv = 1\np = 1")),
      euler);
  const std::string flow = R"toml(
      rho = "1 + 0.2*sin(2*pi*(x + y - t))"
      u = "0.7 + 0.1*sin(2*pi*(x - t))*cos(2*pi*y)"
      v = "0.3 + 0.1*cos(2*pi*(x - y + t))"
      p = "1 + 0.2*cos(2*pi*(x + 2*y - t))")toml";
  for (const auto& [name, scheme] : {std::pair("manufactured", "lcd"), {"manufactured-weno", "lcd/weno-z"}}) {
    add_ratio(name, steps_of(periodic("manufactured = true\n[exact]" + flow), scheme),
              steps_of(periodic("[initial]" + flow), scheme));
  }
  add_ratio("two-gases", steps_of(periodic("equation = 'two-gases'\n" + shear + R"toml(p = 1
      gamma = "1.5 + 0.1*sin(2*pi*(x - y))"
      p_inf = "0.5 + 0.2*cos(2*pi*x)")toml")),
            euler);
}

/// No flux knows it, so it takes the way of a user's equation.
struct CopiedWater : ShallowWater<2> {
  static constexpr std::string_view name = "copied-water";
  using ShallowWater::ShallowWater;
};

std::function<Setup()> waves(const std::string& equation, const std::string& fields) {
  return periodic("equation = '" + equation + "'\n" + fields + R"toml(
      [initial]
      h = "max(0, 1 - bed + 0.05*sin(2*pi*(x + y)))"
      u = "0.05*cos(2*pi*x)"
      v = "0.05*cos(2*pi*x)")toml");
}

void add_water() {
  add_equation<CopiedWater>(registry(),
                            static_cast<const EquationInfo&>(registry().equation("shallow-water")));
  const auto flat = [](const std::string& equation) {
    return [=] {
      Setup setup = waves(equation, "bed = 0")();
      setup.fields = nullptr;
      return setup;
    };
  };
  const auto over_bed = waves("shallow-water", "bed = '0.3*sin(2*pi*x)*cos(2*pi*y)'");
  const auto with_islands = waves("shallow-water", "bed = '1.3*sin(2*pi*x)*cos(2*pi*y)'\nmanning = 0.03");
  add_ratio("bed", steps_of(over_bed, "cu/mc:1.3/primitive/ssprk2"),
            [=]() -> Step { return [water = std::make_shared<PlainWater>(over_bed())] { water->step(); }; });
  add_ratio("shores", steps_of(with_islands), steps_of(flat("shallow-water")));
  add_ratio("copy", steps_of(flat("copied-water")), steps_of(flat("shallow-water")));
}

}  // namespace

void add_ratios() {
  add_gases();
  add_water();
}

}  // namespace fluxlab::benchmarks
