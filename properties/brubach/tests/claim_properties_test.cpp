// One property for each claim, over recipes that RapidCheck generates and shrinks.
#include <algorithm>

#include "properties/brubach/tests/paper.hpp"
#include "properties/judge/shrink.hpp"
#include "properties/judge/tally.hpp"
#include "properties/recipes/player.hpp"
#include "properties/recipes/vocabulary.hpp"
#include "properties/tests/property_suite.hpp"

namespace squarecheck {
void showValue(const Move& move, std::ostream& out) { out << describe(move); }
}  // namespace squarecheck

namespace squarecheck::brubach {

namespace {

// The moves are those of every other source, drawn by a seed. RapidCheck shrinks the list, and each move's
// count.
rc::Gen<Move> any_move(Groups groups) {
  const auto drawn =
      rc::gen::map(rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>())),
                   [groups](std::uint64_t seed) {
                     Random random(seed);
                     return Vocabulary{groups}.move(random);
                   });
  return rc::gen::shrink(drawn,
                         [](Move move) { return move.count-- > 1 ? rc::seq::just(move) : rc::Seq<Move>(); });
}

Subject any_subject() {
  Subject subject = paper();

  subject.settings[setting::top_rule] = *from_to(0, 3).as("top-rule");
  if (*from_to(0, 3).as("3 for a pixel grid") == 3)
    subject.units = Units::of_pixels(*from_to<std::int64_t>(8, 8192).as("pixels"));
  return subject;
}

void play_any_recipe(Trial& trial) {
  const Groups groups =
      *rc::gen::oneOf(rc::gen::just(group::all), from_to<Groups>(1, group::all)).as("groups");
  const bool past_budget = *from_to(0, 7).as("7 to go past the budget") == 7;
  Player player(trial, {past_budget ? trial.subject().whole() * 2 : *trial.subject().budget(), 512, groups});
  player.play(*rc::gen::scale(0.25, rc::gen::container<Recipe>(any_move(groups))).as("recipe"));
  if (*rc::gen::arbitrary<bool>().as("fill up")) player.fill_up();
  if (*rc::gen::arbitrary<bool>().as("spend the rest")) player.spend_the_rest();
  trial.finish();
}

// RapidCheck shrinks the recipe. What is printed for the reader is shrunk further, as sides.
std::string shrunk_text(const Subject& subject, std::size_t part, const Case& sides) {
  Trial trial(subject, all_parts()[part].claim->bit);
  return sequence_text(shrink(sides, subject, violation_of(trial, part), 20'000).events, subject.units);
}

::testing::AssertionResult claim_holds(const Claim& claim, bool excuse_errata, Tally& tally) {
  const auto property = [&] {
    Trial trial(any_subject(), claim.bit);
    play_any_recipe(trial);
    Tally one(paper());
    one.add(trial, 0, Origin::generated);
    tally.merge(one);
    for (const std::size_t part : claim.parts) {
      const std::optional<Witness>& violation = one.parts[part].first_violation;
      if (!violation || (excuse_errata && all_parts()[part].documented(trial.subject().settings))) continue;
      RC_FAIL(std::string(claim.id) + " is violated by " +
              shrunk_text(trial.subject(), part, violation->sent));
    }
  };
  // A search for an erratum ends when it is found.
  return excuse_errata ? holds(property) : holds(property, 1'000'000);
}

class Property : public ::testing::TestWithParam<std::string> {};

std::string test_name(const ::testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

// Lemma 8 has nothing left once its erratum is set aside.
std::vector<std::string> claims_with_a_true_part() {
  std::vector<std::string> ids;
  for (const std::string& id : paper().catalog().ids(paper().claims())) {
    if (id != "lemma-8") ids.push_back(id);
  }
  return ids;
}

TEST_P(Property, HoldsApartFromDocumentedErrataAndIsExercised) {
  const Claim& claim = claim_named(GetParam());
  Tally tally(paper());
  EXPECT_TRUE(claim_holds(claim, true, tally));
  for (const std::size_t part : claim.parts)
    EXPECT_GT(tally.parts[part].met, 0U) << all_parts()[part].premise;
}

INSTANTIATE_TEST_SUITE_P(Claim, Property, ::testing::ValuesIn(claims_with_a_true_part()), test_name);

class AsStated : public Property {};

TEST_P(AsStated, IsRefuted) {
  const Claim& claim = claim_named(GetParam());
  Tally tally(paper());
  EXPECT_FALSE(claim_holds(claim, false, tally));
  EXPECT_EQ(tally.verdict(claim), Verdict::refuted);
}

INSTANTIATE_TEST_SUITE_P(Erratum, AsStated, ::testing::Values("lemma-8", "lemma-12"), test_name);

}  // namespace
}  // namespace squarecheck::brubach
