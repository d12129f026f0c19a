// Tecplot's ASCII format, with ordered zones. Zones of one time are the blocks of one mesh.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <regex>

#include "solver/base/names.hpp"
#include "verification/readers/formats.hpp"

namespace fluxlab::verification {
namespace {

/// A keyword of a record, in lower case, and the words after its equals sign.
using Parameters = std::map<std::string, std::vector<std::string>>;

bool opens_record(const std::string& line, const char* keyword) {
  const std::string start = detail::lower_case(line.substr(0, 12));
  const std::size_t after = std::string_view(keyword).size();
  return start.starts_with(keyword) && (start.size() == after || std::isalnum(start[after] & 0xFF) == 0);
}

/// A word is quoted, or is a list in brackets, or has no blank or comma in it.
std::vector<std::string> words_of_record(std::string_view text) {
  std::vector<std::string> words;
  for (std::size_t i = 0; (i = text.find_first_not_of(" \t,;", i)) < text.size();) {
    const std::size_t opening = std::string_view("\"'(").find(text[i]);
    std::size_t end = opening != std::string_view::npos ? text.find("\"')"[opening], i + 1)
                      : text[i] == '='                  ? i
                                                        : text.find_first_of(" \t,;=", i) - 1;
    end = std::min(end, text.size() - 1);
    words.emplace_back(opening < 2 ? text.substr(i + 1, end - i - 1) : text.substr(i, end - i + 1));
    if (opening == 2) words.back().insert(0, "\n");  // So that it is not taken for a quoted name.
    i = end + 1;
  }
  return words;
}

Parameters parameters_of(const std::string& record) {
  const auto words = words_of_record(record);
  Parameters parameters;
  std::string key;
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (k + 1 < words.size() && words[k + 1] == "=") {
      key = detail::lower_case(words[k++]);
    } else if (!opens_record(words[k], "datasetauxdata") && !opens_record(words[k], "varauxdata")) {
      parameters[key].push_back(words[k]);
    }
  }
  return parameters;
}

/// `nodes` are I, J and K.
void move_to_cells(std::vector<WrittenNumber>& column, const Shape& nodes) {
  std::vector<double> at_nodes(column.size());
  std::ranges::transform(column, at_nodes.begin(), &WrittenNumber::value);
  const auto means = means_of_corners(at_nodes, {nodes.rbegin(), nodes.rend()});
  column.resize(means.size());
  for (std::size_t k = 0; k < means.size(); ++k) column[k].value = means[k];
}

struct Zone {
  int line = 0;
  Parameters parameters = {};
  std::vector<WrittenNumber> values = {};
  std::vector<int> lines = {};  ///< Of each value.

  [[nodiscard]] std::string word(const std::string& key) const {
    const auto found = parameters.find(key);
    return found == parameters.end() ? "" : detail::lower_case(found->second.front());
  }

  /// Whether a list such as ([2-4,6]=CELLCENTERED, [1]=NODAL) gives `value` to this variable.
  [[nodiscard]] bool lists(const std::string& key, std::size_t variable, const std::string& value) const {
    static const std::regex group(R"((?:\[([^\]]*)\]|(\d+))\s*(?:=\s*(\w+))?)");
    const std::string list = word(key).substr(0, 1000);
    for (std::sregex_iterator match(list.begin(), list.end(), group), end; match != end; ++match) {
      for (const std::string& range : detail::split(match->str(1) + match->str(2), ',')) {
        const auto ends = detail::split(range, '-');
        const auto number = static_cast<double>(variable + 1);
        if (number >= detail::parse_number(ends.front()) && number <= detail::parse_number(ends.back()) &&
            match->str(3).starts_with(value))
          return true;
      }
    }
    return false;
  }
};

class TecplotReader {
 public:
  TecplotReader(const TextTable& table, const Setup& setup) : table_(table), listing_{table.origin} {
    std::vector<std::string> records(1);
    std::vector<int> starts = {0};
    for (const auto& [number, text] : table.texts) {
      if (opens_record(text, "zone")) {
        records.emplace_back();
        starts.push_back(number);
      }
      // A record ends where its values start.
      const auto values =
          std::ranges::upper_bound(table.lines, starts.back(), {}, &TextTable::NumberLine::number);
      const bool is_record =
          !text.starts_with('#') && (values == table.lines.end() || number < values->number);
      if (is_record) records.back() += " " + text;
      if (!is_record || records.size() == 1) listing_.take_remark(text, setup);
    }
    Parameters header = parameters_of(records[0]);
    for (const std::string& name : header["variables"]) {
      if (!name.starts_with('\n')) names_.push_back(name.substr(0, name.find_first_of("([", 1)));
    }
    for (std::string& name : names_) name = detail::trimmed(name);
    for (std::size_t z = 0; z < records.size(); ++z) zones_.push_back({starts[z], parameters_of(records[z])});
    std::size_t z = 0;
    for (const auto& line : table.lines) {
      while (z + 1 < zones_.size() && zones_[z + 1].line < line.number) ++z;
      std::ranges::copy(line.fields, std::back_inserter(zones_[z].values));
      zones_[z].lines.resize(zones_[z].values.size(), line.number);
    }
    if (zones_[0].values.empty()) zones_.erase(zones_.begin());
    if (names_.empty()) names_.resize(table.usual_width());
    values_.resize(names_.size());
  }

