#pragma once

#include <functional>
#include <future>
#include <map>
#include <mutex>
#include <string>
#include <utility>

namespace fluxlab::verification {

/// Raise this when a scheme's name comes to mean another formula, as that of a flux in NumPy can.
[[gnu::visibility("default")]] inline int memo_generation = 0;

/// Results that several checks share. Each is made once, by the first thread that asks for it.
template <class Value>
class Memo {
 public:
  /// Throws what `make` threw.
  const Value& operator()(const std::string& key, const std::function<Value()>& make) {
    std::unique_lock lock(mutex_);
    if (std::exchange(generation_, memo_generation) != memo_generation) values_.clear();
    auto entry = values_.find(key);
    if (entry == values_.end()) entry = values_.emplace(key, std::async(std::launch::deferred, make)).first;
    const std::shared_future<Value> value = entry->second;
    lock.unlock();
    return value.get();
  }

 private:
  std::mutex mutex_;
  int generation_ = 0;
  std::map<std::string, std::shared_future<Value>> values_;
};

}  // namespace fluxlab::verification
