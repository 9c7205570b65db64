// How often two packers are told apart, rightly and wrongly.
#include <gtest/gtest.h>

#include "adversaries/compare/fills.hpp"
#include "adversaries/faults/planted_fault.hpp"

namespace squarecheck {
namespace {

// It rotates every other piece before a sound host sees it, or the others. Sizes are as likely either way
// round, so the two pack equally well. It may also leave some rows of the sheet unused.
class Rotating final : public Packer {
 public:
  Rotating(const Subject& sound, std::size_t parity, Length unused)
      : inner_(sound.make_packer()), parity_(parity), unused_(unused) {}
  void reset(Size sheet) override {
    inner_->reset({sheet.width, sheet.height - unused_});
    pieces_ = 0;
  }
  void answer(Step& step) override {
    const bool rotates = step.event.is<Put>() && pieces_++ % 2 == parity_;
    Step asked(rotates ? step.piece().rotated() : step.event);
    inner_->answer(asked);
    step.at = asked.at;
    step.rotated = rotates && asked.at;
  }
  void forget() override { inner_->forget(); }

 private:
  std::unique_ptr<Packer> inner_;
  std::size_t parity_;
  Length unused_;
  std::size_t pieces_ = 0;
};

Subject rotating(std::size_t parity, std::int64_t unused_rows = 0) {
  const Subject sound = hosted(make_shelves, Flaw::none, "can free pixels 256 sides 8..64");
  Subject subject = sound;
  subject.maker = [=](const Subject& /*given*/) {
    return std::make_unique<Rotating>(sound, parity, Length{unused_rows});
  };
  return subject;
}

std::vector<FillsCompared> compared(const Subject& newer, const Subject& other, std::uint64_t seed,
                                    unsigned jobs = 1) {
  Pair sides = pair_of(newer, other);
  std::vector<WorkloadPlan> workloads = usual_workloads(newer, seed);
  workloads.pop_back();  // All the pieces of a crowd are of the least size here.
  return compare_fills(sides, {.workloads = workloads, .jobs = jobs}, [] { return true; });
}

TEST(Fills, OfEqualPackersAreSeldomCalledWorseAndALossOfTwoPointsIsCaughtAtLength) {
  int blamed = 0;
  int caught = 0;
  std::array<double, 3> losses{};
  for (std::uint64_t seed = 1; seed <= 100; ++seed) {
    blamed += no_worse(compared(rotating(0), rotating(1), seed, 2), 0.005).failed ? 1 : 0;
    const std::vector<FillsCompared> lossy = compared(rotating(0, 6), rotating(1), seed, 2);
    caught += no_worse(lossy, 0.005).failed ? 1 : 0;
    for (std::size_t i = 0; i < losses.size(); ++i) losses.at(i) -= lossy[i].difference.mean / 100;
  }
  std::cout << blamed << " blamed, " << caught << " caught, with losses of "
            << ::testing::PrintToString(losses) << '\n';
  EXPECT_LE(blamed, 1);
  EXPECT_GE(caught, 95);
  EXPECT_LT(*std::max_element(losses.begin(), losses.end()), 0.022);
}

TEST(Fills, AreTheSameOnAnyCountOfThreads) {
  const std::vector<FillsCompared> one = compared(rotating(0, 30), rotating(1), 5);
  const std::vector<FillsCompared> three = compared(rotating(0, 30), rotating(1), 5, 3);
  for (std::size_t i = 0; i < one.size(); ++i) {
    EXPECT_EQ(one[i].verdict, FillsCompared::worse);
    EXPECT_EQ(one[i].runs, three[i].runs);
    EXPECT_EQ(one[i].difference.low, three[i].difference.low);
  }
}

// For 3 degrees of freedom, tables give t = 7.453 for a chance of 0.005 to miss.
TEST(Interval, IsStudentsAndWidensWithEachLookAndEachWorkload) {
  const std::array differences{0.01, 0.01, 0.03, 0.03};
  const Interval first = interval_of(differences, 1, 1);
  EXPECT_NEAR(first.high - first.mean, 7.453 * 0.005774, 1e-4);
  EXPECT_DOUBLE_EQ(first.mean, 0.02);
  EXPECT_GT(interval_of(differences, 2, 1).high, first.high);
  EXPECT_GT(interval_of(differences, 1, 2).high, first.high);
  EXPECT_EQ(interval_of(std::span(differences).first(1), 1, 1).low, -1);
}

}  // namespace
}  // namespace squarecheck
