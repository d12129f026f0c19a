// Benchmark names are words joined by colons, with + for the / of a scheme: see benchmarks/.
#include "studies/speed/speed_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/names.hpp"
#include "studies/documents/document.hpp"
#include "studies/figures/line_plot.hpp"
#include "studies/text/text.hpp"
#include "studies/timing/spread.hpp"

namespace fluxlab::report {
namespace {

class Speeds {
 public:
  explicit Speeds(const Benchmarks& benchmarks) : benchmarks_(benchmarks) {}

  [[nodiscard]] std::optional<studies::Quartiles> spread(const std::string& name,
                                                         const std::string& counter = "rate") const {
    const auto found = benchmarks_.samples.find(name);
    if (found == benchmarks_.samples.end() || !found->second.contains(counter)) return std::nullopt;
    return studies::Quartiles::of(found->second.at(counter));
  }

  [[nodiscard]] std::optional<double> median(const std::string& name,
                                             const std::string& counter = "rate") const {
    const auto found = spread(name, counter);
    return found ? std::optional(found->median) : std::nullopt;
  }

  [[nodiscard]] std::optional<double> ratio(const std::string& name, const std::string& other) const {
    const auto above = median(name);
    const auto below = median(other);
    return above && below ? std::optional(*above / *below) : std::nullopt;
  }

  /// In millions a second, with the quartiles.
  [[nodiscard]] std::string millions(const std::string& name) const {
    const auto s = spread(name);
    return s ? fmt::format("{} ({} to {})", brief(s->median / 1e6), brief(s->low / 1e6), brief(s->high / 1e6))
             : "";
  }

  /// The ratio of two steps that took turns, with the quartiles.
  [[nodiscard]] std::string in_turns(const std::string& name) const {
    const auto s = spread("ratio:" + name, "ratio");
    return s ? fmt::format("{:.2f} ({:.2f} to {:.2f})", s->median, s->low, s->high) : "";
  }

  /// The names that start with `kind`, each with its words.
  [[nodiscard]] std::vector<std::pair<std::string, std::vector<std::string>>> of_kind(
      const std::string& kind) const {
    std::vector<std::pair<std::string, std::vector<std::string>>> found;
    for (const auto& entry : benchmarks_.samples) {
      std::string readable = entry.first;
      std::ranges::replace(readable, '~', '/');
      auto words = detail::split(readable, ':');
      words.resize(4);
      if (words[0] == kind) found.emplace_back(entry.first, words);
    }
    return found;
  }

