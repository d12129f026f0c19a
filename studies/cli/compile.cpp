#include "studies/cli/compile.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/base/process.hpp"
#include "solver/runs/build_info.hpp"
#include "solver/runs/extensions.hpp"
#include "studies/cli/user_source.hpp"
#include "studies/output/progress.hpp"

namespace fluxlab::studies {
namespace {

namespace fs = std::filesystem;
using detail::Path;
using Words = std::vector<std::string>;

/// The installed headers beside this library, or else those of the tree that it was built from.
Words include_flags() {
  Dl_info library{};
  dladdr(reinterpret_cast<const void*>(&compile_and_load), &library);
  const Path installed = fs::weakly_canonical(Path(library.dli_fname).parent_path() / FLUXLAB_LIB_TO_INCLUDE);
  const Path tree = FLUXLAB_SOURCE_FOLDER;
  const Path own = exists(installed / "fluxlab/detail/solver") ? installed / "fluxlab/detail" : tree;
  if (!exists(own / "solver/kernels"))
    throw InputError(
        fmt::format("--with needs fluxlab's headers, and they are not in {}", installed.string()));
  Words flags = {"-I" + own.string(), "-I" + (own == tree ? tree / "include" : installed).string()};
  for (const std::string& folder : detail::split(FLUXLAB_XSIMD_FOLDERS, '|'))
    flags.push_back("-idirafter" + folder);
  return flags;
}

std::string compiler_program() {
  if (fs::exists(FLUXLAB_COMPILER_PATH)) return FLUXLAB_COMPILER_PATH;
  const char* const chosen = std::getenv("CXX");
  return chosen != nullptr ? chosen : "c++";
}

Path cache_folder() {
  const auto under = [](const char* variable, const char* rest) {
    const char* const value = std::getenv(variable);
    return value != nullptr && *value != '\0' ? Path(value) / rest : Path();
  };
  for (const Path& folder : {under("FLUXLAB_CACHE", ""), under("XDG_CACHE_HOME", "fluxlab"),
                             under("HOME", ".cache/fluxlab"), Path("out/cache")}) {
    std::error_code error;
    if (!folder.empty() && (create_directories(folder, error), !error) && access(folder.c_str(), W_OK) == 0)
      return absolute(folder);
  }
  throw InputError(
      "--with needs a folder for what it compiles: set FLUXLAB_CACHE to one that can be written");
}

/// A folder for one compilation, so that commands that run at once never see each other's half-written files.
struct Scratch {
  Path path;

