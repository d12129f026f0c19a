#include "solver/runs/scales_record.hpp"

#include <nlohmann/json.hpp>

namespace fluxlab::detail {
namespace {

using Json = nlohmann::ordered_json;

auto lists_of(auto& scales) {
  return std::array{std::pair("conserved", &scales.conserved), std::pair("primitive", &scales.primitive),
                    std::pair("waves_x", scales.waves.data()), std::pair("waves_y", &scales.waves[1])};
}

}  // namespace

std::string scales_json(const Scales& scales, const Equation& equation) {
  if (!scales.chosen) return "null";
  Json json = {{"speed", scales.speed}};
  for (const auto& [key, list] : lists_of(scales))
    json[key] = std::vector(list->begin(), list->begin() + equation.size());
  json["cold"] = scales.cold;
  return json.dump();
}

std::optional<Scales> parse_scales(const std::string& json) try {
  const Json stored = Json::parse(json);
  if (stored.is_null()) return Scales();
  Scales scales{.speed = stored.at("speed"), .cold = stored.at("cold"), .chosen = true};
  for (const auto& [key, list] : lists_of(scales)) {
    const std::vector<double> values = stored.at(key);
    if (values.empty() || values.size() > list->size() || !(std::ranges::min(values) > 0))
      return std::nullopt;
    std::ranges::copy(values, list->begin());
  }
  return scales.speed > 0 ? std::optional(scales) : std::nullopt;
} catch (const Json::exception&) {
  return std::nullopt;
}

}  // namespace fluxlab::detail
