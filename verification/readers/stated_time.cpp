#include "verification/readers/stated_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <regex>

#include "solver/base/names.hpp"
#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

std::optional<TimeClaim::Kind> time_named(const std::string& name) {
  static const std::regex present(
      "(sim|simulation|solution|current|physical)?time(s|value)?|t(now|current|sim)");
  static const std::regex planned("(t|time)(end|final|stop|max|lim)|(end|final|stop|max)(t|time)");
  std::string word = detail::lower_case(name.substr(0, 40));
  std::erase_if(word, [](char c) { return c == '_' || c == ' ' || c == '-'; });
  // A capital T is usually a temperature.
  if (name == "t" || std::regex_match(word, present)) return TimeClaim::Kind::field;
  if (std::regex_match(word, planned) && !(name.starts_with('T') && word == "tmax"))
    return TimeClaim::Kind::planned_end;
  return std::nullopt;
}

std::vector<TimeClaim> times_in(const std::string& remark, double problems_time) {
  // A name, perhaps of two words and with a unit, and then a number.
  static const std::regex entry(
      R"re((?:([A-Za-z]+)[ .-])?\b([A-Za-z]\w*)"?(?: ?[(\[]\w{1,7}[)\]])?(\s*[=:]\s*|[\s,;]+)"?([-+]?\.?\d[\d.]*(?:,\d+)?(?:[eEdD][-+]?\d+)?))re");
  static const std::regex other_time(
      "cpu|wall|clock|elapsed|run|comput|execution|start|initial|delta|average|relax");
  static const std::regex present(
      "|at|for|of|the|data|current|present|sim|simulation|solution|physical|output");
  const std::string text = remark.substr(0, 500);
  std::vector<TimeClaim> claims;
  for (std::sregex_iterator match(text.begin(), text.end(), entry), end; match != end; ++match) {
    const std::string before = detail::lower_case((*match).str(1));
    const std::string name = (*match)[2];
    std::string digits = (*match)[4];
    if (digits.find('.') == std::string::npos) std::ranges::replace(digits, ',', '.');
    digits = digits.substr(0, digits.find(','));
    if (digits.ends_with('.')) digits.pop_back();
    const auto number = read_number(digits);
    const bool is_assigned = (*match).str(3).find_first_of("=:") != std::string::npos;
    if (!number || (!is_assigned && number->last_place >= 0) || std::regex_search(before, other_time))
      continue;
    auto kind = time_named(before + name);
    if (!kind) {
      kind = time_named(name);
      // "Solver time" may be any time.
      if (kind && name != "t" && !std::regex_match(before, present)) kind = TimeClaim::Kind::planned_end;
    }
    if (name == "T" && is_assigned && is_plausible_time(number->value, problems_time))
      kind = TimeClaim::Kind::planned_end;
    if (kind) claims.push_back({*number, std::min(*kind, TimeClaim::Kind::remark), "its header"});
  }
  return claims;
}

bool is_plausible_time(double t, double problems_time) {
  return t > problems_time / 10 && t < 10 * problems_time;
}

bool is_time(const WrittenNumber& written, double t) {
  return std::abs(written.value - t) <=
         std::clamp(0.51 * std::pow(10.0, written.last_place), 1e-7 * t, 0.01 * t);
}

std::size_t choose_frame(const std::vector<WrittenNumber>& times, const Setup& setup,
                         const FileReading& reading, Listing& listing) {
  const double wanted = reading.time.value_or(setup.t_end);
  auto frame = std::ranges::min_element(times, {}, [&](const auto& t) { return std::abs(t.value - wanted); });
  if (!is_time(*frame, wanted)) {
    if (reading.time)
      listing.refuse(
          fmt::format("none of its frames is at t = {}; the nearest is at {}", wanted, frame->value));
    frame = std::ranges::max_element(times, {}, &WrittenNumber::value);
  }
  if (times.size() > 1) {
    listing.assumptions.push_back(fmt::format(
        "of its {} frames, that of t = {} counts (--t-end names another)", times.size(), frame->value));
  }
  return frame - times.begin();
}

void weigh_time_claims(Listing& listing, const Setup& setup, const FileReading& reading) {
  using enum TimeClaim::Kind;
  auto& claims = listing.time_claims;
  if (claims.empty()) return;
  const auto rank = std::ranges::max(claims, {}, &TimeClaim::kind).kind;
  std::erase_if(claims, [&](const TimeClaim& claim) { return claim.kind != rank; });
  const auto gives = [](double t) { return [t](const TimeClaim& claim) { return is_time(claim.time, t); }; };
  if (rank < remark && (reading.time || std::ranges::any_of(claims, gives(setup.t_end)))) return;

  for (const TimeClaim& claim : claims) listing.times.push_back(claim.time);
  const TimeClaim& first = claims.front();
  const double t = first.time.value;
  const auto other = std::ranges::find_if_not(claims, gives(t));
  listing.time_is_certain = rank == field && (other == claims.end() || other->place == first.place);
  if (listing.time_is_certain || reading.time) return;
  if (other != claims.end()) {
    listing.refuse(fmt::format("{} gives the time {}, and {} gives {}; say which holds with --t-end",
                               first.place, t, other->place, other->time.value));
  }
  if (rank == unexplained || !(is_plausible_time(t, setup.t_end) || is_time(first.time, setup.t_end))) {
    listing.refuse(
        fmt::format("{} has {}, which may be its time, and the problem ends at {}; say which it "
                    "is at with --t-end",
                    first.place, t, setup.t_end));
  }
}

}  // namespace fluxlab::verification
