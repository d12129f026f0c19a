#include "solver/catalogue/field.hpp"

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>

#include "solver/base/errors.hpp"
#include "solver/parallel/threads.hpp"

namespace fluxlab::detail {

Field::Field(int columns, Range rows, int components, const Unknowns& filler, int threads)
    : first_row_(rows.begin), components_(components), stride_(padded_length(columns)) {
  constexpr std::size_t page = 4096;
  constexpr std::size_t huge_page = 2 << 20;
  const std::size_t bytes = sizeof(double) * stride_ * components * rows.size();
  // Small fields are threads' scratch rows. Each gets pages of its own and a spare one, or else one core's
  // prefetcher takes lines that another is writing.
  const std::size_t alignment = bytes >= huge_page ? huge_page : page;
  values_.reset(static_cast<double*>(
      std::aligned_alloc(alignment, (bytes + page + alignment - 1) / alignment * alignment)));
  if (!values_) throw RunError(fmt::format("out of memory: could not allocate {} MB", bytes >> 20));
#ifdef MADV_HUGEPAGE
  if (alignment == huge_page)
    madvise(values_.get(), bytes, MADV_HUGEPAGE);  // A hint: failure costs only speed.
#endif
  // The thread that first touches a page decides which memory bank holds it.
  in_parallel(threads, rows, [&](int j, int /*thread*/) {
    for (int c = 0; c < components; ++c) std::fill_n(row(j) - line_length + c * stride_, stride_, filler[c]);
  });
}

}  // namespace fluxlab::detail
