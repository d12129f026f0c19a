// Clawpack's fort.q: for each patch, lines of a value and its name, and then a line for each cell.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "verification/readers/formats.hpp"
#include "verification/readers/words.hpp"

namespace fluxlab::verification {
namespace {

class FrameReader {
 public:
  explicit FrameReader(const std::string& origin) : listing_{origin} {}

  void add(std::string_view line) {
    ++line_number_;
    Words words(line);
    std::vector<WrittenNumber> numbers;
    for (auto word = words.word(); !word.empty(); word = words.word()) {
      if (const auto number = read_number(word)) {
        numbers.push_back(*number);
      } else if (numbers.size() == 1 && words.word().empty() && is_key(word)) {
        add_key(word, numbers[0].value);
        return;
      } else {
        refuse(fmt::format("'{}' is not a finite number", word.substr(0, 40)));
      }
    }
    if (!numbers.empty()) add_cell(numbers);
  }

  Listing finish() {
    if (values_.empty())
      listing_.refuse(
          "it holds no values. Clawpack keeps binary ones in fort.b; set its output format to ascii");
    require_whole_patch();
    for (int d = 0; d < 3 && !coordinates_[d].empty(); ++d) {
      listing_.columns.push_back(Quantity::of_binary({"xyz"[d]}, coordinates_[d], true));
      listing_.columns.back().from_mesh = true;
    }
    for (const auto& numbers : values_) listing_.columns.push_back(Quantity::of_text("", numbers));
    return std::move(listing_);
  }

 private:
  static bool is_key(std::string_view word) {
    return word.ends_with("_number") || word == "AMR_level" || word.ends_with("low") ||
           (word.size() == 2 && (word[0] == 'm' || word[0] == 'd'));
  }

  [[noreturn]] void refuse(const std::string& cause) const {
    throw InputError(fmt::format("{}:{}: {}", listing_.origin, line_number_, cause));
  }

  [[nodiscard]] std::size_t cells_along(int direction) const {
    const auto found = header_.find(std::string("m") + "xyz"[direction]);
    if (found == header_.end()) return direction == 0 ? 0 : 1;
    if (found->second < 1 || found->second > most_values) refuse(found->first + " is not a count of cells");
    return static_cast<std::size_t>(found->second);
  }

  [[nodiscard]] std::size_t patch_size() const {
    return size_of({cells_along(0), cells_along(1), cells_along(2)});
  }

  void require_whole_patch() const {
    if (cells_read_ != patch_size())
      refuse(fmt::format("a patch of {} cells ends here after {}", patch_size(), cells_read_));
  }

  void add_key(std::string_view key, double value) {
    if (cells_read_ > 0) {
      require_whole_patch();
      header_.clear();
      cells_read_ = 0;
    }
    if (key == "AMR_level" && value > 1)
      refuse(
          "this patch refines another. Write the finest level over the whole domain, or run with one level");
    header_[std::string(key)] = value;
  }

  void add_cell(const std::vector<WrittenNumber>& numbers) {
    if (values_.empty()) values_.resize(numbers.size());
    if (numbers.size() != values_.size())
      refuse(
          fmt::format("this line has {} values, but the first cell has {}", numbers.size(), values_.size()));
    if (cells_read_ == patch_size())
      refuse(fmt::format("the patch has only {} cells, and this is one more", cells_read_));
    std::size_t index = cells_read_++;
    for (int d = 0; d < 3; ++d) {
      const std::string axis = {"xyz"[d]};
      if (!header_.contains("m" + axis) && coordinates_[d].empty()) continue;
      if (!header_.contains(axis + "low") || !header_.contains("d" + axis) ||
          coordinates_[d].size() != listing_.lines.size())
        refuse(fmt::format("each patch's header must give m{0}, {0}low and d{0}", axis));
      const auto cell = static_cast<double>(index % cells_along(d));
      coordinates_[d].push_back(header_[axis + "low"] + (cell + 0.5) * header_["d" + axis]);
      index /= cells_along(d);
    }
    for (std::size_t c = 0; c < numbers.size(); ++c) values_[c].push_back(numbers[c]);
    listing_.lines.push_back(line_number_);
  }

  Listing listing_;
  int line_number_ = 0;
  std::map<std::string, double> header_;
  std::size_t cells_read_ = 0;
  std::array<std::vector<double>, 3> coordinates_;
  std::vector<std::vector<WrittenNumber>> values_;
};

std::optional<WrittenNumber> time_in(const detail::Path& fort_t) {
  if (!detail::is_present(fort_t)) return std::nullopt;
  const std::string text = detail::read_file(fort_t, 1 << 20);
  return read_number(Words(text).word());
}

}  // namespace

bool is_clawpack(std::string_view bytes) {
  Words words(bytes.substr(0, 200));
  std::array<std::string_view, 4> start;
  for (std::string_view& word : start) word = words.word();
  return start[1] == "grid_number" || start[1] == "patch_number" ||
         (start[1] == "time" && (start[3] == "meqn" || start[3] == "num_eqn"));
}

Listing list_clawpack(std::string_view bytes, const detail::Path& path, const Equation& equation,
                      bool named_by_user) {
  if (Words(bytes).line().find("time") != std::string_view::npos)
    throw InputError(path.string() + " holds only the time of a Clawpack frame; give the fort.q beside it");
  FrameReader reader(path.string());
  for (Words lines(bytes); !lines.at_end();) reader.add(lines.line());
  Listing listing = reader.finish();
  listing.sampling = Sampling::averages;
  listing.reason = "as Clawpack holds them";

  std::string name = path.filename().string();
  const std::size_t dot = name.rfind(".q");
  if (dot != std::string::npos) name[dot + 1] = 't';
  if (const auto time = dot == std::string::npos ? std::nullopt : time_in(path.parent_path() / name)) {
    listing.time_claims = {{*time, TimeClaim::Kind::field, name}};
  } else {
    listing.assumptions.emplace_back("it is at the study's time, since no fort.t beside it gives one");
  }
  if (named_by_user) return listing;

  const auto first = std::ranges::find(listing.columns, false, &Quantity::from_mesh);
  const auto& names = equation.conserved_names;
  if (listing.columns.end() - first != equation.size()) {
    listing.refuse(
        fmt::format("it has {} unknowns, and this problem has {}; say what they are with --columns",
                    listing.columns.end() - first, fmt::join(names, ", ")));
  }
  for (int c = 0; c < equation.size(); ++c) first[c].name = names[c];
  listing.assumptions.push_back(fmt::format("its unknowns are {}, in that order", fmt::join(names, ", ")));
  return listing;
}

}  // namespace fluxlab::verification
