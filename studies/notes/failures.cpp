#include "studies/notes/failures.hpp"

#include "studies/text/text.hpp"

namespace fluxlab::report {

void note_failures(Document& document, const studies::RunLog& log) {
  for (const auto& [run, found] : log) {
    if (run.outcome.status != detail::Status::failed) continue;
    const std::string text = studies::label_of(run.job) + ": " + run.outcome.failure;
    document.paragraph("**Failed:** " + for_markdown(text) + ".");
    announce("Failed: " + text);
  }
}

}  // namespace fluxlab::report
