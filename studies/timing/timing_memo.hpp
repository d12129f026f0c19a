// A note in the store about a timing. It holds for the same jobs on the same processor, threads and ranks.
#pragma once

#include <nlohmann/json.hpp>
#include <random>

#include "solver/runs/build_info.hpp"
#include "studies/store/run_store.hpp"

namespace fluxlab::studies {

template <class Content>
class TimingMemo {
 public:
  TimingMemo(const std::string& kind, const std::vector<Job>& jobs, const RunStore& store) {
    std::string key = detail::cpu_name();
    for (const Job& job : jobs) key += store.folder_for(job).path.filename().string() + workers_for(job);
    path_ = store.root() / (kind + "-" + detail::digest(key) + ".json");
  }

  /// Empty if there is none, or it is damaged: the timing then starts again.
  [[nodiscard]] std::optional<Content> recall() const {
    try {
      return nlohmann::json::parse(detail::read_file(path_, 1 << 26)).get<Content>();
    } catch (const nlohmann::json::exception&) {
      return std::nullopt;
    } catch (const detail::UnreadableFile&) {
      throw;
    } catch (const InputError&) {
      return std::nullopt;
    }
  }
  void keep(const Content& content) const {
    // Another study may be writing the same note.
    const Path own = path_.string() + "." + std::to_string(std::random_device()());
    detail::write_file(own, nlohmann::json(content).dump());
    std::filesystem::rename(own, path_);
  }
  void forget() const { std::filesystem::remove(path_); }

 private:
  Path path_;
};

}  // namespace fluxlab::studies
