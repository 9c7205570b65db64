// One property for each claim of the paper.
#include "properties/brubach/tests/paper.hpp"
#include "properties/suite/assert_claims.hpp"

namespace squarecheck::brubach {
namespace {

Subject any_reading_and_grid() {
  Subject subject = paper();
  subject.settings[setting::top_rule] = *from_to(0, 3).as("top-rule");
  if (*from_to(0, 3).as("3 for a pixel grid") == 3)
    subject.units = Units::of_pixels(*from_to<std::int64_t>(8, 8192).as("pixels"));
  return subject;
}

// Lemma 8 has nothing left once its erratum is set aside.
std::vector<std::string> claims_with_a_true_part() {
  return paper().catalog().ids(paper().claims() & ~claim_named("lemma-8").bit);
}

using PaperProperty = ::testing::TestWithParam<std::string>;

TEST_P(PaperProperty, HoldsApartFromItsErrata) {
  const Claim& claim = claim_named(GetParam());
  EXPECT_TRUE(holds(std::string(claim.statement), [&] {
    if (claim.id != "constants") return assert_claims(any_reading_and_grid(), claim.bit);
    Trial trial(any_reading_and_grid(), claim.bit);
    trial.run(Events{});
    premise("the constants are judged", trial.outcomes()[claim.parts.front()].met > 0);
    RC_ASSERT(!trial.violates(claim));
  }));
}

INSTANTIATE_TEST_SUITE_P(Each, PaperProperty, ::testing::ValuesIn(claims_with_a_true_part()), test_name);

using FalseProperty = PaperProperty;

TEST_P(FalseProperty, IsRefutedAsThePaperStatesIt) {
  const Claim& claim = claim_named(GetParam());
  Trial trial(paper(), claim.bit);
  const auto fails = [&](const TestCase& given) {
    trial.run(given);
    return trial.violates(claim);
  };
  // A counterexample can take more cases than a property gets.
  const rc::Gen<TestCase> cases = squares_for(paper());
  for (std::uint64_t seed = 0; seed < 1'000'000; ++seed) {
    const rc::Shrinkable<TestCase> tree = cases(rc::Random(seed));
    if (!fails(tree.value())) continue;
    std::cerr << claim.id << " is refuted by "
              << folded_text(rc::shrinkable::findLocalMin(tree, fails).first.events, {}) << '\n';
    return;
  }
  FAIL() << "no counterexample was generated";
}

INSTANTIATE_TEST_SUITE_P(Each, FalseProperty, ::testing::Values("lemma-8", "lemma-12"), test_name);

}  // namespace
}  // namespace squarecheck::brubach
