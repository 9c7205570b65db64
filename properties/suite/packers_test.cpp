// What holds of every built-in packer.
#include "adversaries/packers/list.hpp"
#include "properties/subject/case_header.hpp"
#include "properties/subject/words.hpp"
#include "properties/suite/assert_claims.hpp"

namespace squarecheck {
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
    const TestCase given = *rc::gen::scale(0.1, gen::cases(subject));
    const std::string text = case_text(subject, subject.packing_claim().bit, given);
    premise("a side is written with eps", text.find("eps") != std::string::npos);
    Source source("the case", bytes_in_memory(text));
    const CaseHeader header = read_case_header(source, known_packers());
    RC_ASSERT(read_events(source, header, subject_of(header.subject, known_packers())) == given.events);
  }));
}

INSTANTIATE_TEST_SUITE_P(Each, PackerProperty, ::testing::ValuesIn(built_in_names(known_packers())),
                         test_name);

}  // namespace
}  // namespace squarecheck
