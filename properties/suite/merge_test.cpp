#include "adversaries/cases.hpp"
#include "adversaries/packers/list.hpp"
#include "properties/suite/holds.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck {
namespace {

// Everything that an output shows of a result.
std::string summary_of(const RunResult& run) {
  std::string text = concat(name(run.ending()), run.tally.cases, ' ', run.tally.squares);
  for (const ClaimVerdict& entry : run.verdicts()) {
    text += concat('\n', entry.words(), entry.record.met, ' ', entry.brief_margin(), ' ',
                   entry.record.tightest.case_number, ' ',
                   folded_text(entry.witness().events, run.subject.units));
    for (const std::uint64_t count : entry.record.bins) text += concat(' ', count);
  }
  return text;
}

TEST(MergeProperty, GivesTheResultOfOneRun) {
  const Subject subject = subject_of({{"set", "r1=0.67"}}, known_packers());
  EXPECT_TRUE(holds("shards that are merged in any order give what one run over their cases gives", [&] {
    const auto first = *from_to<std::uint64_t>(1, 900).as("first case");
    const auto shard_of_case =
        *rc::gen::scale(0.1, rc::gen::container<std::vector<std::size_t>>(from_to<std::size_t>(0, 2)));
    Cases cases(subject, subject.claims(), *rc::gen::arbitrary<std::uint64_t>().as("seed"));
    RunResult whole(subject, subject.claims());
    std::vector<RunResult> shards(3, whole);
    for (std::size_t i = 0; i < shard_of_case.size(); ++i) {
      for (RunResult* run : {&whole, &shards[shard_of_case[i]]})
        run->tally.add(cases.trial(), first + i, cases.run(first + i));
    }
    premise("every shard has a case", std::all_of(shards.begin(), shards.end(),
                                                  [](const RunResult& run) { return run.tally.cases > 0; }));
    premise("a claim is refuted", whole.ending() == Ending::failed);
    shards[2].merge(shards[0]);
    shards[1].merge(shards[2]);
    RC_ASSERT(summary_of(shards[1]) == summary_of(whole));
  }));
}

}  // namespace
}  // namespace squarecheck
