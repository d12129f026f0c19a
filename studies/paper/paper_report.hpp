#pragma once

#include "studies/documents/document.hpp"
#include "studies/notes/run_notes.hpp"
#include "studies/paper/example.hpp"

namespace fluxlab::report {

/// Draws each example's figures as it comes, and writes the text at the end.
class PaperReport {
 public:
  PaperReport(studies::PaperOptions options, const studies::Claim& lemma, Path folder, std::string command);

  void add(const studies::Example& example, const studies::ExampleResult& result);
  void save(const studies::RunLog& log) const;

 private:
  void add_claim(const std::string& place, const studies::Claim& claim, bool as_in_paper);

  studies::PaperOptions options_;
  Path folder_;
  std::string command_;
  Document sections_;
  Table claims_{{"where", "claim", "measure", "value", "holds if", "fails if", "verdict"}};
  Table guard_counts_{
      {"example", "scheme", "cells", "steps", "guarded faces", "guarded cells", "halved steps"}};
  Table results_{{"example", "scheme", "cells", "t", "quantity", "value", "verdict"}};
};

}  // namespace fluxlab::report
