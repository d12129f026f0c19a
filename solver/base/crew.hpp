// The threads of one OpenMP parallel region, which stay for many steps and take work as it is offered.
#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace fluxlab::detail {

/// At an OpenMP barrier all wait for each thread, even one that the system has given no core, and so on a
/// busy machine each stage would take a whole time slice. Here nobody waits for a helper unless it has begun
/// a part.
class Crew {
 public:
  using Work = std::function<void(int)>;

  /// With seats for helpers 1 to threads - 1. The thread that makes it is its leader.
  explicit Crew(int threads);
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;
  ~Crew();

  /// Called by each helper. Returns once the crew is dismissed.
  void serve(int helper);
  void dismiss();

  /// Calls work(0) ... work(parts - 1). Part k is offered to helper k, whose cache holds its data. The leader
  /// does part 0, and then each part that is still on offer. Returns the helpers' work_seconds(). If parts
  /// throw, the lowest one's exception is thrown here, once all have ended.
  double run(int parts, const Work& work);

 private:
  class Seat;

  std::vector<std::unique_ptr<Seat>> seats_;
};

}  // namespace fluxlab::detail