 private:
  const Benchmarks& benchmarks_;
};

const std::string baseline = "step:lcd:400x400:1";

Table headline(const Speeds& speeds) {
  Table table{{"measure", "value"}};
  const auto add = [&](const std::string& name, const std::string& value) {
    if (!value.empty()) table.rows.push_back({name, value});
  };
  add("lcd, 400x400, one thread: million cell-steps a second", speeds.millions(baseline));
  add("the same from the initial data, mostly at rest", speeds.millions("start:lcd:400x400:1"));
  add("over the plain Eigen form", brief(speeds.ratio(baseline, "plain:lcd")));
  add("a step of hancock, over one of ssprk3", speeds.in_turns("hancock"));
  add("a step of a cold shear flow, over a warm one's", speeds.in_turns("cold"));
  add("a step with a simple [source], over one without", speeds.in_turns("source"));
  add("a step of a manufactured solution, over one without its source", speeds.in_turns("manufactured"));
  add("the same with weno-z, which averages that source", speeds.in_turns("manufactured-weno"));
  add("a step with a layered [steady], over one without", speeds.in_turns("steady"));
  add("the same where [steady] varies in x and y", speeds.in_turns("steady-2d"));
  add("a step of two gases, over one of Euler's equations", speeds.in_turns("two-gases"));
  add("a step over a bed, over the same scheme in plain loops", speeds.in_turns("bed"));
  add("a step with a bed, shores and friction, over flat water's", speeds.in_turns("shores"));
  add("a step of a user's copy of shallow-water, over ours", speeds.in_turns("copy"));
  add("rate at 2048x2048 over that at 400x400", two_decimals(speeds.ratio("step:lcd:2048x2048:1", baseline)));
  add("two threads over one, 400x400", two_decimals(speeds.ratio("step:lcd:400x400:2", baseline)));
  add("two threads over one, 2048x2048",
      two_decimals(speeds.ratio("step:lcd:2048x2048:2", "step:lcd:2048x2048:1")));
  add("two ranks over two threads, 1024x1024", two_decimals(speeds.ratio("split:ranks", "split:threads")));
  add("arithmetic peak: million operations a second", speeds.millions("peak"));
  return table;
}

Table schemes(const Speeds& speeds) {
  Table table{{"scheme", "million cell-steps a second", "time over lcd's"}};
  for (const auto& [name, words] : speeds.of_kind("step")) {
    if (name.ends_with(":400x400:1"))
      table.rows.push_back({words[1], speeds.millions(name), two_decimals(speeds.ratio(baseline, name))});
  }
  return table;
}

Table arithmetic(const Speeds& speeds) {
  Table table{{"scheme", "operations a cell-step", "share of the peak"}};
  for (const auto& [name, words] : speeds.of_kind("step")) {
    const auto share = speeds.ratio(name, "peak");
    if (const auto operations = speeds.median(name, "operations"))
      table.rows.push_back({words[1], brief(operations), share ? two_decimals(*operations * *share) : ""});
  }
  return table;
}

Table per_face(const Speeds& speeds, const std::string& kind) {
  Table table{{kind, "nanoseconds a face"}};
  for (const auto& [name, words] : speeds.of_kind(kind))
    table.rows.push_back({words[1], two_decimals(1e9 / speeds.median(name).value_or(NAN))});
  return table;
}

LinePanel scaling(const Speeds& speeds, bool planar) {
  LinePanel panel{planar ? "lcd in 2-D" : "lcd in 1-D",
                  {.label = planar ? "cells a side" : "cells", .logarithmic = true},
                  {"million cell-steps a second"}};
  std::map<int, std::map<double, double>> by_threads;
  double highest = 1;
  for (const auto& [name, words] : speeds.of_kind("step")) {
    if (words[1] != "lcd" || (words[2].find('x') != std::string::npos) != planar) continue;
    const double rate = speeds.median(name).value_or(0) / 1e6;
    by_threads[std::stoi(words[3])][std::stod(detail::split(words[2], 'x')[0])] = rate;
    highest = std::max(highest, rate);
  }
  for (const auto& [threads, rates] : by_threads) {
    Curve& curve =
        panel.curves.emplace_back(Curve{fmt::format("{} thread{}", threads, threads == 1 ? "" : "s")});
    for (const auto& [cells, rate] : rates) {
      curve.add(cells, rate);
      if (threads == 1) panel.x.ticks.emplace_back(cells, brief(cells));
    }
  }
  panel.y.range = {0, 1.1 * highest};
  return panel;
}

}  // namespace

void write_speed(const Benchmarks& benchmarks, const Path& folder, const std::string& command) {
  const Speeds speeds(benchmarks);
  Document document("Speed", command);
  document.paragraph(
      fmt::format("The benchmarks ran on {}. Rates are medians over repetitions in random order, with "
                  "quartiles in brackets, by the wall clock. A 2-D step is of the implosion at t = 0.5, when "
                  "all the gas is moving, and a 1-D step is of the density wave; both have the guard on. "
                  "For the ratios of one step to another in this table, the two took turns.",
                  for_markdown(benchmarks.machine)));
  document.table(headline(speeds));
  fmt::print("{}\n", headline(speeds).plain());
  if (draw_lines(folder, "scaling", {scaling(speeds, true), scaling(speeds, false)})) {
    document.figure("scaling",
                    "Whole steps, by mesh and by the number of threads offered. Small meshes use one.");
  }
  document.section("Whole steps, 400x400, one thread");
  document.table(schemes(speeds));
  if (const Table counted = arithmetic(speeds); !counted.rows.empty()) {
    document.paragraph(
        "An operation is one add, multiply, fused multiply-add, divide, root, minimum or maximum on one "
        "double, counted by stepping through a sample of the timed step, at 70 places spread over its flow. "
        "The peak is the best rate of independent fused multiply-adds and adds, measured in the same run.");
    document.table(counted);
  }
  document.section("Kernels alone, 2-D Euler, in the L1 cache");
  document.paragraph(
      "A reconstruction's time includes the characteristic basis and the face states' primitive variables.");
  for (const char* kind : {"flux", "reconstruction"}) document.table(per_face(speeds, kind));

  Table results{{"benchmark", "rate", "rate_low", "rate_high", "operations", "ratio"}};
  for (const auto& entry : benchmarks.samples) {
    const auto rate = speeds.spread(entry.first);
    results.rows.push_back({entry.first, rate ? exact(rate->median) : "", rate ? exact(rate->low) : "",
                            rate ? exact(rate->high) : "", exact(speeds.median(entry.first, "operations")),
                            exact(speeds.median(entry.first, "ratio"))});
  }
  document.save(folder, results);
}

}  // namespace fluxlab::report
