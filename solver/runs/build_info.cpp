#include "solver/runs/build_info.hpp"

#include <fmt/format.h>
#include <link.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <span>

#include "solver/base/names.hpp"
#include "solver/kernels/cell_kernels.hpp"

namespace fluxlab::detail {
namespace {

struct Search {
  std::uintptr_t address;
  std::string digest = {};
};

/// The read-only segments, code and constants, of a loaded file. These are what runs, even if the file on
/// disk has since been rebuilt.
std::string digest_of_segments(const dl_phdr_info& file) {
  static std::map<std::uintptr_t, std::string> known;
  std::string& result = known[file.dlpi_addr];
  if (!result.empty()) return result;
  for (const auto& segment : std::span(file.dlpi_phdr, file.dlpi_phnum)) {
    if (segment.p_type != PT_LOAD || (segment.p_flags & PF_W) != 0) continue;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as integers
    result += digest({reinterpret_cast<const char*>(file.dlpi_addr + segment.p_vaddr), segment.p_filesz});
  }
  return result;
}

template <class Function>
std::string digest_of_file_holding(Function* function) {
  Search search{reinterpret_cast<std::uintptr_t>(function)};
  dl_iterate_phdr(
      [](dl_phdr_info* file, std::size_t /*size*/, void* data) {
        auto& wanted = *static_cast<Search*>(data);
        const bool holds =
            std::ranges::any_of(std::span(file->dlpi_phdr, file->dlpi_phnum), [&](const auto& segment) {
              return segment.p_type == PT_LOAD &&
                     wanted.address - file->dlpi_addr - segment.p_vaddr < segment.p_memsz;
            });
        if (holds) wanted.digest = digest_of_segments(*file);
        return holds ? 1 : 0;
      },
      &search);
  return search.digest;
}

}  // namespace

std::string version() { return FLUXLAB_VERSION; }

std::string compiler() { return fmt::format("{}, {} doubles a vector", FLUXLAB_COMPILER, vector_width()); }

std::string cpu_name() {
  static const std::string name = [] {
    std::map<std::string, std::string> facts = {{"model name", "unknown"}};
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line) && !line.empty();) {
      if (const auto parts = split(line, ':'); parts.size() == 2) facts[parts[0]] = parts[1];
    }
    // Virtual machines often report only a brand.
    return facts["model name"] + (facts.contains("model") ? fmt::format(" (family {}, model {})",
                                                                        facts["cpu family"], facts["model"])
                                                          : "");
  }();
  return name;
}

std::string digest(std::string_view bytes) {
  return fmt::format("{:016x}", std::hash<std::string_view>()(bytes));
}

std::string build_digest(const Scheme& scheme) {
  const auto& fluxes = scheme.flux().kernels;
  std::string parts = digest_of_file_holding(&digest_of_segments) +
                      digest_of_file_holding(*std::ranges::find_if(
                          fluxes, [](FaceKernel kernel) { return kernel != nullptr; })) +
                      digest_of_file_holding(scheme.reconstruction().kernels[0][0]);
  for (const Stage& s : scheme.integrator().stages)
    parts += fmt::format("{} {} {} {} {} {};", s.into, s.from, s.base, s.weight, s.step, s.time);
  return digest(parts);
}

}  // namespace fluxlab::detail
