// The steps' reports as one web page, and as a section of a paper.
#pragma once

#include "studies/study/step_records.hpp"

namespace fluxlab::report {

/// One file, with the figures in it. `results` has one for each step.
std::string report_html(const studies::StudyFile& study, const std::vector<studies::StepResult>& results);
std::string section_tex(const studies::StudyFile& study, const std::vector<studies::StepResult>& results);

}  // namespace fluxlab::report
