#include <gtest/gtest.h>

#include <atomic>
#include <thread>

#include "adversaries/search/attack.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {
namespace {

struct Stall {
  std::uint64_t at_sheet = 0;  // From 1.
  std::atomic<std::uint64_t> sheets = 0;
  std::atomic<bool> overdue = false;
  std::atomic<bool> forgotten = false;
};

// Packs one row, and takes all the time that it is given over one of its sheets.
class StallingPacker final : public Packer {
 public:
  explicit StallingPacker(Stall& stall) : stall_(stall) {}

  void reset(Size sheet) override {
    left_ = sheet.width;
    if (++stall_.sheets != stall_.at_sheet) return;
    for (int naps = 0; !stall_.overdue && naps < 30'000; ++naps)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    stall_.forgotten = !stall_.overdue;
    throw Abandoned{};
  }

  void answer(Step& step) override {
    const bool fits = step.piece().width <= left_;
    if (fits) left_ = left_ - step.piece().width;
    step.at = fits ? Placement{left_, {}} : Placement::refused(Refusal::full);
  }

 private:
  Stall& stall_;
  Length left_;
};

// The time for winding up begins with the stall, and runs out soon after.
AttackProgress attack_with(Stall& stall) {
  Subject subject(outside_descriptor());
  subject.maker = [&](const Subject&) { return std::make_unique<StallingPacker>(stall); };
  int asked = 0;
  return attack(subject, {&subject.packing_claim(), group::all, 1, 6000, 1}, [&](const AttackProgress&) {
    if (stall.at_sheet == 0 || stall.sheets < stall.at_sheet) return Pace::go_on;
    stall.overdue = ++asked > 2;
    return stall.overdue ? Pace::stop : Pace::wind_up;
  });
}

TEST(PaceControl, CanEndASlowCaseInARestartOrInTheLastPolish) {
  Stall never;
  attack_with(never);
  for (const std::uint64_t sheet : {never.sheets / 2, never.sheets - 1}) {
    Stall stall{sheet};
    EXPECT_TRUE(attack_with(stall).best) << sheet;
    EXPECT_GE(stall.sheets, sheet);
    EXPECT_FALSE(stall.forgotten) << sheet;
  }
}

}  // namespace
}  // namespace squarecheck
