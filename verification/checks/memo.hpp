#pragma once

#include <functional>
#include <future>
#include <map>
#include <mutex>
#include <string>

namespace fluxlab::verification {

/// Results that several checks share. Each is made once, by the first thread that asks for it.
template <class Value>
class Memo {
 public:
  /// Throws what `make` threw.
  const Value& operator()(const std::string& key, const std::function<Value()>& make) {
    std::unique_lock lock(mutex_);
    auto entry = values_.find(key);
    if (entry == values_.end()) entry = values_.emplace(key, std::async(std::launch::deferred, make)).first;
    const std::shared_future<Value> value = entry->second;
    lock.unlock();
    return value.get();
  }

 private:
  std::mutex mutex_;
  std::map<std::string, std::shared_future<Value>> values_;
};

}  // namespace fluxlab::verification
