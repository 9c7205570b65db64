// What holds of every built-in packer, and of the runs that test them.
#include "adversaries/packers.hpp"
#include "adversaries/cases.hpp"
#include "adversaries/verification.hpp"
#include "properties/subject/case_header.hpp"
#include "properties/subject/words.hpp"
#include "properties/suite/assert_claims.hpp"

namespace squarecheck::cli {
namespace {

Subject built_in(const std::string& name) { return subject_of({{"packer", name}}, known_packers()); }

using PackerProperty = ::testing::TestWithParam<std::string>;

TEST_P(PackerProperty, KeepsItsClaims) {
  const Subject subject = built_in(GetParam());
  // The paper's other claims each have a property of their own.
  const ClaimSet claims =
      subject.kind->usual ? subject.claims_with(&subject.packing_claim()) : subject.claims();
  EXPECT_TRUE(holds(GetParam() + " places validly, and packs all that it guarantees",
                    [&] { assert_claims(subject, claims); }));
}

TEST_P(PackerProperty, IsSoundAfterARefusal) {
  Trial trial(subject_of({{"packer", GetParam()}, {"pixels", "1000"}}, known_packers()),
              ClaimSet{1} << general::geometry);
  trial.set_after_refusal(AfterRefusal::check_placements);
  EXPECT_TRUE(holds(GetParam() + " places validly, whatever it has refused before", [&] {
    trial.start();
    for (const std::int64_t side : *gen::squares(1000, {1, 1})) trial.put(Length{side});
    trial.finish();
    premise("a square is refused",
            std::any_of(trial.steps().begin(), trial.steps().end(), std::mem_fn(&Step::refused)));
    RC_ASSERT(!trial.fault());
  }));
}

TEST_P(PackerProperty, HasCasesThatSurviveTheirFile) {
  const Subject subject = built_in(GetParam());
  EXPECT_TRUE(holds("a case for " + GetParam() + " that is written and read again has the same events", [&] {
    const TestCase given = *rc::gen::scale(0.1, cases_for(subject));
    const std::string text = case_text(subject, subject.packing_claim().bit, given);
    premise("a side is written with eps", text.find("eps") != std::string::npos);
    Source source("the case", bytes_in_memory(text));
    const CaseHeader header = read_case_header(source, known_packers());
    RC_ASSERT(read_events(source, header, subject_of(header.subject, known_packers())) == given.events);
  }));
}

INSTANTIATE_TEST_SUITE_P(Each, PackerProperty, ::testing::ValuesIn(built_in_names(known_packers())),
                         test_name);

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
}  // namespace squarecheck::cli
