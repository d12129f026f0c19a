// `study`: the steps of a file, checked, run and reported together.
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "solver/base/names.hpp"
#include "studies/cli/compile.hpp"
#include "studies/cli/shared_options.hpp"
#include "studies/study/study_report.hpp"
#include "studies/text/progress.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab::studies {
namespace {

/// While this lives, what is printed is kept from the terminal.
class Printout {
 public:
  Printout() {
    if (!file_) throw RunError("cannot make a temporary file");
    std::fflush(stdout);
    terminal_ = dup(STDOUT_FILENO);
    dup2(fileno(file_.get()), STDOUT_FILENO);
  }
  Printout(const Printout&) = delete;
  Printout& operator=(const Printout&) = delete;
  ~Printout() {
    std::fflush(stdout);
    dup2(terminal_, STDOUT_FILENO);
    close(terminal_);
  }

  [[nodiscard]] std::string text() const {
    std::fflush(stdout);
    std::string bytes(lseek(STDOUT_FILENO, 0, SEEK_CUR), ' ');
    if (pread(STDOUT_FILENO, bytes.data(), bytes.size(), 0) != std::ssize(bytes))
      throw RunError("cannot read a temporary file");
    return bytes;
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), &std::fclose};
  int terminal_ = -1;
};

bool reads_from(const Step& step, const Path& folder) {
  return std::ranges::any_of(step.inputs, [&](const Path& input) {
    return !weakly_canonical(absolute(input))
                .lexically_relative(weakly_canonical(absolute(folder)))
                .string()
                .starts_with("..");
  });
}

/// Announces the faults of all steps, and throws the last as InputError.
void check_steps(const StudyFile& study) {
  std::set<std::vector<std::string>> loaded;
  for (const Step& step : study.steps) {
    if (const auto files = step.arguments.all("--with"); loaded.insert(files).second) compile_and_load(files);
  }
  std::string faults;
  for (auto step = study.steps.begin(); step != study.steps.end(); ++step) {
    try {
      // What an earlier step is to write cannot be read yet.
      const auto feeds = [&](const Step& earlier) { return reads_from(*step, study.folder / earlier.name); };
      if (std::any_of(study.steps.begin(), step, feeds)) continue;
      Arguments arguments = step->arguments;
      arguments.is_only_checked = true;
      const Printout unseen;
      run_command(arguments);
    } catch (const Checked&) {  // NOLINT(bugprone-empty-catch): the step is sound
    } catch (const InputError& error) {
      if (!faults.empty()) report::announce("fluxlab: " + faults);
      faults = fmt::format("{} {}: {}", step->place, step->name, error.what());
    }
  }
  report::use_labels({});  // Nothing has been drawn, so none has had its chance.
  if (!faults.empty()) throw InputError(faults);
}

std::string heading_of(const Step& step) {
  return fmt::format("# {}\n\n    {}\n\n", report::for_markdown(step.name),
                     report::one_line(step.arguments.command_line));
}

/// A command that writes no report is reported by what it prints.
StepResult run_step(const Step& step, const Path& folder) {
  const Arguments& arguments = step.arguments;
  if (arguments.has("--out")) {
    const int status = run_command(arguments);
    return {status, detail::read_file(folder / arguments.command->report, 1 << 26), report::unused_labels()};
  }
  const Printout printout;
  StepResult result{run_command(arguments), heading_of(step), report::unused_labels()};
  for (const std::string& warning : report::take_warnings())
    result.markdown += "**Warning:** " + report::for_markdown(warning) + "\n\n";
  std::istringstream lines(printout.text());
  for (std::string line; std::getline(lines, line);) result.markdown += "    " + line + "\n";
  return result;
}

StepResult result_of(const Step& step, const StudyFile& study, const StepRecords& records, bool again) {
  const auto tell = [&](const std::string& news) {
    std::fflush(stdout);
    report::announce(fmt::format("Step {} of {}: {}{}", &step - study.steps.data() + 1, study.steps.size(),
                                 step.name, news));
  };
  use_files(step.arguments.all("--with"));
  const std::string fingerprint = records.fingerprint(step);
  if (const auto earlier = again ? std::nullopt : records.recall(step, fingerprint)) {
    tell(earlier->status == 0 ? " is unchanged" : " is unchanged, and a run or a check in it failed");
    return *earlier;
  }
  tell("");
  records.forget(step);
  try {
    StepResult result = run_step(step, study.folder / step.name);
    if (step.arguments.has("--out")) records.keep(step, fingerprint, result);
    return result;
  } catch (const std::runtime_error& error) {  // The other steps are still worth their time.
    report::announce(fmt::format("Failed: {}: {}", step.name, error.what()));
    return {1, heading_of(step) + "**Failed:** " + report::for_markdown(error.what()) + "\n"};
  }
}

/// A label is meant for some steps, and need not occur in all.
void warn_of_unused_labels(const StudyFile& study, const std::vector<StepResult>& results) {
  std::map<std::string, bool> is_used;
  for (std::size_t k = 0; k < results.size(); ++k) {
    for (const std::string& label : study.steps[k].arguments.all("--label")) {
      const std::string name(detail::trimmed(label.substr(0, label.find('='))));
      is_used[name] = is_used[name] || std::ranges::count(results[k].unused_labels, name) == 0;
    }
  }
  for (const auto& [name, used] : is_used) {
    if (!used)
      report::announce(
          fmt::format("Warning: the label of '{}' did nothing, since no figure or table holds it", name));
  }
}

int run_study(const Arguments& arguments) {
  const StudyFile study = read_study_file(arguments);
  const StepRecords records(study.folder);
  check_steps(study);
  for (const std::string& key : study.idle_keys)
    report::announce(fmt::format("Warning: {}: no step's command takes this key", key));
  if (arguments.has("--check")) {
    fmt::print("No fault was found in {}\n", arguments.operands.front());
    return 0;
  }
  const detail::OutputFolder output(study.folder, "study " + Path(arguments.operands.front()).stem().string(),
                                    report::tell_of_files);
  std::vector<StepResult> results;
  results.reserve(study.steps.size());
  for (const Step& step : study.steps)
    results.push_back(result_of(step, study, records, arguments.has("--again")));
  detail::write_file(study.folder / "report.html", report::report_html(study, results));
  detail::write_file(study.folder / "section.tex", report::section_tex(study, results));
  warn_of_unused_labels(study, results);
  report::use_labels({});
  for (std::size_t k = 0; k < results.size(); ++k)
    fmt::print("{}{}: {}\n", k == 0 ? "\n" : "", results[k].status == 0 ? "Done" : "Failed",
               study.steps[k].name);
  fmt::print("LaTeX:  {}\nReport: {}\n", (study.folder / "section.tex").string(),
             (study.folder / "report.html").string());
  return std::ranges::any_of(results, &StepResult::status) ? 1 : 0;
}

}  // namespace

Command study_command() {
  return {
      .name = "study",
      .summary = "Run the steps of a study file, and write report.html and section.tex",
      .operand = "FILE",
      .operand_help = "A .toml file with a [[step]] for each command. Any command leaves one to start from",
      .options = {{"--check", "", "Check the file, and run nothing"},
                  {"--again", "", "Redo the unchanged steps too, from the stored runs"},
                  {"--from", "DIR", "Where the file's paths start (default: its own folder)"},
                  {"--threads", "N", "The most threads to use"},
                  store_option(),
                  {"--out", "DIR", "Where the output goes (default: under out/)"}},
      .examples = {"study examples/paper-section/section.toml",
                   "study out/converge-sod/study.toml --width 174mm"},
      .run = run_study};
}

}  // namespace fluxlab::studies
