// Stand-ins for what a scheduler or a container shows a process.
#pragma once

#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <map>

#include "solver/base/files.hpp"

extern char** environ;

namespace fluxlab::tests {

using Texts = std::map<std::string, std::string>;

/// A temporary folder with these files.
struct MockTree {
  explicit MockTree(const Texts& files) {
    std::string name = std::filesystem::temp_directory_path() / "fluxlab-XXXXXX";
    BOOST_REQUIRE(mkdtemp(name.data()) != nullptr);
    root = name;
    for (const auto& [path, text] : files) {
      std::filesystem::create_directories((root / path).parent_path());
      detail::write_file(root / path, text);
    }
  }
  MockTree(const MockTree&) = delete;
  MockTree& operator=(const MockTree&) = delete;
  ~MockTree() { std::filesystem::remove_all(root); }

  detail::Path root;
};

/// While this lives, the environment holds only what was last set.
class MockEnvironment {
 public:
  MockEnvironment() { set({}); }
  MockEnvironment(const MockEnvironment&) = delete;
  MockEnvironment& operator=(const MockEnvironment&) = delete;
  ~MockEnvironment() { environ = real_; }

  void set(const Texts& variables) {
    entries_.clear();
    pointers_.clear();
    for (const auto& [name, value] : variables) entries_.push_back((name + '=').append(value));
    for (std::string& entry : entries_) pointers_.push_back(entry.data());
    pointers_.push_back(nullptr);
    environ = pointers_.data();
  }

 private:
  char** real_ = environ;
  std::vector<std::string> entries_;
  std::vector<char*> pointers_;
};

}  // namespace fluxlab::tests
