#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "solver/base/errors.hpp"
#include "studies/output/progress.hpp"
#include "studies/output/text.hpp"
#include "studies/paper/paper_report.hpp"

namespace fluxlab::studies {
namespace {

/// From the steps of a run on a small mesh, and the pace of a few steps on the real one.
double expected_seconds(const Example& example, const RunStore& store) {
  double cells_times_columns = 0;
  const Job* largest = nullptr;
  for (const Job& job : example.jobs) {
    const double left = store.share_left(job);
    cells_times_columns += left * static_cast<double>(job.mesh().cell_count()) * job.mesh().x.cells;
    if (left > 0 && (largest == nullptr || job.mesh().cell_count() > largest->mesh().cell_count()))
      largest = &job;
  }
  if (largest == nullptr) return 0;
  Job small{largest->problem, largest->settings};
  small.settings.cells = cells_with_x(small.mesh().dimensions == 2 ? 24 : 200, small.problem.mesh);
  const double steps_per_cell =
      static_cast<double>(execute_unstored(small).progress.steps) / small.mesh().x.cells;
  const double all_of_largest =
      steps_per_cell * largest->mesh().x.cells * static_cast<double>(largest->mesh().cell_count());
  const double pace = execute_unstored(*largest, largest->end_time() * 5e6 / all_of_largest)
                          .cell_steps_per_second(largest->mesh());
  return pace > 0 ? cells_times_columns * steps_per_cell / pace : 0;
}

PaperOptions read_options(const Arguments& arguments) {
  arguments.refuse_together("--scale", "--full");
  const PaperOptions options{
      with_common_settings({}, arguments),
      arguments.has("--full") ? 1 : arguments.number("--scale").value_or(PaperOptions().scale)};
  if (!(options.scale >= 0.01 && options.scale <= 1000))
    throw InputError(fmt::format("--scale must be from 0.01 to 1000, not {}", options.scale));
  if (options.settings.t_end == 0)
    throw InputError("--t-end must be positive here: at t = 0 the schemes do not differ");
  return options;
}

int paper(const Arguments& arguments) {
  const PaperOptions options = read_options(arguments);
  std::set<int> numbers;
  for (const std::string& operand : arguments.operands) numbers.insert(parse_count_of("EXAMPLE", operand, 9));
  if (numbers.empty()) numbers = {1, 2, 3, 4, 5, 6, 7, 8, 9};
  std::vector<Example> examples;
  examples.reserve(numbers.size());
  for (const int number : numbers) examples.push_back(paper_example(number, options));

  const Path folder = prepare_study(arguments, "paper");
  const RunStore store(arguments, folder);
  double seconds = 0;
  for (const Example& example : examples) seconds += expected_seconds(example, store);
  report::announce(
      seconds > 0
          ? fmt::format("Expected time: about {}. Finished runs are kept, so it is safe to interrupt.",
                        report::duration(seconds))
          : "Expected time: seconds, since all runs are stored.");

  report::PaperReport document(options, lemma_claim(), folder, arguments.command_line);
  bool failed = false;
  for (const Example& example : examples) {
    report::announce(fmt::format("Example {}: {}", example.number, example.jobs[0].problem.title));
    ExampleResult result;
    try {
      result = example.measure(store);
    } catch (const Breakdown& breakdown) {
      result.failure = breakdown.what();
      report::announce("Failed: " + result.failure);
      failed = true;
    }
    document.add(example, result);
  }
  document.save();
  return failed ? 1 : 0;
}

}  // namespace

Command paper_command() {
  return {.name = "paper",
          .summary = "Solve the paper's examples, draw its figures and test its claims",
          .operand = "EXAMPLE...",
          .operand_help = "Numbers from 1 to 9 (default: all)",
          .options = with_common_options(
              {{"--scale", "F", "The share of the paper's 2-D cell counts per side (default: 0.25)"},
               {"--full", "", "The paper's own meshes"},
               store_option()}),
          .examples = {"paper", "paper 1 2 3 4", "paper 7 --scale 0.5", "paper --full"},
          .run = paper};
}

}  // namespace fluxlab::studies
