// A packer with a setting, a guarantee and a claim of its own, defined wholly here. docs/code/architecture.md
// walks through it.
#include <gtest/gtest.h>

#include "adversaries/search/attack.hpp"
#include "adversaries/search/simplify.hpp"
#include "adversaries/verification.hpp"
#include "cli/input/cases/sequence.hpp"
#include "properties/general/list.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::cli::toy {
namespace {

// Gives each square a cell of a quadtree: the least that it fills to no more than the share `fill` of its
// side. A square covers more than a quarter of that share squared, so with fill = 1 a fifth of the sheet is
// never refused.
class Quadtree final : public Packer {
 public:
  explicit Quadtree(const Subject& subject) : fill_{subject.settings[0]} {}

  void reset(Size sheet) override { free_ = {{{}, {}, sheet.width}}; }

  void answer(Step& step) override {
    const auto holds = [&](Length cell) { return step.piece().width <= fill_.of(cell); };
    const auto cell =
        std::find_if(free_.rbegin(), free_.rend(), [&](const Cell& one) { return holds(one.side); });
    step.at = cell == free_.rend() ? Placement::refused(Refusal::full) : Placement{cell->x, cell->y};
    if (!step.at) return;
    auto at = cell.base() - 1;
    Length side = at->side;
    for (at = free_.erase(at); holds(side / 2); at += 3) {
      side = side / 2;
      const Length x = step.at.x;
      const Length y = step.at.y;
      at = free_.insert(at, {{x + side, y + side, side}, {x, y + side, side}, {x + side, y, side}});
    }
  }

 private:
  struct Cell {
    Length x, y, side;
  };
  Ratio fill_;
  std::vector<Cell> free_;  // The largest first.
};

struct StaysInTheCorner {
  static constexpr ClaimInfo info{
      "stays-in-the-corner", "", "little area stays near the origin",
      "Once a square lies outside the first quarter, the squares cover at least 1/16."};
  static constexpr std::array parts{PartInfo{"a square leaves the first quarter", "A", "1/16"}};
};
using ToyClaims = ClaimList<StaysInTheCorner>;

class CornerWatcher final : public Observer {
 public:
  void reset() override {}
  void observe(const Step& step, const Moment& now, Scorecard& card) override {
    ToyClaims::judge(card, [&](StaysInTheCorner, Sink& sink) {
      if (step.at && squared(std::max(step.at.x, step.at.y)) * 4 >= now.whole)
        sink.at_least(0, now.area, now.whole / 16);
    });
  }
};

const Descriptor quadtree{
    .name = "quadtree",
    .packer = [](const Subject& subject) { return std::make_unique<Quadtree>(subject); },
    .settings = {{"fill", Ratio::one, Ratio::one / 2, Ratio::one}},
    .guarantee = Fraction{1, 5},
    .catalog = ToyClaims::catalog(),
    .observer = [](const Subject&) { return std::make_unique<CornerWatcher>(); }};
const std::array<const Descriptor*, 1> only_the_toy{&quadtree};

Subject toy_with(const std::string& setting) {
  return subject_of({{"packer", "quadtree"}, {"pixels", "1024"}, {"set", setting}}, only_the_toy);
}

Tally verified(const Subject& subject) {
  RunResult run(subject, subject.claims());
  verify(run, {1, 1500, {}, 2});
  return run.tally;
}

TEST(ToyPacker, IsVerifiedWithItsOwnClaimAndGuarantee) {
  const Subject subject = toy_with("fill=1");
  EXPECT_EQ(subject.budget(), Area{1024 * 1024 / 5});
  EXPECT_EQ(subject.catalog().ids(subject.claims()),
            (std::vector<std::string>{"geometry", "guarantee", "stays-in-the-corner"}));
  const Tally tally = verified(subject);
  for (const Claim* claim : subject.catalog().in(subject.claims()))
    EXPECT_EQ(tally.verdict(*claim), Verdict::holds) << claim->id;
}

TEST(ToyPacker, IsAttackedForItsGuaranteeAndForItsOwnClaim) {
  const Subject subject = toy_with("fill=1");
  const Found refusal = attack(subject, {&subject.packing_claim(), group::all, 1, 4000, 2}).best.value();
  EXPECT_NEAR(refusal.margin.approximate(), 0.251 - 0.2, 0.001);
  const Found tightest =
      attack(subject, {&subject.catalog().named("stays-in-the-corner"), group::all, 1, 4000, 2}).best.value();
  EXPECT_NEAR(tightest.margin.approximate(), 0, 0.002);
}

TEST(ToyPacker, HasItsViolationShrunkSavedAndReplayed) {
  const Subject subject = toy_with("fill=0.6");
  const Claim& claim = subject.catalog().named("stays-in-the-corner");
  const TestCase least =
      simplify(subject, claim.parts.front(), verified(subject).record(claim).first_violation.value().sent);
  EXPECT_LE(least.events.size(), 5U);

  const std::string text = case_text(subject, claim.bit, least);
  EXPECT_NE(text.find("# packer: quadtree\n# set: fill=0.6\n"), std::string::npos);
  Source source("case", bytes_in_memory(text));
  const CaseHeader header = read_case_header(source, only_the_toy);
  const Subject stored = subject_of(header.subject, only_the_toy);
  const TestCase replayed{stored.sheet(), read_whole_sequence(source, header, stored).events};
  EXPECT_EQ(explain_again(stored, stored.catalog().named(header.claims.at(0)).parts.front(), replayed).at(1),
            "claimed: A >= 1/16");
}

}  // namespace
}  // namespace squarecheck::cli::toy
