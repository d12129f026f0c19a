#include "solver/base/digest.hpp"

#include <fmt/format.h>
#include <xxhash.h>

#include <array>
#include <fstream>
#include <memory>

namespace fluxlab::detail {
namespace {

std::string digits_of(XXH128_hash_t hash) { return fmt::format("{:016x}{:016x}", hash.high64, hash.low64); }

}  // namespace

std::string digest(std::string_view bytes) { return digits_of(XXH3_128bits(bytes.data(), bytes.size())); }

std::optional<std::string> digest_of_file(const Path& file) {
  if (std::error_code unknown; !is_regular_file(symlink_status(file, unknown))) return std::nullopt;
  const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(), XXH3_freeState);
  if (XXH3_128bits_reset(state.get()) != XXH_OK) throw std::bad_alloc();
  std::ifstream stream(file, std::ios::binary);
  std::array<char, 1 << 16> chunk{};
  while (stream) {
    stream.read(chunk.data(), chunk.size());
    XXH3_128bits_update(state.get(), chunk.data(), stream.gcount());
  }
  return stream.eof() ? std::optional(digits_of(XXH3_128bits_digest(state.get()))) : std::nullopt;
}

}  // namespace fluxlab::detail
