// A command as a step of a study file. The keys come from its operands and options.
#pragma once

#include "solver/base/files.hpp"
#include "studies/cli/command.hpp"

namespace fluxlab::studies {

/// `t_end` for --t-end, `problem` for the operand PROBLEM, and `files` for FILE...
std::string key_of(const Option& option);
/// A command's operands, as options without dashes.
std::vector<Option> operands_of(const Command& command);

/// If a value of this option names a file or a folder as seen from `from`, the same one as seen from `to`.
/// Any other value stays as it is.
std::string relocated(const Option& option, const std::string& value, const detail::Path& from,
                      const detail::Path& to);
/// The file or folder that the value names, if any.
std::optional<detail::Path> path_in(const Option& option, const std::string& value,
                                    const detail::Path& from = ".");

/// Writes the study file that repeats the command.
void leave_study_file(const Arguments& arguments, const detail::Path& folder);

}  // namespace fluxlab::studies
