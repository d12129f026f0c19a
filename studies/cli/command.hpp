// A subcommand: what it takes, and what it does. Only cli/command_line.cpp knows the parser.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace fluxlab::studies {

struct Option {
  std::string flag;
  std::string value_name;  ///< Empty for a switch.
  std::string help;
  bool repeats = false;
};

struct Command;

/// What the user typed. The readers throw InputError, naming the flag.
struct Arguments {
  const Command* command = nullptr;
  std::vector<std::string> operands = {};
  std::map<std::string, std::vector<std::string>> options = {};
  std::string command_line = {};
  std::vector<std::string> assignments = {};  ///< Of --set, in order.
  bool is_only_checked = false;

  /// An operand's flag has no dashes.
  void add(const std::string& flag, const std::string& value);
  /// A command calls this, as `prepare_study` does, once it has checked its request and before it writes or
  /// computes anything. Throws Checked if that is all that was wanted.
  void end_of_checks() const;

  [[nodiscard]] bool has(const std::string& flag) const { return options.contains(flag); }
  [[nodiscard]] std::optional<std::string> text(const std::string& flag) const;
  /// Of an option that repeats, in order.
  [[nodiscard]] std::vector<std::string> all(const std::string& flag) const;
  [[nodiscard]] std::optional<double> number(const std::string& flag) const;
  [[nodiscard]] std::optional<int> count(const std::string& flag, int most) const;
  /// The comma-separated parts; none if the option is absent.
  [[nodiscard]] std::vector<std::string> list(const std::string& flag) const;
  void refuse_together(const std::string& flag, const std::string& other) const;
};

double parse_number_of(const std::string& flag, const std::string& text);
int parse_count_of(const std::string& flag, const std::string& text, int most);

struct Command {
  std::string name;
  std::string summary;
  std::string operand = {};  ///< Or several, with spaces. The last ends in "..." if any number may be given.
  std::string operand_help = {};  ///< A line for each.
  std::vector<Option> options = {};
  std::vector<std::string> examples = {};
  /// Returns the exit status.
  int (*run)(const Arguments&) = nullptr;
  /// What it leaves in its output folder.
  std::string report = "report.md";
  std::string study_file = "study.toml";
};

/// A job was interrupted, and left a checkpoint. The message says how to go on.
struct Interrupted {
  std::string message;
};

struct Checked {};

/// All of them, with the options that they share. The second throws InputError.
const std::vector<Command>& commands();
const Command& command_named(const std::string& name);
/// With its labels and its width. The files of --with must have been loaded. Returns the exit status.
int run_command(const Arguments& arguments);

Command study_command();
Command exact_command();
Command solve_command();
Command resume_command();
Command paper_command();
Command verify_command();
Command converge_command();
Command cost_command();
Command sweep_command();
Command compare_command();
Command score_command();
Command league_command();
Command bench_report_command();
Command list_command();
Command show_command();

}  // namespace fluxlab::studies
