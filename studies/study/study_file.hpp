// Reading a study file into the commands that it stands for. docs/study.md describes it.
#pragma once

#include "solver/base/files.hpp"
#include "studies/cli/command.hpp"

namespace fluxlab::studies {

struct Step {
  std::string name;   ///< Of its folder.
  std::string place;  ///< Of its first line, for messages.
  std::string title;  ///< May be empty.
  Arguments arguments;
  /// The files and folders that its arguments name, but for those that it writes.
  std::vector<detail::Path> inputs = {};
};

struct StudyFile {
  std::string title;
  std::string text;
  detail::Path folder;
  std::vector<Step> steps = {};
  std::vector<std::string> idle_keys = {};  ///< Top-level keys that no step's command takes.
};

/// `given` are the arguments of `fluxlab study`. Its options act as top-level keys, in place of the file's.
/// Throws InputError, naming the line.
StudyFile read_study_file(const Arguments& given);

}  // namespace fluxlab::studies
