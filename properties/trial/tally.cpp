#include "properties/trial/tally.hpp"

#include <algorithm>
#include <tuple>

namespace squarecheck {
namespace {

std::size_t bin_of(const Margin& margin) {
  if (margin.slack <= Area{}) return margin.slack < Area{} ? 0 : 1;
  const double share = margin.approximate();
  std::size_t bin = 2;
  for (const double limit : margin_bin_limits) bin += share >= limit ? 1 : 0;
  return bin;
}

bool tighter(const Margin& margin, std::uint64_t case_number, const Record& than) {
  return !than.least || margin < *than.least ||
         (case_number < than.tightest.case_number && !(*than.least < margin));
}

bool is_on_an_extreme_sheet(const Witness& witness) {
  return !witness.sent.has_sheets_within(ordinary_sheets);
}

// One on an extreme sheet may come of a limit that the packer is entitled to, and must not hide the others.
bool is_better(const Witness& witness, const std::optional<Witness>& than, bool is_trait) {
  const auto rank = [&](const Witness& one) {
    return std::tuple(is_on_an_extreme_sheet(one), is_trait ? one.sent.events.size() : 0, one.case_number);
  };
  return !than || rank(witness) < rank(*than);
}

void enter(Record& record, const Trial& trial, const Outcome& outcome, std::uint64_t case_number,
           Origin origin) {
  const int generator = origin == Origin::exhaustive ? 0 : trial.subject().kind->generator_version;
  record.met += outcome.met;
  if (outcome.violated_after) {
    ++record.violations[static_cast<std::size_t>(origin)];
    const bool is_trait =
        trial.subject().part(static_cast<std::size_t>(&outcome - trial.outcomes().data())).claim->is_trait;
    const bool settled = !is_trait && record.first_violation &&
                         record.first_violation->case_number <= case_number &&
                         !is_on_an_extreme_sheet(*record.first_violation);
    if (!settled) {
      Witness witness{case_number, trial.sent(*outcome.violated_after), generator};
      if (is_better(witness, record.first_violation, is_trait)) record.first_violation = std::move(witness);
    }
  }
  if (!outcome.least || outcome.foresees_violation()) return;
  ++record.bins[bin_of(*outcome.least)];
  if (tighter(*outcome.least, case_number, record)) {
    record.least = outcome.least;
    record.tightest = {case_number, trial.witness(outcome), generator};
  }
}

void enter_all(Tally& tally, Trial& trial, std::uint64_t case_number, Origin origin) {
  const auto enter_outcomes = [&] {
    tally.squares += trial.steps().size();
    auto record = tally.parts.begin();
    for (const Outcome& outcome : trial.outcomes()) enter(*record++, trial, outcome, case_number, origin);
  };
  trial.visit_with_foreseen_refusals(std::cref(enter_outcomes));
}

}  // namespace

void Record::merge(const Record& other, bool is_trait) {
  met += other.met;
  for (std::size_t i = 0; i < violations.size(); ++i) violations[i] += other.violations[i];
  for (std::size_t i = 0; i < bins.size(); ++i) bins[i] += other.bins[i];
  if (other.first_violation && is_better(*other.first_violation, first_violation, is_trait)) {
    first_violation = other.first_violation;
  }
  if (other.least && tighter(*other.least, other.tightest.case_number, *this)) {
    least = other.least;
    tightest = other.tightest;
  }
}

std::string_view name(Verdict verdict) {
  constexpr std::array names{"holds", "refuted", "unexercised", "undecided"};
  return names.at(static_cast<std::size_t>(verdict));
}

void Tally::add(Trial& trial, std::uint64_t case_number, Origin origin) {
  ++cases;
  enter_all(*this, trial, case_number, origin);
}

void Tally::add_exhausted(Trial& trial, std::uint64_t case_number, std::size_t length) {
  exhausted.resize(std::max(exhausted.size(), length));
  ++exhausted[length - 1];
  enter_all(*this, trial, case_number, Origin::exhaustive);
}

void Tally::add_history(const Counts& reached) {
  for (std::size_t i = 0; i < longest.size(); ++i) longest.at(i) = std::max(longest.at(i), reached.at(i));
}

void Tally::merge(const Tally& other) {
  add_history(other.longest);
  cases += other.cases;
  squares += other.squares;
  exhausted.resize(std::max(exhausted.size(), other.exhausted.size()));
  for (std::size_t i = 0; i < other.exhausted.size(); ++i) exhausted[i] += other.exhausted[i];
  for (std::size_t i = 0; i < parts.size(); ++i)
    parts[i].merge(other.parts[i], catalog_->parts()[i].claim->is_trait);
}

Record Tally::record(const Claim& claim) const {
  Record sum;
  for (const std::size_t part : claim.parts) sum.merge(parts[part]);
  return sum;
}

Verdict Tally::verdict(const Claim& claim) const {
  Verdict verdict = Verdict::holds;
  for (const std::size_t part : claim.parts) {
    if (parts[part].first_violation) return Verdict::refuted;
    if (parts[part].met == 0) verdict = Verdict::unexercised;
  }
  return verdict;
}

bool Tally::unexpected(const Claim& claim, const Subject& subject) const {
  return std::any_of(claim.parts.begin(), claim.parts.end(), [&](std::size_t part) {
    return parts[part].first_violation && !subject.documented(part);
  });
}

}  // namespace squarecheck
