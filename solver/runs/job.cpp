#include "solver/runs/job.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>
#include <span>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/runs/build_info.hpp"
#include "solver/runs/extensions.hpp"
#include "solver/runs/progress_record.hpp"
#include "solver/sampling/sampling.hpp"
#include "solver/sampling/thin_barriers.hpp"

namespace fluxlab::detail {
namespace {

using Json = nlohmann::ordered_json;
using Kind = BoundaryCondition::Kind;

const std::vector<std::string> status_names = {"running", "interrupted", "failed", "finished"};

/// `settings` are the job's, resolved.
Json numerical_settings(const Job& job, const Settings& settings) {
  const Scheme& scheme = settings.scheme;
  const Mesh mesh = job.mesh();
  const std::vector<double>& parameters = scheme.reconstruction_parameters();
  Json json = {{"flux", scheme.flux_name()},
               {"reconstruction", scheme.reconstruction().name},
               {"parameter", parameters.empty() ? Json() : Json(parameters[0])},
               {"variables", name_of(scheme.variables())},
               {"integrator", scheme.integrator().name},
               {"cells", mesh.dimensions == 2 ? Json::array({mesh.x.cells, mesh.y.cells})
                                              : Json::array({mesh.x.cells})},
               {"t_end", job.end_time()},
               {"cfl", settings.dt ? Json() : Json(settings.cfl)},
               {"dt", settings.dt ? Json(*settings.dt) : Json()},
               {"guard", settings.guard &&
                             settings.guards.value_or(Guards{Guard::positivity}).contains(Guard::positivity)},
               {"sampling", sampling_names()[static_cast<int>(settings.sampling)]},
               {"snapshots", job.snapshots}};
  if (parameters.size() > 1) json["parameters"] = parameters;
  if (settings.guard && settings.guards) json["guard_choice"] = settings.guards->names();
  if (!scheme.guards().empty()) json["scheme_guards"] = scheme.guards().names();
  for (const auto& chosen : scheme.switches()) json["scheme_switches"].push_back(chosen.name());
  return json;
}

/// Calls visit(key, value) for the entries that are written and read alike.
template <class Record, class Visit>
void for_each_entry(Record& record, const Visit& visit) {
  auto& [job, outcome] = record;
  visit("checkpoint_every", job.checkpoint_every);
  visit("csv", job.csv);
  visit("plot", job.plot);
  visit("animate", job.animate);
  visit("threads_requested", job.settings.threads);
  visit("threads", outcome.threads);
  visit("ranks", outcome.ranks);
  visit("failure", outcome.failure);
  visit("steps", outcome.progress.steps);
  visit("t", outcome.progress.t);
  visit("guarded_faces", outcome.progress.guarded_faces);
  visit("guarded_cells", outcome.progress.guarded_cells);
  visit("halved_steps", outcome.progress.halved_steps);
  visit("wall_seconds", outcome.wall_seconds);
  visit("cpu_seconds", outcome.cpu_seconds);
  visit("timed_steps", outcome.timed_steps);
  visit("build", outcome.build);
}

Json to_json(const RunRecord& record) {
  const auto& [job, outcome] = record;
  const Settings settings = job.settings.resolved(job.problem);
  Json json = {{"format_version", record_format_version},
               {"status", status_names[static_cast<int>(outcome.status)]},
               {"problem", job.problem.name},
               {"title", job.problem.title},
               {"scheme", settings.scheme.name()}};
  json.update(numerical_settings(job, settings));
  for_each_entry(record, [&](const char* key, const auto& value) { json[key] = value; });
  json["with"] = Json::array();
  for (const Extension* file : extensions_for(job))
    json["with"].push_back(
        {{"file", file->file_name}, {"digest", file->source_digest()}, {"copy", file->copy_name()}});
  if (job.problem.has(Kind::free)) json["free_sides_go_on"] = true;
  json.update(Json::parse(tally_json(outcome.progress)));
  if (const auto& found = outcome.divergence) {
    json["divergence"] = {{"mean", found->mean},
                          {"largest", found->largest},
                          {"unit", found->unit},
                          {"relative_mean", found->relative(found->mean)},
                          {"relative_largest", found->relative(found->largest)}};
  }
  json.update({{"scales", Json::parse(scales_json(outcome.progress, job.problem.equation))},
               {"cell_steps_per_second", outcome.cell_steps_per_second(job.mesh())},
               {"version", version()},
               {"compiler", compiler()},
               {"cpu", cpu_name()},
               {"problem_toml", job.problem.text}});
  return json;
}

template <class T>
bool holds(const Json& value) try {
  return Json(value.get<T>()) == value;  // Conversion alone would round 2.5 to 2.
} catch (const Json::exception&) {
  return false;
}

/// An entry of a record. A complaint names it.
template <class T = std::string>
T entry(const Json& json, const char* key) {
  if (!json.contains(key)) throw InputError(fmt::format("'{}' is missing", key));
  if (!holds<T>(json[key])) throw InputError(fmt::format("'{}' has the wrong kind of value", key));
  return json[key].get<T>();
}

Settings read_settings(const Json& json, int dimensions) {
  const auto number_or_null = [&](const char* key) {
    return json.contains(key) && json[key].is_null() ? std::nullopt : std::optional(entry<double>(json, key));
  };
  const auto names = [&](const char* key) {
    return json.contains(key) ? entry<std::vector<std::string>>(json, key) : std::vector<std::string>();
  };
  const auto guards = [&](const char* key) {
    Guards named;
    for (const std::string& name : names(key)) named = named.with({guard_named(name)});
    return named;
  };
  std::vector<double> parameters;
  if (const auto first = number_or_null("parameter"))
    parameters =
        json.contains("parameters") ? entry<std::vector<double>>(json, "parameters") : std::vector{*first};
  const auto cells = entry<std::vector<int>>(json, "cells");
  if (std::ssize(cells) != dimensions) throw InputError("'cells' needs one count for each dimension");
  std::string scheme = fmt::format("{}/{}{}{}/{}/{}", entry(json, "flux"), entry(json, "reconstruction"),
                                   parameters.empty() ? "" : ":", fmt::join(parameters, ":"),
                                   entry(json, "variables"), entry(json, "integrator"));
  for (const std::string& name : names("scheme_switches")) scheme += "+" + name;
  return {.scheme = Scheme(scheme).with(guards("scheme_guards")),
          .cells = Cells{cells[0], dimensions == 2 ? cells[1] : 1},
          .t_end = entry<double>(json, "t_end"),
          .cfl = number_or_null("cfl").value_or(Settings().cfl),
          .dt = number_or_null("dt"),
          .guard = entry<bool>(json, "guard") || json.contains("guard_choice"),
          .sampling = static_cast<Sampling>(index_of("sampling", entry(json, "sampling"), sampling_names())),
          .guards = json.contains("guard_choice") ? std::optional(guards("guard_choice")) : std::nullopt};
}

RunRecord from_json(const Json& json) {
  if (const int version = entry<int>(json, "format_version"); version != record_format_version) {
    throw InputError(
        fmt::format("this has format version {}, and this fluxlab reads version {}: use a newer fluxlab",
                    version, record_format_version));
  }
  RunRecord record{{parse_problem(entry(json, "problem_toml"), entry(json, "problem"), "problem_toml")}, {}};
  if (!json.contains("free_sides_go_on")) {  // In such a record, "free" meant the copy.
    for (Side& side : record.job.problem.sides) {
      for (BoundaryCondition& condition : side)
        condition.kind = condition.is_open() ? Kind::copy : condition.kind;
    }
  }
  record.job.settings = read_settings(json, record.job.problem.mesh.dimensions).resolved(record.job.problem);
  record.job.is_coarse_by_design = true;  // A run that has begun keeps its mesh.
  record.job.snapshots = entry<std::vector<double>>(json, "snapshots");
  record.outcome.status = static_cast<Status>(index_of("status", entry(json, "status"), status_names));
  for_each_entry(record, [&]<class T>(const char* key, T& value) { value = entry<T>(json, key); });
  read_scales_and_tally(json.value("scales", Json()).dump(), json.dump(), record.outcome.progress);
  if (json.contains("divergence")) {
    const Json& sizes = json["divergence"];
    record.outcome.divergence = {entry<double>(sizes, "mean"), entry<double>(sizes, "largest"),
                                 entry<double>(sizes, "unit")};
  }

  // The parts that a name leaves out were the defaults of the release that wrote it.
  const Scheme& scheme = record.job.settings.scheme;
  if (Scheme(entry(json, "scheme")).with_defaults(scheme).full_name() != scheme.full_name()) {
    throw InputError("'scheme' disagrees with 'flux', 'reconstruction', 'variables' and 'integrator'");
  }
  const Json expected = to_json(record);
  std::vector<std::string> keys = {"guard_choice", "scheme_guards", "scheme_switches"};
  for (const auto& item : expected.items()) keys.push_back(item.key());
  for (const auto& item : json.items()) {
    if (std::ranges::count(keys, item.key()) == 0) throw InputError(unknown_name("key", item.key(), keys));
  }
  return record;
}

}  // namespace

void Job::validate(int ranks) const {
  settings.validate(problem, ranks);
  if (!is_coarse_by_design && problem.sampling != Sampling::centres) require_barriers(problem, settings);
  if (snapshots.size() > max_snapshots)
    throw InputError(fmt::format("a run takes at most {} snapshots", max_snapshots));
  for (const double t : snapshots) {
    if (!(t >= 0 && t <= end_time()))
      throw InputError(
          fmt::format("the snapshot time {} is not between 0 and the final time {}", t, end_time()));
  }
  if (std::ranges::adjacent_find(snapshots, std::greater_equal()) != snapshots.end())
    throw InputError("snapshot times must ascend");
  if (!(checkpoint_every > 0))
    throw InputError(fmt::format("the time between checkpoints must be positive, not {}", checkpoint_every));
}

std::string settings_json(const Job& job) {
  return numerical_settings(job, job.settings.resolved(job.problem)).dump();
}

std::string record_json(const RunRecord& record) {
  return to_json(record).dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

RunRecord parse_record(const std::string& json, const std::string& origin) try {
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > 3) throw InputError("this is not a run record: it nests too deep");
    return true;
  };
  const Json record = Json::parse(json, shallow);
  try {
    return from_json(record);
  } catch (const InputError& error) {
    // Opening a run never compiles anything.
    std::string options;
    for (const RecordedSource& source : changed_sources(origin)) options += " --with " + source.copy.string();
    if (options.empty()) throw;
    throw InputError(
        fmt::format("this run used code of its own: add{}. Without it: {}", options, error.what()));
  }
} catch (const Json::exception& error) {
  throw InputError(fmt::format("{}: this is not a whole run record ({})", origin, error.what()));
} catch (const InputError& error) {
  throw InputError(fmt::format("{}: {}", origin, error.what()));
}

RunRecord read_record(const Path& path) { return parse_record(read_file(path, 16 << 20), path.string()); }

}  // namespace fluxlab::detail
