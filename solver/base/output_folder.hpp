// A folder that one command is writing in. Every PendingFile in it comes through here, so no command can
// replace a file unless it wrote that file itself and nobody has changed it since. Whatever else is in the
// way moves to previous/, and is named.
#pragma once

#include "solver/base/manifest.hpp"

namespace fluxlab::detail {

class OutputFolder {
 public:
  using Tell = std::function<void(const std::string& sentence)>;

  /// Creates the folder if need be, and locks it. `owner` names the command and its problem. If another
  /// process has the folder, this calls `on_wait` and waits; without one it throws InputError.
  OutputFolder(Path path, std::string owner, Tell tell, const Tell& on_wait = {});
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  /// The one that this process has open for a file's folder, or null.
  static OutputFolder* holding(const Path& file);

  [[nodiscard]] const Path& path() const { return path_; }
  [[nodiscard]] std::vector<std::string> own_names() const { return manifest_.names_of(owner_); }

  /// Gives the finished file `temporary` this name.
  void put(const Path& temporary, const std::string& name);
  /// Deletes the file if it is the command's own and unedited, and else sets it aside.
  void discard(const std::string& name);
  /// Moves those of the files that exist to previous/. `what` is for the message, as in "the earlier run".
  void set_aside(const std::vector<std::string>& names, const std::string& what);
  /// Deletes each previous*/ whose files are all unedited, and either are here too with the same bytes, or
  /// pass the test. Closing the folder does this without a test.
  void drop_copies(const std::function<bool(const Path& file)>& is_superseded = {});

 private:
  void make_room(const std::string& name);
  void open_aside();
  [[nodiscard]] bool is_copy(const Path& folder, const std::function<bool(const Path&)>& is_superseded) const;

  Path path_;
  std::string owner_;
  Tell tell_;
  Manifest manifest_;
  Path aside_;  ///< Where this command moves files; empty until it first does.
};

/// Removes the folder if it holds nothing but its manifest.
void remove_if_empty(const Path& folder);
/// The first of STEM-1, STEM-2, ... that is free in the folder.
Path unused_name(const Path& folder, const std::string& stem);

}  // namespace fluxlab::detail
