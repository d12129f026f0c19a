// The parts of a step's report that the study's own documents take up.
#pragma once

#include "studies/study/step_records.hpp"

namespace fluxlab::report {

/// All is plain text, but for `body`.
struct Outline {
  struct Figure {
    std::string stem;
    std::string caption;
  };

  Outline(const studies::Step& step, const studies::StepResult& result);

  std::string title;
  std::string body;  ///< Markdown, without the title.
  std::vector<Figure> figures;
  std::vector<std::string> alerts;  ///< Its warnings and failures.
};

}  // namespace fluxlab::report
