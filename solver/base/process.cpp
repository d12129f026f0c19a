#include "solver/base/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <mutex>

extern char** environ;

namespace fluxlab::detail {
namespace {

constexpr int could_not_start = 126;

struct Child {
  int error = 0;
  pid_t id = 0;
  int output = -1;
};

Child spawn(std::vector<std::string> words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);

  // Another thread's child must not inherit the pipe before it is marked to close.
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return {.error = errno};
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_adddup2(&actions, ends[1], stream);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  Child child{.output = ends[0]};
  child.error = posix_spawn(&child.id, pointers[0], &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  if (child.error != 0) close(ends[0]);
  return child;
}

std::string read_to_end(int descriptor) {
  std::string text;
  std::array<char, 4096> chunk{};
  while (true) {
    const ssize_t count = ::read(descriptor, chunk.data(), chunk.size());
    if (count > 0) {
      text.append(chunk.data(), count);
    } else if (count == 0 || errno != EINTR) {
      return text;
    }
  }
}

}  // namespace

ProgramResult run_program(const std::string& program, const std::vector<std::string>& arguments,
                          const Path& folder) {
  // posix_spawn has no portable way to change folder, so a shell does that. It does not interpret the words.
  std::vector<std::string> words = {
      "/bin/sh", "-c", R"(cd -P "$1" || exit 126; shift; exec "$@")", "sh", (Path(".") / folder).string(),
      program};
  words.insert(words.end(), arguments.begin(), arguments.end());
  const Child child = spawn(std::move(words));
  if (child.error != 0) return {could_not_start, std::strerror(child.error)};

  const std::string output = read_to_end(child.output);
  close(child.output);
  int status = 0;
  while (waitpid(child.id, &status, 0) < 0) {
    if (errno != EINTR)
      return {could_not_start, output + "its exit status was lost: " + std::strerror(errno)};
  }
  return {WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status), output};
}

}  // namespace fluxlab::detail
