// Examples 5, 6 and 9: both schemes on one mesh.
#include "studies/paper/plane_examples.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "studies/cost/flow_features.hpp"
#include "studies/figures/flow_curves.hpp"

namespace fluxlab::studies {

Job with_snapshots(Job job, const std::vector<double>& times) {
  for (const double t : times) job.snapshots.push_back(t * (job.end_time() / job.problem.t_end));
  return job;
}

Features note_features(ExampleResult& result, const Frame& frame) {
  Features features;
  for (const auto& [name, value] : measure_features(frame.run.job.problem, frame.solution()))
    features[name] = result.note(frame.run, name, value, frame.t());
  return features;
}

Claim more_of(const std::string& feature, const std::string& statement, const Features& old_scheme,
              const Features& new_scheme, const std::string& which) {
  return above_one(statement, feature + ", " + which, new_scheme.at(feature) / old_scheme.at(feature),
                   plane_margin);
}

Figure density_maps(int number, const std::vector<Frame>& frames, const std::string& detail,
                    const PaperOptions& options) {
  Figure figure{fmt::format("example-{}", number), ""};
  std::vector<std::string> meshes;
  for (const Frame& frame : frames) {
    const Mesh mesh = frame.run.job.mesh();
    const bool narrow = mesh.x.length() < mesh.y.length() / 2;
    figure.maps.push_back({fmt::format("{}, {}t = {:.6g}", options.name_of(frame.run),
                                       narrow ? "" : mesh.label() + ", ", frame.t()),
                           frame.solution()});
    if (std::ranges::count(meshes, mesh.label()) == 0) meshes.push_back(mesh.label());
    if (narrow) figure.columns = 4;
  }
  figure.caption =
      fmt::format("Example {}: density {}, on {} cells.", number, detail, fmt::join(meshes, ", "));
  return figure;
}

Figure spectrum_figure(int number, const std::vector<Run>& runs, const PaperOptions& options) {
  report::LinePanel panel = report::spectrum_panel(runs[0].job.problem.title);
  for (const Run& run : runs) {
    const auto spectrum =
        measure_spectrum(run.job.problem, run.solution()).value_or(verification::Spectrum());
    panel.curves.push_back(
        {options.name_of(run), spectrum.wavenumber, spectrum.energy, report::Curve::Style::line});
  }
  return {fmt::format("example-{}-spectrum", number),
          fmt::format("Example {}: kinetic-energy spectra along x at t = {}, on {} cells. This figure is not "
                      "in the paper.",
                      number, runs[0].job.end_time(), runs[0].job.mesh().label()),
          {panel}};
}

Example plane_example(int number, const PaperOptions& options) {
  const std::map<int, std::string> problems = {{5, "riemann-3"}, {6, "explosion"}, {9, "rayleigh-taylor"}};
  std::vector<Job> jobs;
  for (const Scheme& scheme : {options.old_scheme, options.new_scheme})
    jobs.push_back(with_snapshots(options.job(problems.at(number), scheme),
                                  number == 9 ? std::vector{1.95} : std::vector<double>()));

  return {number, jobs, [=](const RunStore& store) {
            ExampleResult result{.runs = get_runs(jobs, store)};
            std::vector<Frame> frames = {{result.runs[0]}, {result.runs[1]}};
            if (number == 9) frames.insert(frames.begin(), {{result.runs[0], 0}, {result.runs[1], 0}});
            std::vector<Features> features(frames.size());
            std::ranges::transform(frames, features.begin(),
                                   [&](const Frame& frame) { return note_features(result, frame); });
            const auto claim = [&](const std::string& feature, const std::string& statement) {
              result.claims.push_back(
                  more_of(feature, statement, features[features.size() - 2], features.back()));
            };
            if (number == 5) claim("enstrophy", "The New scheme captures more of the jet's instabilities");
            if (number == 6) claim("contact length", "The New scheme's contact is substantially curlier");
            if (number == 6) claim("mixing width", "The New scheme's mixing layer is slightly wider");
            if (number == 9) claim("contact length", "The New scheme resolves much more structure");
            result.figures = {density_maps(number, frames, "by the Old and New schemes", options),
                              spectrum_figure(number, result.runs, options)};
            return result;
          }};
}

}  // namespace fluxlab::studies
