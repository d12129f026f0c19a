#include "studies/verify/card_summary.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/base/names.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using verification::Judgement;
using verification::Reason;
using verification::Verdict;

constexpr int screen_width = 110;

/// Broken at spaces, with the later lines set in.
void print_paragraph(const std::string& text, int indent) {
  std::string line(indent, ' ');
  for (const std::string& word : detail::split(one_line(text), ' ')) {
    if (length_of(line) + length_of(word) > screen_width) {
      fmt::print("{}\n", line.substr(0, line.size() - 1));
      line.assign(indent + 2, ' ');
    }
    line += word + " ";
  }
  fmt::print("{}\n", line.substr(0, line.size() - 1));
}

std::string likeness_text(const verification::Likeness& likeness) {
  std::string text = fmt::format("On a face, {} is most like {}", likeness.subject, likeness.relative);
  if (likeness.lost.empty() && likeness.gained.empty()) return text + ", with the same results.";
  if (!likeness.lost.empty())
    text += fmt::format("; unlike it, it misses {}", fmt::join(likeness.lost, ", "));
  if (!likeness.gained.empty())
    text += fmt::format("; unlike it, it holds {}", fmt::join(likeness.gained, ", "));
  return text + ".";
}

/// All but the verdict and its reasons, a sentence each.
std::vector<std::string> description(const Card& card, const Judgement& judgement) {
  std::vector<std::string> sentences;
  const auto add = [&](std::string_view opening, const std::vector<std::string>& items,
                       std::string_view between) {
    if (!items.empty()) sentences.push_back(fmt::format("{}: {}.", opening, fmt::join(items, between)));
  };
  add("Good at", judgement.good_at, "; ");
  add("Bad at", judgement.bad_at, "; ");
  add("Missed as intended", judgement.intended, ", ");
  add("Promised, but not tested, since no case applies", judgement.untested, ", ");
  if (!judgement.on_guards.empty())
    sentences.push_back(fmt::format("{}", fmt::join(judgement.on_guards, " ")));
  const auto parts = detail::split(judgement.subject, '/');
  for (const verification::Likeness& likeness : card.likenesses) {
    if (std::ranges::any_of(
            parts, [&](const std::string& part) { return detail::split(part, ':')[0] == likeness.subject; }))
      sentences.push_back(likeness_text(likeness));
  }
  return sentences;
}

std::string reason_text(const Reason& reason) {
  return fmt::format("{}: {}. Usually: {}.", reason.check, reason.finding, reason.look_at);
}

std::string verdict_line(const Judgement& judgement) {
  std::vector<std::string> checks(judgement.reasons.size());
  std::ranges::transform(judgement.reasons, checks.begin(), &Reason::check);
  std::string line = fmt::format("{}: {}", judgement.subject, name_of(judgement.verdict));
  if (checks.empty()) return line;
  return fmt::format("{} ({}{})", line, judgement.verdict == Verdict::sound ? "but see " : "",
                     fmt::join(checks, ", "));
}

/// What limits every verdict of the card.
std::vector<std::string> reservations(const Card& card) {
  std::vector<std::string> sentences;
  if (!card.judgements.empty() && !card.judgements[0].skipped.empty()) {
    const auto& skipped = card.judgements[0].skipped;
    sentences.push_back(fmt::format("{} checks were skipped, and the verdicts say nothing of them: {}.",
                                    skipped.size(), fmt::join(skipped, ", ")));
  }
  if (card.longest_time)
    sentences.push_back(fmt::format("Runs were cut short at t = {}, and the limits are meant for whole runs.",
                                    *card.longest_time));
  if (std::ranges::any_of(card.equations, &verification::Grade::breaks_promise))
    sentences.emplace_back("No flux is tried on an equation that fails its own checks.");
  for (const verification::Grade& grade : card.equations) {
    if (grade.check == "inverse" && !grade.measurement.applies())
      sentences.push_back(grade.scheme +
                          " gives no eigenvectors, so the checks that need them were not made on it.");
  }
  return sentences;
}

/// With `evidence`, the first reason comes with its case.
void print_reasons(const Judgement& judgement, std::size_t most, bool evidence) {
  for (std::size_t k = 0; k < std::min(most, judgement.reasons.size()); ++k) {
    const Reason& reason = judgement.reasons[k];
    print_paragraph(fmt::format("{}. {}", k + 1, reason_text(reason)), 2);
    if (evidence && k == 0 && !reason.evidence.empty())
      print_paragraph(shortened(reason.evidence, 4 * screen_width), 5);
  }
}

}  // namespace

void print_summary(const Card& card) {
  std::vector<Judgement> shown = card.judgements;
  std::erase_if(
      shown, [&](const Judgement& j) { return j.subject == card.baseline && j.verdict == Verdict::sound; });
  const auto described = std::ranges::count_if(
      shown, [](const Judgement& j) { return !j.good_at.empty() || !j.bad_at.empty(); });
  for (const Judgement& judgement : shown) {
    const auto sentences = described <= 2 ? description(card, judgement) : std::vector<std::string>();
    if (sentences.empty() && judgement.reasons.empty()) continue;
    fmt::print("\n{}\n", judgement.subject);
    for (const std::string& sentence : sentences) print_paragraph(sentence, 2);
    print_reasons(judgement, described <= 2 ? 3 : 1, described <= 1);
  }
  fmt::print("\n");
  for (const std::string& sentence : reservations(card))
    print_paragraph(shortened(sentence, 3 * screen_width), 0);
  if (described > 2) fmt::print("The report says what each scheme is good and bad at.\n");
  if (std::ranges::count(shown, Verdict::suspect, &Judgement::verdict) > 0)
    fmt::print("If a miss is by design, add its check to the scheme's .intended_misses.\n");
  for (const Judgement& judgement : shown) fmt::print("{}\n", verdict_line(judgement));
}

void add_summary(Document& document, const Card& card) {
  document.table(verdicts_table(card));
  document.paragraph(
      "A scheme is wrong if it misses a check that is required or promised, and suspect if its results form "
      "a "
      "pattern that points to a slip. Otherwise it is sound.");
  for (const std::string& sentence : reservations(card))
    document.paragraph("**" + for_markdown(sentence) + "**");
  for (const std::string& warning : card.warnings) document.paragraph("**Warning:** " + warning + ".");
  for (const Judgement& judgement : card.judgements) {
    document.section(verdict_line(judgement));
    for (const Reason& reason : judgement.reasons) {
      document.paragraph(for_markdown(reason_text(reason)));
      if (!reason.evidence.empty()) document.paragraph("    " + one_line(reason.evidence));
    }
    for (const std::string& sentence : description(card, judgement))
      document.paragraph(for_markdown(sentence));
  }
}

Table verdicts_table(const Card& card) {
  Table table{{"scheme", "verdict", "reasons"}};
  for (const Judgement& judgement : card.judgements) {
    std::vector<std::string> reasons(judgement.reasons.size());
    std::ranges::transform(judgement.reasons, reasons.begin(), reason_text);
    table.rows.push_back(
        {judgement.subject, name_of(judgement.verdict), fmt::format("{}", fmt::join(reasons, " | "))});
  }
  return table;
}

}  // namespace fluxlab::report
