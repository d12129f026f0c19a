#include "solver/runs/progress_record.hpp"

#include <nlohmann/json.hpp>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/guards/entropy.hpp"

namespace fluxlab::detail {
namespace {

using Json = nlohmann::ordered_json;

auto lists_of(auto& scales) {
  return std::array{std::pair("conserved", &scales.conserved), std::pair("primitive", &scales.primitive),
                    std::pair("waves_x", scales.waves.data()), std::pair("waves_y", &scales.waves[1])};
}

std::optional<Scales> parse_scales(const Json& stored) {
  Scales scales{.speed = stored.at("speed")};
  for (const auto& [key, list] : lists_of(scales)) {
    const std::vector<double> values = stored.at(key);
    if (values.empty() || values.size() > list->size() || !(std::ranges::min(values) > 0))
      return std::nullopt;
    std::ranges::copy(values, list->begin());
  }
  return scales.speed > 0 ? std::optional(scales) : std::nullopt;
}

/// Returns whether the run had the guard `cold`.
bool read_scales(const std::string& json, Progress& progress) {
  try {
    const Json stored = Json::parse(json);
    progress.has_scales = !stored.is_null();
    if (!progress.has_scales) return false;
    if (const auto scales = parse_scales(stored)) {
      progress.scales = *scales;
      return stored.at("cold");
    }
  } catch (const Json::exception&) {  // NOLINT(bugprone-empty-catch): the next line says it
  }
  throw InputError("'scales' is not as fluxlab writes it");
}

const Json& object_at(const Json& tally, const char* key) {
  if (!tally.contains(key) || !tally[key].is_object())
    throw InputError(std::string("'") + key + "' is not as fluxlab writes it");
  return tally[key];
}

SideCounts read_side_events(const Json& sides) {
  SideCounts counts = {};
  for (std::size_t side = 0; side < side_names.size(); ++side) {
    const Json events = sides.value(side_names[side], Json::object());
    for (std::size_t event = 0; event < side_event_names.size(); ++event)
      counts[side][event] = events.value(side_event_names[event], std::int64_t{0});
  }
  return counts;
}

void read_tally(const Json& tally, Progress& progress) {
  for (const auto& item : object_at(tally, "guards").items()) {
    const Guard guard = guard_named(item.key());
    progress.guards = progress.guards.with({guard});
    if (guard != Guard::positivity)
      (guard == Guard::cold ? progress.cold_faces : progress.entropy_faces) = item.value();
  }
  progress.watches_flow = !tally.at("guards_called_for").is_null();
  if (progress.watches_flow) {
    for (const auto& item : object_at(tally, "guards_called_for").items())
      progress.called_for_at[static_cast<int>(guard_named(item.key()))] = item.value().get<double>();
  }
  const std::vector<std::string> bounds(step_bound_names.begin(), step_bound_names.end());
  for (const auto& item : object_at(tally, "steps_set_by").items())
    progress.steps_set_by[index_of("bound on the step", item.key(), bounds)] = item.value();
  progress.unresolved_steps = tally.at("unresolved_steps");
  progress.switches_met = tally.at("switches_met");
  if (tally.contains("sides")) progress.side_events = read_side_events(object_at(tally, "sides"));
  if (!tally.contains("shore")) return;
  const Json& shore = object_at(tally, "shore");
  progress.shore = {shore.at("faces"), shore.at("drained_cells"), shore.at("slowed_films")};
}

}  // namespace

std::string scales_json(const Progress& progress, const Equation& equation) {
  if (!progress.has_scales) return "null";
  Json json = {{"speed", progress.scales.speed}};
  for (const auto& [key, list] : lists_of(progress.scales))
    json[key] = std::vector(list->begin(), list->begin() + equation.size());
  json["cold"] = progress.guards.contains(Guard::cold);  // Released scripts look for it here.
  return json.dump();
}

std::string tally_json(const Progress& progress) {
  Json guards = Json::object();
  Json called_for = progress.watches_flow ? Json::object() : Json();
  for (const Guard guard : every_guard) {
    if (progress.guards.contains(guard)) guards[name_of(guard)] = progress.acts_of(guard);
    if (const auto t = progress.time_of_call_for(guard)) called_for[name_of(guard)] = *t;
  }
  Json steps = Json::object();
  for (std::size_t bound = 0; bound < step_bound_names.size(); ++bound) {
    if (progress.steps_set_by[bound] > 0) steps[step_bound_names[bound]] = progress.steps_set_by[bound];
  }
  Json tally{{"guards", guards},
             {"guards_called_for", called_for},
             {"steps_set_by", steps},
             {"unresolved_steps", progress.unresolved_steps},
             {"switches_met", progress.switches_met}};
  for (std::size_t side = 0; side < side_names.size(); ++side) {
    for (std::size_t event = 0; event < side_event_names.size(); ++event) {
      if (const auto count = progress.side_events[side][event]; count > 0)
        tally["sides"][side_names[side]][side_event_names[event]] = count;
    }
  }
  if (const auto& shore = progress.shore) {
    tally["shore"] = {{"faces", shore->faces},
                      {"drained_cells", shore->drained_cells},
                      {"slowed_films", shore->slowed_films}};
  }
  return tally.dump();
}

void read_scales_and_tally(const std::string& scales, const std::string& tally, bool positivity,
                           Progress& progress) {
  const bool cold = read_scales(scales, progress);
  try {
    if (const Json stored = Json::parse(tally); stored.contains("guards"))
      return read_tally(stored, progress);
  } catch (const Json::exception& error) {
    throw InputError(std::string("the counts of guards and steps are not as fluxlab writes them: ") +
                     error.what());
  }
  if (positivity) progress.guards = {Guard::positivity};
  if (cold) progress.guards = progress.guards.with({Guard::cold});
  progress.steps_set_by[static_cast<int>(StepBound::unrecorded)] = progress.steps;
}

void complete_guards(Progress& progress, const Scheme& scheme, const Equation& equation) {
  if (!progress.watches_flow && !entropy_stand_ins(scheme, equation).empty())
    progress.guards = progress.guards.with({Guard::entropy});
}

}  // namespace fluxlab::detail
