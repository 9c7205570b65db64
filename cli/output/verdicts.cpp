#include "cli/output/verdicts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/output/formats.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::cli {

std::string verdict_table(const std::vector<ClaimVerdict>& verdicts) {
  std::vector<std::vector<std::string>> rows{{"claim", "says", "verdict", "exercised", "least margin"}};
  for (const ClaimVerdict& entry : verdicts) {
    rows.push_back({std::string(entry.claim->id), std::string(entry.claim->summary), entry.words(),
                    grouped(entry.record.met), entry.brief_margin()});
  }
  return text_table(rows, "<<<>>");
}

std::string verdict_csv(const RunResult& run) {
  const Units& units = run.subject.units;
  std::string text = "id,verdict,expected,exercised,margin,witness\n";
  for (const ClaimVerdict& entry : run.verdicts()) {
    const auto& least = entry.record.least;
    text += fmt::format("{},{},{},{},{},{}\n", entry.claim->id, name(entry.verdict), name(entry.expected),
                        entry.record.met, least ? share_text(least->slack, least->scale) : "",
                        sequence_text(entry.witness().events, units));
  }
  if (const Misbehaviour* seen = run.any_misbehaviour())
    text += fmt::format("protocol,refuted,holds,1,,{}\n", sequence_text(seen->sent.events, units));
  return text;
}

JunitSuite verdict_junit(const Subject& subject, const std::vector<ClaimVerdict>& verdicts,
                         const std::vector<Finding>& findings) {
  using enum JunitSuite::Result;
  JunitSuite suite(subject_text(subject));
  for (const ClaimVerdict& entry : verdicts) {
    const std::string id(entry.claim->id);
    std::vector<std::string> found;
    for (const Finding& finding : findings) {
      if (finding.claim != entry.claim || finding.misbehaviour) continue;
      for (const std::string& line : finding_lines(finding, subject)) found.push_back(line);
    }
    if (entry.verdict == Verdict::unexercised || entry.verdict == Verdict::undecided) {
      suite.add(id, skipped,
                entry.verdict == Verdict::undecided ? "the run did not finish" : "its premise was never met");
    } else {
      suite.add(id, entry.unexpected ? failed : passed,
                fmt::format("{}; exercised {} times; least margin {}", entry.words(), entry.record.met,
                            entry.brief_margin()),
                found);
    }
  }
  for (const Finding& finding : findings) {
    if (!finding.misbehaviour) continue;
    std::vector<std::string> lines = finding_lines(finding, subject);
    for (const std::string& line : last_words_lines(finding.misbehaviour->last_words)) lines.push_back(line);
    suite.add("protocol", failed, finding.misbehaviour->name(), lines);
  }
  return suite;
}

std::string subject_text(const Subject& subject) {
  std::string text = subject.outside ? "an outside packer" : subject.kind->name;
  const Units& units = subject.units;
  const std::string sheet =
      fmt::format("{} by {}{}", length_text(subject.sheet().width, units),
                  length_text(subject.sheet().height, units), units.pixels ? " pixels" : "");
  text += units == Units{} ? " on the unit square"
                           : " on " + sheet + (subject.sheet_varies ? " and other sheets" : "");
  for (const auto& [key, value] : words_of(subject)) {
    if (key == "set" || key == "pieces") {
      text += ", " + value;
    } else if (key == "like") {
      text += ", " + counted(subject.capabilities.like.size(), "given size");
    } else if (subject_key(key)->format > 1) {
      text += fmt::format(", {} {}", key, value.starts_with("turn") ? "rotate" + value.substr(4) : value);
    }
  }
  const std::optional<Area> budget = subject.budget();
  if (!budget) return text + ", no budget";
  // A guarantee is not rounded up to what this grid makes of it.
  const Fraction& promised = subject.kind->guarantee.value_or(Fraction{});
  return text + ", budget " +
         (subject.budget_override ? budget_text(*budget, subject.whole())
                                  : brief_share_text({promised.numerator}, {promised.denominator}, 18));
}

std::string not_tried_text(const Subject& subject) {
  if (!subject.outside || subject.shows_rectangles()) return "";
  return "Not tried: rectangles (--pieces rectangles), other sheets (--pixels WxH), rotation, freeing, pages "
         "and more (--can), and distances (--padding, --border).\n";
}

std::string brief_case_text(const TestCase& given, const Subject& subject) {
  constexpr std::size_t longest = 600;
  if (given.events.empty()) return "(no squares are needed: the settings alone decide it)";
  std::string text = folded_text(given.events, subject.units);
  if (text.size() > longest)
    text = fmt::format("{} ... ({} in all)", text.substr(0, text.rfind(' ', longest)),
                       counted(given.events.size(), event_word(subject)));
  if (!subject.shows_rectangles() || !subject.units.pixels) return text;
  return fmt::format("on {}x{}: {}", given.sheet.width.units, given.sheet.height.units, text);
}

}  // namespace squarecheck::cli
