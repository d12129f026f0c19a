// The list of what fluxlab has written in a folder. The list's file is also the folder's lock.
#pragma once

#include <map>
#include <vector>

#include "solver/base/files.hpp"

namespace fluxlab::detail {

class Manifest {
 public:
  static constexpr std::string_view file_name = ".fluxlab-files";

  struct Entry {
    std::string digest;
    std::string owner;  ///< The command that wrote the file, such as "converge sod".
  };
  enum class Lock { taken, busy, not_offered };

  /// Throws InputError if the list cannot be opened or made. Nothing is read before `lock`.
  explicit Manifest(const Path& folder);
  Manifest(const Manifest&) = delete;
  Manifest& operator=(const Manifest&) = delete;
  ~Manifest();

  /// Unless the folder is busy, this reads the list. The lock ends with this object, or with the process.
  Lock lock(bool wait);

  /// Null unless the file is just as fluxlab wrote it.
  [[nodiscard]] const Entry* unedited(const std::string& name) const;
  /// What was last written under the name, whatever has become of it. Null if nothing was.
  [[nodiscard]] const Entry* latest(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> names_of(const std::string& owner) const;

  /// Call this before the file takes its name, so that a kill leaves both its old and its new bytes known.
  void add(const std::string& name, const Entry& entry);
  /// Forgets all but the latest entry of the name.
  void settle(const std::string& name) { entries_[name] = {entries_[name].back()}; }
  void forget(const std::string& name) { entries_.erase(name); }

 private:
  void rewrite();

  Path folder_;
  int descriptor_;
  bool is_changed_ = false;
  std::map<std::string, std::vector<Entry>> entries_;
};

}  // namespace fluxlab::detail
