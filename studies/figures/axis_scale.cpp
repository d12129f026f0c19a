#include "studies/figures/axis_scale.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "solver/base/names.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

constexpr int longest_label = 10;

int decade_of(double value) { return static_cast<int>(std::floor(std::log10(value))); }

/// digits × 10^exponent. Ticks are kept so, that their labels show no rounding.
struct Decimal {
  std::int64_t digits;
  int exponent;

  [[nodiscard]] double value() const {
    return detail::parse_number(fmt::format("{}e{}", digits, exponent)).value_or(0);
  }

  [[nodiscard]] std::string text(bool with_exponent) const {
    if (digits == 0) return "0";
    Decimal least = *this;
    while (least.digits % 10 == 0) least = {least.digits / 10, least.exponent + 1};
    if (!with_exponent) return fmt::format("{:.{}f}", value(), std::max(0, -least.exponent));
    std::string mantissa = std::to_string(std::abs(least.digits));
    const auto power = least.exponent + std::ssize(mantissa) - 1;
    if (mantissa.size() > 1) mantissa.insert(1, ".");
    return fmt::format("{}{}e{}", digits < 0 ? "-" : "", mantissa, power);
  }

  /// The next in 1, 2, 5, 10, ...
  [[nodiscard]] Decimal next_step() const {
    return digits == 5 ? Decimal{1, exponent + 1} : Decimal{digits == 1 ? 2 : 5, exponent};
  }
};

int widest(const Ticks& ticks) {
  int width = 0;
  for (const auto& [at, label] : ticks) width = std::max(width, length_of(label));
  return width;
}

/// All with an exponent or all without, whichever reads better.
Ticks labelled(const std::vector<Decimal>& numbers) {
  Ticks plain;
  Ticks scientific;
  for (const Decimal& number : numbers) {
    plain.emplace_back(number.value(), number.text(false));
    scientific.emplace_back(number.value(), number.text(true));
  }
  return widest(plain) <= std::max(7, widest(scientific)) ? plain : scientific;
}

std::vector<Decimal> multiples(Decimal step, Interval range) {
  constexpr double slack = 1e-9;  // Keeps a tick that lies on an end.
  const auto first = static_cast<std::int64_t>(std::ceil(range.first / step.value() - slack));
  const auto last = static_cast<std::int64_t>(std::floor(range.second / step.value() + slack));
  std::vector<Decimal> numbers;
  for (auto k = first; k <= last; ++k) numbers.push_back({k * step.digits, step.exponent});
  return numbers;
}

/// The number in the range that has the fewest digits.
Decimal roundest_in(Interval range) {
  const int finest = decade_of(range.second - range.first) - 1;
  for (int exponent = finest + 17; exponent > finest; --exponent) {
    const auto digits = std::llround((range.first + range.second) / 2 / std::pow(10.0, exponent));
    const Decimal nearest{digits, exponent};
    if (nearest.value() >= range.first && nearest.value() <= range.second) return nearest;
  }
  return {std::llround(range.first / std::pow(10.0, finest)), finest};
}

std::string power_of_ten(int exponent) {
  constexpr std::array raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = "10";
  for (const char c : std::to_string(exponent)) text += c == '-' ? "⁻" : raised[c - '0'];
  return text;
}

/// Powers of ten over a wide range, with 2 and 5 times them over a narrow one.
Ticks logarithmic_ticks(Interval range) {
  const int first = decade_of(range.first);
  const int last = decade_of(range.second);
  const int stride = 1 + (last - first) / 9;
  Ticks powers;
  std::vector<Decimal> steps;
  for (int decade = first; decade <= last; ++decade) {
    if (decade % stride == 0) powers.emplace_back(Decimal{1, decade}.value(), power_of_ten(decade));
    for (const int digit : {1, 2, 5}) steps.push_back({digit, decade});
  }
  return range.second < 100 * range.first ? labelled(steps) : powers;
}

/// Gnuplot would take a number without a point for an integer.
std::string real(double value) {
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

}  // namespace

void Extent::add(double value) {
  if (!std::isfinite(value)) return;
  low = std::min(low, value);
  high = std::max(high, value);
}

