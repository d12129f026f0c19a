#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <csignal>

#include "fluxlab/fluxlab.hpp"
#include "solver/base/names.hpp"
#include "solver/parallel/cluster.hpp"
#include "solver/runs/build_info.hpp"
#include "solver/runs/execute.hpp"
#include "studies/cli/command.hpp"
#include "studies/cli/compile.hpp"
#include "studies/text/progress.hpp"
#include "studies/text/text.hpp"
#include "studies/text/wording.hpp"

namespace fluxlab {
namespace {

using studies::Command;

void set_help_layout(auto& formatter) {
  formatter.column_width(32);
  // Newer versions of CLI11 would reflow the examples.
  if constexpr (requires { formatter.enable_footer_formatting(false); })
    formatter.enable_footer_formatting(false);
}

void add_repeatable_options(Command& command) {
  if (command.operand.starts_with("PROBLEM"))
    command.options.push_back(
        {"--set", "NAME=VALUE", "Change one of the problem's constants; may be repeated"});
  if (std::ranges::count(command.options, "--out", &studies::Option::flag) > 0)
    command.options.push_back(
        {"--label", "NAME=TEXT", "What figures and LaTeX call a scheme or a variable; may be repeated"});
  if ((command.operand.starts_with("PROBLEM") && command.name != "show") || command.name == "resume")
    command.options.push_back(
        {"--unchecked", "", "Run an equation of your own although it fails its checks"});
  command.options.push_back(
      {"--with", "FILE.cpp", "Compile this file, and use what it registers; may be repeated"});
}

void declare(const Command& command, CLI::App& program) {
  CLI::App* app = program.add_subcommand(command.name, command.summary);
  const auto operands = detail::split(command.operand, ' ');
  const auto helps = detail::split(command.operand_help, '\n');
  for (std::size_t k = 0; k < operands.size() && !operands[k].empty(); ++k) {
    CLI::Option* operand = app->add_option(operands[k].substr(0, operands[k].find('.')), helps.at(k));
    if (operands[k].ends_with("...")) {
      operand->expected(-1)->allow_extra_args()->take_all();
    } else {
      operand->required();
    }
  }
  for (const auto& [flag, value_name, help] : command.options) {
    if (value_name.empty()) {
      app->add_flag(flag, help)->disable_flag_override();
    } else {
      CLI::Option* option = app->add_option(flag, help)->type_name(value_name);
      if (flag == "--with" || flag == "--set" || flag == "--label") option->take_all();
    }
  }
  app->footer(fmt::format("Examples:\n  fluxlab {}", fmt::join(command.examples, "\n  fluxlab ")));
}

/// CLI11 would name an unknown option, but not the nearest valid one.
void refuse_unknown_options(const Command& command, std::span<const char* const> words) {
  std::vector<std::string> flags = {"--help"};
  for (const auto& option : command.options) flags.push_back(option.flag);
  for (const std::string_view word : words) {
    if (word == "--") return;
    const std::string_view flag = word.substr(0, word.find('='));
    if (flag.starts_with("--") && std::ranges::find(flags, flag) == flags.end())
      throw InputError(detail::unknown_name("option", flag, flags));
  }
}

/// CLI11 would take the next word for the value, even another option.
void refuse_missing_values(const Command& command, std::span<const char* const> words) {
  for (std::size_t w = 0; w < words.size() && std::string_view(words[w]) != "--"; ++w) {
    const std::string_view word = words[w];
    const std::string_view next = w + 1 < words.size() ? words[w + 1] : "";
    for (const auto& option : command.options) {
      const bool missing =
          word == option.flag + "=" || (word == option.flag && (next.empty() || next.starts_with("--")));
      if (missing && !option.value_name.empty())
        throw InputError(fmt::format("{0} needs a value, as in {0} {1}", option.flag, option.value_name));
    }
  }
}

studies::Arguments collect(const Command& command, const CLI::App& app, std::span<const char* const> words) {
  studies::Arguments arguments;
  for (const CLI::Option* option : app.get_options()) {
    if (option->get_positional()) {
      std::ranges::copy(option->results(), std::back_inserter(arguments.operands));
    } else if (option->get_name() == "--set") {
      arguments.assignments = option->results();
    } else if (option->count() > 0) {
      arguments.options[option->get_name()] = option->results().front();
    }
  }
  arguments.command_line = "fluxlab " + command.name;
  for (const char* word : words) arguments.command_line += " " + report::for_shell(word);
  return arguments;
}

int dispatch(int argc, const char* const* argv) {
  using namespace studies;
  std::vector commands = {solve_command(),    resume_command(), paper_command(),        verify_command(),
                          converge_command(), cost_command(),   sweep_command(),        compare_command(),
                          score_command(),    league_command(), bench_report_command(), list_command(),
                          show_command()};
  CLI::App program("fluxlab verifies and compares shock-capturing schemes.", "fluxlab");
  program.set_version_flag("--version",
                           fmt::format("fluxlab {} ({}, {} MPI)", detail::version(), detail::compiler(),
                                       detail::Cluster::built_with_mpi() ? "with" : "without"));
  program.require_subcommand(1);
  set_help_layout(*program.get_formatter());
  std::vector<std::string> names;
  for (Command& command : commands) {
    add_repeatable_options(command);
    declare(command, program);
    names.push_back(command.name);
  }
  program.footer(
      "Examples:\n  fluxlab solve sod --flux hllc\n  fluxlab paper 1 7\n  fluxlab converge --help\n\n"
      "Exit status: 0 success, 1 a run or check failed, 2 bad input.");
  if (argc < 2) {
    std::fputs(program.help().c_str(), stderr);
    return 2;
  }
  const std::span words(argv + 2, argv + argc);
  if (argv[1][0] != '-') {
    const Command& named = commands[detail::index_of("command", argv[1], names)];
    refuse_unknown_options(named, words);
    refuse_missing_values(named, words);
  }
  try {
    program.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return program.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}. See --help", error.what()));
  }
  const CLI::App& chosen = *program.get_subcommands().front();
  const Command& command = commands[detail::index_of("command", chosen.get_name(), names)];
  compile_and_load(chosen.get_option("--with")->results());
  const CLI::Option* labels = chosen.get_option_no_throw("--label");
  report::use_labels(labels != nullptr ? labels->results() : std::vector<std::string>());
  const int status = command.run(collect(command, chosen, words));
  for (const std::string& name : report::unused_labels())
    report::announce(
        fmt::format("Warning: --label did nothing for '{}', which no figure or table holds", name));
  return status;
}

int report_errors(const std::function<int()>& action) {
  const auto fail = [](const std::string& message, int status) {
    std::fflush(stdout);
    report::announce("fluxlab: " + message);
    return status;
  };
  try {
    return action();
  } catch (const InputError& error) {
    return fail(error.what(), 2);
  } catch (const studies::Interrupted& interruption) {
    return fail(interruption.message, 128 + detail::interrupting_signal());
  } catch (const std::bad_alloc&) {
    return fail("out of memory", 1);
  } catch (const std::exception& error) {
    return fail(error.what(), 1);
  }
}

}  // namespace

int run_command_line(int argc, const char* const* argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // A file-size limit then fails a write, as a full disk does.
  // Tasks that fail to form a cluster each say why, since the launcher kills the rest once one has ended.
  return report_errors([&] {
    const detail::Cluster cluster;
    if (detail::Cluster::rank() == 0) return report_errors([&] { return dispatch(argc, argv); });
    detail::serve_jobs();
    return 0;
  });
}

}  // namespace fluxlab