  explicit Scratch(const Path& parent) {
    std::string name = (parent / "compiling-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr)
      throw RunError(fmt::format("cannot write in {}: {}", parent.string(), std::strerror(errno)));
    path = name;
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    remove_all(path, ignored);
  }
};

/// The files in a make rule, as the compiler writes it, that have a folder: all but the entry.
Words prerequisites(const std::string& rule) {
  Words files(1);
  for (std::size_t k = 0; k < rule.size(); ++k) {
    const bool escape =
        (rule[k] == '\\' && std::strchr(" #", rule[k + 1]) != nullptr) || rule.compare(k, 2, "$$") == 0;
    if (escape) {
      files.back() += rule[++k];
    } else if (rule[k] == ' ' || rule[k] == '\n') {
      files.emplace_back();
    } else {
      files.back() += rule[k];
    }
  }
  std::erase_if(files, [](const std::string& file) { return !file.starts_with('/'); });
  return files;
}

/// Where the library of these files, as they are now, belongs.
Path library_for(const Path& list, const Words& files) {
  std::string contents = list.stem().string();
  for (const std::string& file : files)
    contents += fs::exists(file) ? detail::digest(detail::read_file(file, 64 << 20)) : "-";
  return list.parent_path() / (detail::digest(contents) + ".so");
}

/// "mine.cpp:12", for the deepest line of the user's file that the compiler names before its first error.
std::string place_in(const std::string& output, const Path& file) {
  const std::string start = absolute(file).string() + ":";
  for (const std::string& line : detail::split(output, '\n')) {
    if (line.starts_with(start) && std::isdigit(static_cast<unsigned char>(line[start.size()])) != 0)
      return file.string() + ":" + line.substr(start.size(), line.find(':', start.size()) - start.size());
  }
  return file.string();
}

[[noreturn]] void refuse(const Path& file, const detail::ProgramResult& result, const Path& log) {
  if (result.status == 126 || result.status == 127)
    throw InputError(fmt::format("--with needs a C++ compiler ({}). Install g++, or name one in CXX",
                                 detail::trimmed(result.output)));
  detail::write_file(log, result.output);
  const std::size_t error = std::min(result.output.find("error: "), result.output.size());
  std::string first = result.output.substr(error, result.output.find('\n', error) - error);
  const std::size_t line_start = result.output.rfind('\n', error) + 1;
  const bool in_file =
      result.output.compare(line_start, absolute(file).string().size(), absolute(file).string()) == 0;
  if (first.find("Batch") != std::string::npos)
    first = fmt::format(
        "{:.400}. A number of type T holds several faces at once: keep it in a T, not in a double, and see "
        "docs/extending.md for its functions",
        first);
  throw InputError(fmt::format("{}: {}. All that the compiler said is in {}",
                               place_in(result.output.substr(in_file ? line_start : 0), file), first,
                               log.string()));
}

/// Compiles the entry, and returns the library's place in the cache.
Path compile(const Path& file, const std::string& entry, Words flags, const Path& list) {
  report::announce(fmt::format("Compiling {}", file.string()));
  const Scratch scratch(list.parent_path());
  detail::write_file(scratch.path / "entry.cpp", entry);
  const auto start = last_write_time(scratch.path / "entry.cpp");
  flags.insert(flags.end(), {"-MMD", "-MF", "entry.d", "entry.cpp", "-o", "entry.so"});
  detail::ProgramResult result = detail::run_program(compiler_program(), flags, scratch.path);
  if (result.status != 0 && result.output.find("lane_by_lane = true") != std::string::npos) {
    report::announce(fmt::format(
        "{}: `if` and `?:` need plain doubles, so this takes one face at a time. For full speed, write "
        "select(condition, a, b)",
        place_in(result.output, file)));
    flags.emplace_back("-DFLUXLAB_LANE_BY_LANE");
    result = detail::run_program(compiler_program(), flags, scratch.path);
  }
  if (result.status != 0) refuse(file, result, Path(list).replace_extension("log"));

  const Words files = prerequisites(detail::read_file(scratch.path / "entry.d", 1 << 20));
  Path library = library_for(list, files);
  const auto now = fs::file_time_type::clock::now();
  for (const std::string& used : files) {
    if (const auto changed = fs::last_write_time(used); changed > start && changed <= now)
      throw InputError(fmt::format("{} changed while it was being compiled: give the command again", used));
  }
  rename(scratch.path / "entry.so", library);
  detail::write_file(scratch.path / "list", fmt::format("{}", fmt::join(files, "\n")));
  rename(scratch.path / "list", list);
  return library;
}

}  // namespace

void compile_and_load(const Path& file) {
  const std::string source = self_contained_source(file);
  const std::string entry = entry_source(file, source);
  Words flags = detail::split(FLUXLAB_SCHEME_FLAGS, '|');
  std::ranges::copy(include_flags(), std::back_inserter(flags));
  // The list names the headers that the last compilation of this text read.
  const Path list = cache_folder() /
                    (detail::digest(fmt::format("{}{}{}{}{}{}", entry, source, fmt::join(flags, " "),
                                                compiler_program(), detail::compiler(), detail::cpu_name())) +
                     ".list");
  Path library =
      exists(list) ? library_for(list, detail::split(detail::read_file(list, 1 << 20), '\n')) : Path();
  if (library.empty() || !exists(library)) library = compile(file, entry, flags, list);
  detail::load_extension({file.filename().string(), source, library});
}

}  // namespace fluxlab::studies
