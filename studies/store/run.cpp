#include "studies/store/run.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/parallel/cluster.hpp"
#include "solver/parallel/threads.hpp"

namespace fluxlab::studies {

Solution Run::read(const Path& file) const {
  if (!finished()) throw Breakdown(fmt::format("{}: {}", label_of(job), outcome.failure));
  return verification::solution_of(detail::Snapshot(file), job.problem.equation, job.settings.scheme);
}

std::string label_of(const Job& job) {
  return fmt::format("{} {} {}", job.problem.name, job.settings.scheme.name(), job.mesh().label());
}

int ranks_for(const Job& job) {
  return std::min(detail::Cluster::size(), job.settings.most_ranks(job.problem));
}

std::string workers_for(const Job& job) {
  const auto counted = [](int count, const char* noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
  };
  return counted(detail::available_threads(job.settings.threads), "thread") + " of " +
         counted(ranks_for(job), "rank");
}

}  // namespace fluxlab::studies
