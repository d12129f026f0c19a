#include <fmt/format.h>

#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(reader_properties_suite)

std::string replace_all(std::string text, const std::string& from, const std::string& to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// Of ASCII text.
std::string as_utf16(const std::string& text, bool big_endian) {
  std::string bytes = "\xFF\xFE";
  for (const char c : text) bytes += {c, '\0'};
  for (std::size_t i = 0; big_endian && i < bytes.size(); i += 2) std::swap(bytes[i], bytes[i + 1]);
  return bytes;
}

std::string as_people_save_it(std::string text, Random& random) {
  const auto sometimes = [&] { return random.below(2) == 0; };
  if (sometimes())
    std::ranges::transform(text, text.begin(),
                           [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
  text = replace_all(text, "= TRUE", "= true");  // TOML has it in lower case only.
  if (sometimes()) text = replace_all(text, " = ", "\t=  ");
  if (sometimes()) text = replace_all(replace_all(text, "[0, 1]", "[0.0, 1.0]"), "[200]", "[200.0]");
  if (sometimes()) text.pop_back();
  if (sometimes()) text = replace_all(text, "\n", sometimes() ? "\r\n" : "\r");
  switch (random.below(4)) {
    case 0:
      return "\xEF\xBB\xBF" + text;
    case 1:
      return "# Stra\xDF\x65, 20 \xB0\x43, \x93quoted\x94\n" + text;
    case 2:
      return as_utf16(text, sometimes());
    default:
      return text;
  }
}

Solution one_step(const Problem& problem) {
  const Settings settings{.cells = {{8, problem.mesh.dimensions == 2 ? 4 : 1}},
                          .sampling = Sampling::centres};
  Simulation simulation(problem, settings);
  simulation.step(problem.t_end);
  return solution_of(simulation, settings.scheme);
}

BOOST_AUTO_TEST_CASE(how_a_file_is_saved_changes_nothing) {
  Random random(51);
  for (const std::string& name : built_in_problem_names()) {
    const Problem clean = load_problem(name);
    for (int variant = 0; variant < 8; ++variant) {
      const Problem saved = parse_problem(as_people_save_it(clean.text, random), name, name);
      BOOST_TEST((saved.t_end == clean.t_end && saved.mesh.cells() == clean.mesh.cells()), name);
      BOOST_TEST(largest_difference(one_step(saved), one_step(clean)) == 0, name);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_damaged_file_is_read_or_refused_and_nothing_else) {
  Random random(52);
  const auto names = built_in_problem_names();
  const std::string splinters = std::string("[]{}()\"'=,.#\n\\-e019x?:<\xFF\xC3") + '\0';
  int refused = 0;
  constexpr int files = 3000;
  for (int k = 0; k < files; ++k) {
    std::string text = load_problem(names[k % names.size()]).text;
    for (int edits = 1 + random.below(3); edits > 0; --edits) {
      text.replace(random.below(static_cast<int>(text.size())), random.below(4), random.below(3),
                   splinters[random.below(static_cast<int>(splinters.size()))]);
    }
    try {
      const Problem problem = parse_problem(text, "damaged", "damaged.toml");
      BOOST_TEST(std::isfinite(problem.t_end +
                               problem.initial(problem.mesh.x.centre(0), problem.mesh.y.centre(0), 0)[0]));
    } catch (const InputError& error) {
      BOOST_TEST(std::string(error.what()).starts_with("damaged.toml"), error.what());
      ++refused;
    }
  }
  BOOST_TEST((refused > files / 4 && refused < files));
}

/// A random expression in x, with no more brackets than the usual precedence needs, and its value at x = 1.5.
struct Term {
  std::string text;
  double value;
};

Term random_factor(Random& random) {
  const double number = 0.25 * (1 + random.below(12));
  const std::array<Term, 5> factors = {{{fmt::format("{}", number), number},
                                        {"x", 1.5},
                                        {fmt::format("{}**2", number), number * number},
                                        {"x^-2", 1 / 2.25},
                                        {fmt::format("cos({} - x)", number), std::cos(number - 1.5)}}};
  return factors[random.below(factors.size())];
}

Term random_product(Random& random) {
  Term product = random_factor(random);
  for (int more = random.below(3); more > 0; --more) {
    const Term factor = random_factor(random);
    product = random.below(2) == 0 ? Term{product.text + "*" + factor.text, product.value * factor.value}
                                   : Term{product.text + "/" + factor.text, product.value / factor.value};
  }
  return product;
}

Term random_sum(Random& random) {
  Term sum{"", 0};
  for (int terms = 1 + random.below(4); terms > 0; --terms) {
    const Term product = random_product(random);
    const bool minus = random.below(2) == 0;
    sum = {sum.text + (minus ? " - " : " + ") + product.text,
           sum.value + (minus ? -product.value : product.value)};
  }
  return sum;
}

BOOST_AUTO_TEST_CASE(expressions_follow_the_usual_precedence) {
  Random random(53);
  for (int k = 0; k < 500; ++k) {
    const auto [expression, value] = random_sum(random);
    const std::string text = fmt::format(
        "equation = 'burgers'\nt_end = 1\ncells = [1]\ndomain.x = [0, 3]\ninitial.u = '{}'", expression);
    BOOST_TEST(std::abs(parse_problem(text, "sum", "sum").initial(1.5, 0, 0)[0] - value) < 1e-9, expression);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
