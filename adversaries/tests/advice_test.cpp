// Sound packers whose limits the flags do not state.
#include "adversaries/search/advice.hpp"

#include <gtest/gtest.h>

#include "adversaries/search/simplify.hpp"
#include "adversaries/tests/planted.hpp"

namespace squarecheck {
namespace {

// The host keeps to `flags`, and the run knows none of them.
RunResult run_without(std::string_view flags, DesignMaker design, Flaw flaw = Flaw::none, unsigned jobs = 1) {
  Subject subject = hosted(design, flaw);
  subject.maker = [real = hosted(design, flaw, flags)](const Subject&) { return real.make_packer(); };
  RunResult run(subject, subject.claims());
  verify(run, {1, 400, {}, jobs});
  return run;
}

std::string advice_on_the_refusal(const RunResult& run) {
  const TestCase& found = run.tally.parts[general::empty_sheet].first_violation.value().sent;
  return advice(run.subject, general::empty_sheet, simplify(run.subject, general::empty_sheet, found));
}

TEST(Advice, NamesTheFlagThatDescribesThePacker) {
  const auto names = [](const RunResult& run, const std::string& flag) {
    EXPECT_TRUE(advice_on_the_refusal(run).ends_with(flag + " rules this out")) << advice_on_the_refusal(run);
  };
  names(run_without("align 4", make_shelves), "--align 4");
  names(run_without("align 16", make_guillotine), "--align 16");
  names(run_without("border 1", make_guillotine), "--border 1");
  names(run_without("", make_shelves, Flaw::two_columns), "--skip empty-sheet");
  names(run_without("", make_maximal_rectangles, Flaw::reserved_corner), "--skip empty-sheet");
}

TEST(ExtremeSheets, AreSetAsideAndTheRunGoesOnAlikeWhateverTheJobs) {
  const RunResult run = run_without("", make_guillotine, Flaw::asserts_on_extreme_sheets);
  EXPECT_EQ(run.ending(), Ending::failed);
  EXPECT_EQ(run.tally.cases, 400U);
  EXPECT_EQ(run.sheet_limits, (Range{{7}, {65'535}}));
  EXPECT_NE(advice(run.subject, run.set_aside[0].value()).find("--sheets 7.."), std::string::npos);
  EXPECT_NE(advice(run.subject, run.set_aside[1].value()).find("..65535 "), std::string::npos);
  EXPECT_EQ(run_without("", make_guillotine, Flaw::asserts_on_extreme_sheets, 3).tally.squares,
            run.tally.squares);
}

}  // namespace
}  // namespace squarecheck
