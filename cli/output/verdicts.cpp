#include "cli/output/verdicts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/input/subject_words.hpp"
#include "cli/output/formats.hpp"

namespace squarecheck::cli {

std::string ClaimVerdict::words() const {
  if (verdict != Verdict::refuted) return std::string(name(verdict));
  return unexpected ? "refuted (unexpected)" : "refuted (erratum)";
}

std::string ClaimVerdict::brief_margin() const {
  return record.least ? brief_share_text(record.least->slack, record.least->scale) : "-";
}

const Sides& ClaimVerdict::witness() const {
  const bool by_margin = record.least && (!record.first_violation || record.least->slack <= Area{});
  return by_margin || !record.first_violation ? record.tightest.sides : record.first_violation->sides;
}

std::vector<ClaimVerdict> verdicts_of(const Subject& subject, ClaimSet claims, const Tally& tally) {
  std::vector<ClaimVerdict> verdicts;
  for (const Claim* claim : claims_in(claims)) {
    ClaimVerdict entry{claim, tally.verdict(*claim), Verdict::holds,
                       tally.unexpected(*claim, subject.settings), tally.record(*claim)};
    const bool known_false = std::any_of(claim->parts.begin(), claim->parts.end(), [](std::size_t part) {
      return all_parts()[part].erratum == Erratum::always;
    });
    if (known_false || (entry.verdict == Verdict::refuted && !entry.unexpected))
      entry.expected = Verdict::refuted;
    verdicts.push_back(std::move(entry));
  }
  return verdicts;
}

ExitCode exit_code(const std::vector<ClaimVerdict>& verdicts) {
  ExitCode code = exit_ok;
  for (const ClaimVerdict& entry : verdicts) {
    if (entry.unexpected) return exit_violation;
    if (entry.verdict == Verdict::unexercised) code = exit_undecided;
  }
  return code;
}

std::string verdict_table(const std::vector<ClaimVerdict>& verdicts) {
  std::vector<std::vector<std::string>> rows{{"claim", "says", "verdict", "exercised", "least margin"}};
  for (const ClaimVerdict& entry : verdicts) {
    rows.push_back({std::string(entry.claim->id), std::string(entry.claim->summary), entry.words(),
                    grouped(entry.record.met), entry.brief_margin()});
  }
  return text_table(rows, "<<<>>");
}

std::string verdict_csv(const std::vector<ClaimVerdict>& verdicts, const Units& units) {
  std::string text = "id,verdict,expected,exercised,margin,witness\n";
  for (const ClaimVerdict& entry : verdicts) {
    const auto& least = entry.record.least;
    text += fmt::format("{},{},{},{},{},{}\n", entry.claim->id, name(entry.verdict), name(entry.expected),
                        entry.record.met, least ? share_text(least->slack, least->scale) : "",
                        sequence_text(entry.witness(), units));
  }
  return text;
}

std::string subject_text(const Subject& subject) {
  std::string text = subject.packer == outside_name ? "an outside packer" : subject.packer;
  const std::string side = length_text(subject.side(), subject.units);
  text += subject.units == Units{}
              ? " on the unit square"
              : fmt::format(" on {0} by {0}{1}", side, subject.units.pixels ? " pixels" : "");
  for (const auto& [key, value] : words_of(subject)) {
    if (key == "set") text += ", " + value;
  }
  const std::optional<Area> budget = subject.budget();
  return text + (budget ? ", budget " + budget_text(*budget, subject.whole()) : ", no budget");
}

std::string brief_sequence_text(std::span<const Length> sides, const Units& units) {
  constexpr std::size_t longest = 600;
  if (sides.empty()) return "(no squares)";
  std::string text = sequence_text(sides, units);
  if (text.size() <= longest) return text;
  return fmt::format("{} ... ({} in all)", text.substr(0, text.rfind(' ', longest)),
                     counted(sides.size(), "square"));
}

}  // namespace squarecheck::cli
