// A simulation driven from C++: the pressure between the waves of Sod's problem.
#include <cstdio>
#include <fluxlab/fluxlab.hpp>

int main() {
  fluxlab::Simulation simulation(fluxlab::load_problem("sod"),
                                 {.scheme = fluxlab::Scheme("hllc/aweno-z"), .cells = {{400}}});
  simulation.run();
  std::printf("p* = %.4f\n", simulation.primitive(240)[2]);
}
