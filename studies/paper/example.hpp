// What the paper's examples have in common.
#pragma once

#include "studies/cli/shared_options.hpp"
#include "studies/figures/line_plot.hpp"
#include "studies/figures/map_plot.hpp"
#include "studies/paper/claim.hpp"
#include "studies/store/run_store.hpp"

namespace fluxlab::studies {

struct PaperOptions {
  Settings settings;
  double scale = 0.25;  ///< Of the paper's 2-D cell counts per side.
  Scheme old_scheme = Scheme("cu");
  Scheme new_scheme = Scheme("lcd");
  bool scales_cfl = false;  ///< At equal time, by each integrator's SSP coefficient.

  [[nodiscard]] bool has_papers_schemes() const {
    return old_scheme.name() == "cu" && new_scheme.name() == "lcd";
  }
  /// "Old CU" or "New CU" for the paper's pair, and else such as "Old (hllc)".
  [[nodiscard]] std::string name_of(const Run& run) const;

  /// On the paper's mesh in 1-D, and a share of it in 2-D, unless `cells` gives the x count.
  [[nodiscard]] Job job(const std::string& problem, const Scheme& scheme,
                        std::optional<int> cells = {}) const;
  [[nodiscard]] int scaled(int cells) const {
    return std::max(1, static_cast<int>(std::lround(cells * scale)));
  }
};

struct Figure {
  std::string stem;
  std::string caption;
  std::vector<report::LinePanel> lines = {};
  std::vector<report::MapPanel> maps = {};
  int columns = 2;
};

struct Quantity {
  Run run;
  double t;
  std::string name;
  double value;
  bool is_error = false;
};

struct ExampleResult {
  std::vector<Figure> figures = {};
  std::vector<std::vector<Quantity>> tables = {{}};
  std::vector<Claim> claims = {};
  std::vector<Run> runs = {};  ///< Those whose guard counts are reported.
  std::string remark = {};     ///< Markdown.
  std::string failure = {};

  /// Records the quantity in the last table, and returns its value.
  double note(const Run& run, const std::string& name, double value, std::optional<double> t = {});
};

struct Example {
  int number;
  std::vector<Job> jobs;  ///< All that it will run, as far as can be known beforehand.
  std::function<ExampleResult(const RunStore&)> measure;
  /// The work that timing will add, in runs of the second job.
  std::function<double(const RunStore&)> timing_work = {};
};

/// 1 to 9.
Example paper_example(int number, const PaperOptions& options);
Example line_example(int number, const PaperOptions& options);
Example plane_example(int number, const PaperOptions& options);
Example implosion_example(const PaperOptions& options);
Example kelvin_helmholtz_example(const PaperOptions& options);
Claim lemma_claim(const Scheme& new_scheme);

/// The runs of the jobs, in order.
std::vector<Run> get_runs(const std::vector<Job>& jobs, const RunStore& store);

}  // namespace fluxlab::studies
