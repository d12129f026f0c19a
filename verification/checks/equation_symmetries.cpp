#include "verification/checks/equation_symmetries.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <Eigen/LU>

#include "verification/checks/memo.hpp"

namespace fluxlab::verification {
namespace {

using Kind = Symmetry::Kind;
using Symmetries = std::vector<Symmetry>;

Unknowns flux_at(const Equation& equation, const Unknowns& state) {
  return equation.flux(equation.to_conserved(state), 0);
}

/// Keeps the guess if it changes the conserved variables, the flux and any product by one affine map.
bool confirm(Symmetries& found, const Equation& equation, Symmetry guess) {
  const Unknowns origin = generic_state(equation);
  const Unknowns mapped = guess.image.to_conserved(guess.there(origin));
  for (int c = 0; c < equation.size(); ++c) {
    Unknowns nudged = mapped;
    nudged[c] *= 1 + 0x1p-5;
    const Unknowns moved = equation.to_conserved(guess.back(guess.image.to_primitive(nudged)));
    guess.columns[c] = plus({}, 1 / (nudged[c] - mapped[c]), plus(moved, -1, equation.to_conserved(origin)));
  }
  guess.flux_offset =
      plus(flux_at(equation, origin), -1, guess.flux_back(flux_at(guess.image, guess.there(origin))));
  for (int choice = 1; choice <= 4; ++choice) {
    const Unknowns state = generic_state(equation, choice);
    const Unknowns flux = flux_at(equation, state);
    const Unknowns gap = plus(guess.flux_back(flux_at(guess.image, guess.there(state))), -1, flux);
    const Unknowns product =
        guess.flux_back(product_of(guess.image, {guess.there(origin), guess.there(state)}));
    const Unknowns product_gap =
        plus(plus(product, -1, guess.flux_offset), -1, product_of(equation, {origin, state}));
    if (std::max(largest_magnitude(gap), largest_magnitude(product_gap)) >
        1e-11 * std::max(1.0, largest_magnitude(flux)))
      return false;
  }
  found.push_back(std::move(guess));
  return true;
}

/// Neither positive nor the velocity along x.
std::vector<int> free_variables(const Equation& equation) {
  std::vector<int> free;
  for (int c = 2; c < equation.size() && equation.has_density(); ++c) {
    if (equation.roles[c] != Variable::positive) free.push_back(c);
  }
  return free;
}

Symmetry slide(const Equation& equation, int c) {
  Unknowns shift;
  shift[c] = 2;
  return {Kind::sliding, fmt::format("a frame with {} less by 2", equation.primitive_names[c]), equation,
          [shift](const Unknowns& W) { return plus(W, -1, shift); },
          [shift](const Unknowns& W) { return plus(W, 1, shift); }};
}

Symmetry scaling(Kind kind, std::string name, const Equation& image, const Unknowns& factors, double speed) {
  Unknowns inverse;
  for (int c = 0; c < image.size(); ++c) inverse[c] = 1 / factors[c];
  return {kind,
          std::move(name),
          image,
          [factors](const Unknowns& W) { return times(factors, W); },
          [inverse](const Unknowns& W) { return times(inverse, W); },
          speed};
}

/// Each set of free variables and of unbounded constants, negated.
void add_reflections(Symmetries& found, const Equation& equation) {
  std::vector<std::string> names;
  for (const int c : free_variables(equation)) names.push_back(equation.primitive_names[c]);
  for (const Constant& constant : equation.family->constants) {
    if (!std::isfinite(constant.above) && equation.has_density()) names.push_back(constant.name);
  }
  const std::size_t enough = found.size() + 8;
  for (unsigned set = 1; set < 1U << std::min<std::size_t>(names.size(), 10) && found.size() < enough;
       ++set) {
    std::vector<std::string> negated;
    for (std::size_t k = 0; k < names.size(); ++k) {
      if ((set >> k & 1U) != 0) negated.push_back(names[k]);
    }
    const auto sign = [&](const std::string& name) { return std::ranges::count(negated, name) > 0 ? -1 : 1; };
    Unknowns signs;
    for (int c = 0; c < equation.size(); ++c) signs[c] = sign(equation.primitive_names[c]);
    const auto image = with_constants(
        equation, [&](const Constant& constant, double value) { return sign(constant.name) * value; });
    if (!image) continue;
    confirm(found, equation,
            scaling(Kind::reflection, fmt::format("the same with {} negated", fmt::join(negated, ", ")),
                    *image, signs, 1));
  }
}

using Plane = std::array<int, 2>;

Symmetry turn(const Equation& equation, const std::vector<Plane>& planes, Kind kind) {
  const double cosine = kind == Kind::rotation ? 0.6 : 0;
  const auto by = [=](double sine) {
    return [=](Unknowns W) {
      for (const auto [a, b] : planes)
        std::tie(W[a], W[b]) = std::pair(cosine * W[a] - sine * W[b], sine * W[a] + cosine * W[b]);
      return W;
    };
  };
  std::vector<std::string> names;
  names.reserve(planes.size());
  for (const auto [a, b] : planes)
    names.push_back(fmt::format("({}, {})", equation.primitive_names[a], equation.primitive_names[b]));
  const double sine = kind == Kind::rotation ? 0.8 : 1;
  return {kind, fmt::format("the same with {} turned by {}°", fmt::join(names, " and "), sine == 1 ? 90 : 53),
          equation, by(sine), by(-sine)};
}

/// Of one pair of free variables, or of two together, as a velocity and a magnetic field turn.
void add_rotations(Symmetries& found, const Equation& equation) {
  std::vector<Plane> planes;
  for (const int a : free_variables(equation)) {
    for (const int b : free_variables(equation)) {
      if (a < b) planes.push_back({a, b});
    }
  }
  for (const Plane& first : planes) {
    for (const Plane& second : planes) {
      const bool apart = first[0] < second[0] && first[1] != second[0] && first[1] != second[1];
      if (!apart && first != second) continue;
      const auto turning = apart ? std::vector{first, second} : std::vector{first};
      if (!confirm(found, equation, turn(equation, turning, Kind::rotation))) continue;
      confirm(found, equation, turn(equation, turning, Kind::quarter_turn));
      return;
    }
  }
}

/// The state and the constants in other units. Entry k of `factors` is for variable k, then for each
/// constant.
std::pair<std::optional<Equation>, Unknowns> in_units(const Equation& equation,
                                                      const Eigen::VectorXd& factors) {
  Unknowns of_variables;
  for (int c = 0; c < equation.size(); ++c) of_variables[c] = factors[c];
  const Constant* first = equation.family->constants.data();
  return {with_constants(equation,
                         [&](const Constant& constant, double value) {
                           return value * factors[equation.size() + (&constant - first)];
                         }),
          of_variables};
}

/// Dimensional analysis. Each column holds powers of one unit: for the variables and the constants, for the
/// conserved variables, and last for a speed. They solve Euler's relation for homogeneous functions, for U
/// and F.
Eigen::MatrixXd find_dimensions(const Equation& equation) {
  const Eigen::Index size = equation.size();
  const Eigen::Index inputs = size + std::ssize(equation.family->constants);
  const Eigen::Index samples = inputs + 2;
  Eigen::MatrixXd relations = Eigen::MatrixXd::Zero(2 * size * samples, inputs + size + 1);
  for (int sample = 0; sample < samples; ++sample) {
    const Unknowns state = generic_state(equation, sample);
    const auto conserved_and_flux = [&](Eigen::Index input, double factor) {
      Eigen::VectorXd factors = Eigen::VectorXd::Ones(inputs);
      factors[input] = factor;
      const auto [image, of_variables] = in_units(equation, factors);
      const Equation& other = image ? *image : equation;
      const Unknowns U = other.to_conserved(times(of_variables, state));
      Eigen::VectorXd both(2 * size);
      both << Eigen::VectorXd::Map(U.data(), size), Eigen::VectorXd::Map(other.flux(U, 0).data(), size);
      return both;
    };
    auto rows = relations.middleRows(2 * size * sample, 2 * size);
    for (Eigen::Index input = 0; input < inputs; ++input)
      rows.col(input) = (conserved_and_flux(input, 1 + 1e-6) - conserved_and_flux(input, 1 - 1e-6)) / 2e-6;
    const Eigen::VectorXd values = conserved_and_flux(0, 1);
    for (Eigen::Index k = 0; k < 2 * size; ++k) rows(k, inputs + k % size) = -values[k];
    rows.col(inputs + size).tail(size) = -values.tail(size);
  }
  return Eigen::FullPivLU<Eigen::MatrixXd>(relations).setThreshold(1e-7).kernel();
}

void add_units(Symmetries& found, const Equation& equation, const Eigen::VectorXd& powers) {
  const int inputs = equation.size() + static_cast<int>(equation.family->constants.size());
  const double largest =
      std::max(powers.head(inputs).cwiseAbs().maxCoeff(), std::abs(powers[powers.size() - 1]));
  if (!(largest > 0)) return;
  for (const auto& [kind, doublings] :
       {std::pair(Kind::units, 4), std::pair(Kind::units, -4), std::pair(Kind::extreme_units, 40),
        std::pair(Kind::extreme_units, -40)}) {
    Eigen::VectorXd factors = powers;
    for (double& factor : factors) factor = std::exp2(doublings * std::round(12 * factor / largest) / 12);
    const auto [image, of_variables] = in_units(equation, factors);
    std::vector<std::string> changes;
    for (int k = 0; k < inputs; ++k) {
      const std::string& name = k < equation.size() ? equation.primitive_names[k]
                                                    : equation.family->constants[k - equation.size()].name;
      if (factors[k] != 1) changes.push_back(fmt::format("{} times {:.6g}", name, factors[k]));
    }
    if (!image) continue;
    confirm(found, equation,
            scaling(kind, fmt::format("the same in other units, with {},", fmt::join(changes, ", ")), *image,
                    of_variables, factors[factors.size() - 1]));
  }
}

}  // namespace

Unknowns Symmetry::flux_back(const Unknowns& flux) const {
  Unknowns result = flux_offset;
  for (int c = 0; c < image.size(); ++c) result = plus(result, flux[c] / speed, columns[c]);
  return result;
}

const std::vector<Symmetry>& symmetries_of(const Equation& equation) {
  static Memo<Symmetries> memo;
  return memo(label_of(equation), [equation] {
    Symmetries found;
    for (const int c : sliding_variables(equation)) confirm(found, equation, slide(equation, c));
    add_reflections(found, equation);
    add_rotations(found, equation);
    const Eigen::MatrixXd dimensions = find_dimensions(equation);
    for (Eigen::Index unit = 0; unit < dimensions.cols(); ++unit)
      add_units(found, equation, dimensions.col(unit));
    return found;
  });
}

const std::vector<int>& sliding_variables(const Equation& equation) {
  static Memo<std::vector<int>> memo;
  return memo(label_of(equation), [equation] {
    std::vector<int> variables = free_variables(equation);
    Symmetries found;
    std::erase_if(variables, [&](int c) {
      return range_of(equation, c) || !confirm(found, equation, slide(equation, c));
    });
    return variables;
  });
}

Unknowns flow_state(const Equation& equation, double mach, double tangential_mach, int choice) {
  Unknowns state = generic_state(equation, choice);
  const double c = sound_speed(equation, state);
  state[1] = mach * c;
  for (double share = 1; const int k : sliding_variables(equation)) {
    state[k] = rounded(share * tangential_mach * c);
    share *= -0.6;
  }
  return state;
}

}  // namespace fluxlab::verification