Interval Extent::padded(double margin, bool logarithmic) const {
  if (low > high) return {0.1, 1};
  if (logarithmic) {
    const double factor = std::max(1.15, std::pow(high, margin) / std::pow(low, margin));
    return {low / factor, high * factor};
  }
  const double size = std::max(std::abs(low), std::abs(high));
  if (size < 1e-300) return {-1, 1};
  const bool flat = high - low <= 2e-13 * size;  // About a thousand roundings.
  const double extra = flat ? 0.05 * size : margin * (high - low);
  return {low - extra, high + extra};
}

AxisScale::AxisScale(std::string name, PlotAxis axis, Interval range, double room, bool lies_flat)
    : name_(std::move(name)),
      axis_(std::move(axis)),
      range_(range),
      room_(room),
      is_horizontal_(lies_flat || name_ == "x") {
  if (!axis_.logarithmic) {
    range_ = Extent{range.first, range.second}.padded(0);
    const double length = range_.second - range_.first;
    if (std::abs(range_.first) > 100 * length) origin_ = roundest_in(range_).value();
    if (length < 1e-4 || length > 1e6) unit_ = Decimal{1, decade_of(length)}.value();
  }
  if (!axis_.ticks.empty()) {
    axis_.ticks = without_overlaps(axis_.ticks);
  } else if (axis_.logarithmic && range_.second > 6 * range_.first) {
    axis_.ticks = without_overlaps(logarithmic_ticks(range_));
  } else {
    choose_linear_ticks();
  }
}

void AxisScale::choose_linear_ticks() {
  axis_.ticks = spaced_ticks(0);
  if (origin_ == 0 || (widest_tick() <= longest_label && axis_.ticks.size() >= 2)) return;
  axis_.ticks = spaced_ticks(origin_);
  labels_are_shifted_ = true;
  const Decimal from = roundest_in(range_);
  axis_.label += fmt::format(" {} {}", origin_ > 0 ? "−" : "+",
                             labelled({{std::abs(from.digits), from.exponent}}).front().second);
}

double AxisScale::footprint(int characters) const { return is_horizontal_ ? characters + 2.5 : 2.8; }

Ticks AxisScale::spaced_ticks(double from) const {
  const Interval range = {range_.first - from, range_.second - from};
  const double length = range.second - range.first;
  const double least = length / (is_horizontal_ ? 7.5 : 10);
  Decimal step{1, decade_of(least)};
  const auto crowded = [&] {
    return step.value() / length * room_ < footprint(widest(labelled(multiples(step, range))));
  };
  while (step.value() < least || (crowded() && multiples(step.next_step(), range).size() >= 2))
    step = step.next_step();
  Ticks ticks = labelled(multiples(step, range));
  for (auto& [at, label] : ticks) at += from;
  return without_overlaps(ticks);
}

Ticks AxisScale::without_overlaps(Ticks ticks) const {
  std::ranges::sort(ticks);
  Ticks kept;
  for (const auto& [at, label] : ticks) {
    if (!(share(at) > -1e-3 && share(at) < 1.001)) continue;
    const auto needed = [&, &text = label] {
      return (footprint(length_of(text)) + footprint(length_of(kept.back().second))) / 2 - 1;
    };
    if (kept.empty() || (share(at) - share(kept.back().first)) * room_ >= needed())
      kept.emplace_back(at, label);
  }
  return kept;
}

int AxisScale::widest_tick() const { return widest(axis_.ticks); }

double AxisScale::share(double value) const {
  const auto along = [&](double v) { return axis_.logarithmic ? std::log(v) : v; };
  return (along(value) - along(range_.first)) / (along(range_.second) - along(range_.first));
}

std::string AxisScale::position(double value) const { return distance(value - origin_); }

std::string AxisScale::distance(double length) const { return real(length / unit_); }

std::string AxisScale::column(int number) const {
  return origin_ == 0 && unit_ == 1 ? std::to_string(number)
                                    : fmt::format("((${} - {})/{})", number, real(origin_), real(unit_));
}

std::string AxisScale::script(bool with_labels) const {
  std::vector<std::string> ticks;
  for (const auto& [at, label] : axis_.ticks) {
    // A tick's label is a format, in which a percent sign is doubled.
    ticks.push_back(for_gnuplot(replaced(with_labels ? label : "", {{'%', "%%"}})) + " " + position(at));
  }
  return fmt::format("{1}set logscale {0}; set {0}range [{2}:{3}]; set {0}tics ({4})\n", name_,
                     axis_.logarithmic ? "" : "un", position(range_.first), position(range_.second),
                     fmt::join(ticks, ", "));
}

}  // namespace fluxlab::report
