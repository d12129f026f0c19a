#include "verification/measures/flow_measures.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <unsupported/Eigen/FFT>

namespace fluxlab::verification {
namespace {

/// Anticlockwise from the lower left.
using Square = std::array<Unknowns, 4>;

/// The sum of f over the squares whose corners are four neighbouring centres of fluid cells.
double sum_over_squares(const Solution& flow, std::array<bool, 2> periodic,
                        const std::function<double(const Square&)>& f) {
  const Cells cells = flow.mesh.cells();
  double sum = 0;
  Row south = flow.row(0);
  for (int j = 1; j < cells.y + (periodic[1] ? 1 : 0); ++j) {
    Row north = flow.row(j % cells.y);
    for (int i = 1; i < cells.x + (periodic[0] ? 1 : 0); ++i) {
      const Square square = {south[i - 1], south[i % cells.x], north[i % cells.x], north[i - 1]};
      if (std::ranges::none_of(square, [](const Unknowns& cell) { return is_solid(cell); })) sum += f(square);
    }
    south = std::move(north);
  }
  return sum;
}

/// Positive in the gas of high entropy.
double level(const Unknowns& cell, const Interface& interface) {
  return std::log(cell[3] / interface.entropy) - interface.gamma * std::log(cell[0]);
}

}  // namespace

double enstrophy(const Solution& flow, std::array<bool, 2> periodic) {
  const Mesh& mesh = flow.mesh;
  return mesh.cell_volume() * sum_over_squares(flow, periodic, [&](const Square& s) {
           const double vorticity = (s[1][2] + s[2][2] - s[0][2] - s[3][2]) / (2 * mesh.x.spacing()) -
                                    (s[2][1] + s[3][1] - s[0][1] - s[1][1]) / (2 * mesh.y.spacing());
           return vorticity * vorticity / 2;
         });
}

double contact_length(const Solution& flow, const Interface& interface, std::array<bool, 2> periodic) {
  const double dx = flow.mesh.x.spacing();
  const double dy = flow.mesh.y.spacing();
  const std::array<std::complex<double>, 4> corners = {{{0, 0}, {dx, 0}, {dx, dy}, {0, dy}}};
  const auto levels = [&](int j) {
    Row row = flow.row(j);
    for (Unknowns& cell : row) cell = {level(cell, interface)};
    return row;
  };
  return sum_over_squares({flow.mesh, levels}, periodic, [&](const Square& s) {
    std::vector<std::complex<double>> crossings;
    for (int edge = 0; edge < 4; ++edge) {
      const int next = (edge + 1) % 4;
      const double a = s[edge][0];
      const double b = s[next][0];
      if ((a > 0) != (b > 0))
        crossings.push_back(corners[edge] + a / (a - b) * (corners[next] - corners[edge]));
    }
    const auto length = [&](int a, int b) { return std::abs(crossings[a] - crossings[b]); };
    if (crossings.size() == 4)
      return std::min(length(0, 1) + length(2, 3), length(1, 2) + length(3, 0));  // a saddle
    return crossings.empty() ? 0 : length(0, 1);
  });
}

double mixing_width(const Solution& flow, const Interface& interface, Across across) {
  const Mesh& mesh = flow.mesh;
  const double bin = across == Across::y ? mesh.y.spacing() : std::max(mesh.x.spacing(), mesh.y.spacing());
  std::vector<std::pair<double, double>> high_and_all;
  for (int j = 0; j < mesh.y.cells; ++j) {
    const Row row = flow.row(j);
    for (int i = 0; i < mesh.x.cells; ++i) {
      const auto k = static_cast<std::size_t>(
          across == Across::y ? j : std::hypot(mesh.x.centre(i), mesh.y.centre(j)) / bin);
      if (k >= high_and_all.size()) high_and_all.resize(k + 1);
      high_and_all[k].first += level(row[i], interface) > 0 ? 1 : 0;
      high_and_all[k].second += 1;
    }
  }
  double width = 0;
  for (const auto& [high, all] : high_and_all) {
    if (all > 0) width += 4 * (high / all) * (1 - high / all) * bin;
  }
  return width;
}

double jet_reach(const Solution& flow, const Interface& interface, double half_width) {
  double reach = 0;
  for (int j = 0; j < flow.mesh.y.cells; ++j) {
    const Row row = flow.row(j);
    const double y = flow.mesh.y.centre(j);
    for (int i = 0; i < flow.mesh.x.cells; ++i) {
      const double x = flow.mesh.x.centre(i);
      if (std::abs(x - y) <= half_width * std::numbers::sqrt2 && level(row[i], interface) > 0)
        reach = std::max(reach, (x + y) / 2);
    }
  }
  return reach;
}

Spectrum kinetic_energy_spectrum(const Solution& flow, bool periodic) {
  const int copies = periodic ? 1 : 2;
  const int n = flow.mesh.x.cells * copies;
  Spectrum spectrum{{}, std::vector<double>(n / 2 + 1)};
  for (int k = 0; k <= n / 2; ++k) spectrum.wavenumber.push_back(static_cast<double>(k) / copies);
  Eigen::FFT<double> fft;
  for (int j = 0; j < flow.mesh.y.cells; ++j) {
    const Row row = flow.row(j);
    for (const int velocity : {1, 2}) {
      std::vector<std::complex<double>> values(n);
      for (int i = 0; i < n; ++i) values[i] = row[i < flow.mesh.x.cells ? i : n - 1 - i][velocity];
      std::vector<std::complex<double>> modes = values;
      if (n > 1) fft.fwd(modes, values);
      for (int k = 0; k < n; ++k)
        spectrum.energy[std::min(k, n - k)] += std::norm(modes[k]) / n / n / 2 / flow.mesh.y.cells;
    }
  }
  return spectrum;
}

}  // namespace fluxlab::verification
