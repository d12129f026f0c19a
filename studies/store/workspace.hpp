#pragma once

#include "studies/cli/shared_options.hpp"
#include "studies/store/run_store.hpp"

namespace fluxlab::studies {

/// Where a study's command works: the folders of --out and --store, ready for writing.
struct Workspace {
  /// `name` gives the default folder.
  Workspace(const Arguments& arguments, const std::string& name, Observer& observer)
      : output(prepare_study(arguments, name)),
        folder(output.path()),
        store(arguments.text("--store").value_or(folder / "runs"), observer, arguments.command_line) {}

  StudyFolder output;
  Path folder;
  RunStore store;
};

}  // namespace fluxlab::studies