  Listing read(const Setup& setup, const FileReading& reading) {
    std::vector<std::vector<TimeClaim>> claims;
    std::vector<WrittenNumber> frames;
    for (const Zone& zone : zones_) {
      claims.push_back(times_of(zone, setup));
      if (claims.back().empty() || claims.back()[0].kind < TimeClaim::Kind::remark) continue;
      const WrittenNumber time = claims.back()[0].time;
      if (std::ranges::count(frames, time.value, &WrittenNumber::value) == 0) frames.push_back(time);
    }
    const double t = frames.size() > 1 ? frames[choose_frame(frames, setup, reading, listing_)].value : 0;
    for (std::size_t z = 0; z < zones_.size(); ++z) {
      if (frames.size() > 1 && !claims[z].empty() && claims[z][0].time.value != t) continue;
      std::ranges::copy(claims[z], std::back_inserter(listing_.time_claims));
      add(zones_[z]);
    }
    for (std::size_t c = 0; c < names_.size(); ++c)
      listing_.columns.push_back(Quantity::of_text(names_[c], values_[c]));
    return std::move(listing_);
  }

 private:
  /// T is the zone's title, and only what that says can be a time.
  [[nodiscard]] std::vector<TimeClaim> times_of(const Zone& zone, const Setup& setup) const {
    // Tecplot itself writes SOLUTIONTIME=0 for a zone that has no time, which it marks by the strand 0.
    const auto time = read_number(zone.word("solutiontime"));
    if (time && (time->value != 0 || zone.word("strandid") != "0"))
      return {{*time, TimeClaim::Kind::field, "its zones"}};
    if (const auto auxiliary = read_number(zone.word("time") + zone.word("common.time")))
      return {{*auxiliary, TimeClaim::Kind::remark, "its zones"}};
    const std::string title(detail::trimmed(zone.word("t")));
    const auto number = read_number(title);
    if (number && number->last_place < 0 && is_plausible_time(number->value, setup.t_end))
      return {{*number, TimeClaim::Kind::unexplained, fmt::format("the zone's title on line {}", zone.line)}};
    return times_in(title, setup.t_end);
  }

  [[nodiscard]] std::vector<std::size_t> nodes_of(const Zone& zone) const {
    std::vector<std::size_t> nodes;
    for (const char* key : {"i", "j", "k"}) {
      const double count = zone.word(key).empty() ? 1 : detail::parse_number(zone.word(key)).value_or(0);
      if (count < 1 || count > most_values) table_.refuse(zone.line, "I, J and K must be counts of points");
      nodes.push_back(static_cast<std::size_t>(count));
    }
    if (zone.word("i").empty()) nodes[0] = zone.values.size() / names_.size() / nodes[1] / nodes[2];
    return nodes;
  }

  void note_lines(const Zone& zone) {
    const bool is_counted = !zone.word("i").empty();
    for (std::size_t k = 0; k < zone.values.size(); k += names_.size()) {
      if (k > 0 && !is_counted && zone.lines[k] == zone.lines[k - 1])
        table_.refuse(zone.lines[k], fmt::format("the rows up to here do not have {} values", names_.size()));
      listing_.lines.push_back(zone.lines[k]);
    }
  }

  void add(const Zone& zone) {
    const std::string packing = zone.word("datapacking") + zone.word("f");
    if (packing.starts_with("fe") || zone.word("zonetype").starts_with("fe") ||
        !(zone.word("varsharelist") + zone.word("d") + zone.word("passivevarlist")).empty())
      table_.refuse(zone.line, "only an ordered zone that holds all of its own variables is read");
    const auto nodes = nodes_of(zone);
    std::vector<std::size_t> cells = nodes;
    for (std::size_t& count : cells) count -= count > 1 ? 1 : 0;
    std::vector<bool> centred;
    std::vector<std::size_t> starts = {0};
    for (std::size_t c = 0; c < names_.size(); ++c) {
      centred.push_back(zone.lists("varlocation", c, "cell"));
      starts.push_back(starts.back() + size_of(centred[c] ? cells : nodes));
    }
    const bool on_cells = std::ranges::count(centred, true) > 0;
    // Only blocks can hold variables of two sizes.
    const bool in_blocks = packing == "block" || on_cells;
    if (starts.back() != zone.values.size() || zone.values.empty()) {
      table_.refuse(
          zone.lines.empty() ? zone.line : zone.lines.back(),
          fmt::format("the zone ends here after {} values, but its {} variables at {} points need {}",
                      zone.values.size(), names_.size(), size_of(nodes), starts.back()));
    }
    for (std::size_t c = 0; c < names_.size(); ++c) {
      std::vector<WrittenNumber> column(starts[c + 1] - starts[c], {0});
      for (std::size_t k = 0; k < column.size(); ++k)
        column[k] = zone.values[in_blocks ? starts[c] + k : k * names_.size() + c];
      if (on_cells && !centred[c]) move_to_cells(column, nodes);
      std::ranges::copy(column, std::back_inserter(values_[c]));
    }
    if (!in_blocks) note_lines(zone);
    if (listing_.lines.size() != values_[0].size()) listing_.lines.clear();
  }

  const TextTable& table_;
  Listing listing_;
  std::vector<std::string> names_;
  std::vector<Zone> zones_;
  std::vector<std::vector<WrittenNumber>> values_;
};

}  // namespace

bool is_tecplot(const TextTable& table) {
  return std::ranges::any_of(table.texts, [&](const TextTable::TextLine& line) {
    const bool assigns = line.text.find('=') != std::string::npos;
    return line.number < table.lines[0].number && assigns &&
           (opens_record(line.text, "zone") || opens_record(line.text, "variables"));
  });
}

Listing list_tecplot(const TextTable& table, const Setup& setup, const FileReading& reading) {
  return TecplotReader(table, setup).read(setup, reading);
}

}  // namespace fluxlab::verification
