// When a trial ends, what it counts, and what it waits for.
#include "properties/tests/recited.hpp"

namespace squarecheck {
namespace {

// Whether the trial is over once it has been sent these events.
bool ends(const std::string& sheet, const std::string& events, std::string_view answers,
          const SubjectWords& flags = {}) {
  const Subject subject = reciting_subject(sheet, answers, flags);
  Trial trial(subject, 0);
  trial.run(events_of(events, subject));
  return trial.over();
}

TEST(Trial, EndsAtAPieceThatLeavesTheSheetOnAnySide) {
  for (const char* inside : {"0 0", "5 0", "0 3", "5 3"}) EXPECT_FALSE(ends("6x4", "1", inside)) << inside;
  for (const char* outside : {"-1 0", "0 -1", "6 0", "0 4"})
    EXPECT_TRUE(ends("6x4", "1", outside)) << outside;
  EXPECT_TRUE(ends("6x4", "1 1 repack", "0 0, 1 0, 6 0, 1 0"));
  EXPECT_FALSE(ends("6x4", "1 1 repack", "0 0, 1 0, 5 0, 1 0"));
  EXPECT_FALSE(ends("6x4", "7", "full"));
}

TEST(Trial, EndsOnceMoreIsPlacedThanTheSheetCanHold) {
  constexpr const char* piled = "0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0";
  EXPECT_FALSE(ends("2", "2", piled, {{"can", "free"}}));
  EXPECT_TRUE(ends("2", "2 1", piled, {{"can", "free"}}));
  EXPECT_FALSE(ends("2", "2 free 0 2", piled, {{"can", "free"}}));
  EXPECT_FALSE(ends("2", "2 1", piled, {{"can", "pages"}}));
  EXPECT_FALSE(ends("2", "2 3", piled, {{"can", "batch"}}));
  EXPECT_FALSE(ends("2", "2*7", piled, {{"can", "free"}, {"aliases", "allowed"}}));
  EXPECT_TRUE(ends("2", "2*8", piled, {{"can", "free"}, {"aliases", "allowed"}}));
}

TEST(Trial, CountsARefusedPieceOnlyIfThatEndedIt) {
  const Subject subject = reciting_subject("4", "0 0, full, 1 0 page 1, 0 0, full");
  Trial trial(subject, 0);
  trial.start();
  EXPECT_FALSE(trial.refused());
  trial.put(Length{1});
  EXPECT_FALSE(trial.refused());
  trial.put(Length{3});
  EXPECT_TRUE(trial.refused());
  EXPECT_EQ(trial.area(), Area{1});
  trial.put(Length{2});
  EXPECT_TRUE(trial.refused());
  EXPECT_EQ(trial.area(), Area{5});

  trial.set_after_refusal(AfterRefusal::stop);
  trial.run(events_of("1 3 1 free 0", subject));
  EXPECT_EQ(trial.steps().size(), 2U);
  EXPECT_EQ(trial.area(), Area{10});
}

TEST(Trial, LeavesOutWhatDoesNotApplyAndStaysWithinItsSheetLimits) {
  const Subject subject = reciting_subject("4", "full");
  Trial trial(subject, 0);
  trial.run(events_of("1 free 0 grow 8x8", subject));
  EXPECT_EQ(trial.sent().events, events_of("1 grow 8x8", subject));
  EXPECT_EQ(trial.sent(1).events, events_of("1", subject));

  trial.set_sheet_limits(Range{{2}, {8}});
  EXPECT_NO_THROW(trial.run(events_of("grow 8x8", subject)));
  EXPECT_THROW(trial.run(events_of("grow 9x9", subject)), SheetLeftOut);
  EXPECT_THROW(trial.start(Length{1}), SheetLeftOut);
}

TEST(Trial, MeasuresByTheLongerSideOfEachNewSheet) {
  Trial trial(reciting_subject("4x3", ""), 0);
  EXPECT_EQ(trial.side(), Length{4});
  trial.start(Length{2});
  EXPECT_EQ(trial.side(), Length{2});
}

class KeepingMoments final : public Observer {
 public:
  explicit KeepingMoments(std::vector<Moment>& moments) : moments_(moments) {}
  void reset() override { moments_.clear(); }
  void observe(const Step& /*step*/, const Moment& now, Scorecard& /*card*/) override {
    moments_.push_back(now);
  }

 private:
  std::vector<Moment>& moments_;
};

TEST(Trial, ShowsAnObserverEachPieceThatIsInsideOrRefused) {
  std::vector<Moment> moments;
  Descriptor observed = outside_descriptor();
  observed.observer = [&](const Subject&) { return std::make_unique<KeepingMoments>(moments); };
  Subject subject = reciting_subject("8", "0 0, full, 8 0");
  subject.kind = &observed;
  Trial(subject, 0).run(events_of("5x1 3x1 1", subject));
  ASSERT_EQ(moments.size(), 2U);
  EXPECT_EQ(moments[0].sent, group::large);
  EXPECT_EQ(moments[1].sent, group::large | group::medium);
  EXPECT_EQ(moments[1].area, Area{8});
  EXPECT_TRUE(moments[1].refused);
}

TEST(Trial, JudgesTheGuaranteeOnlyIfAskedAndOnTheUsualSheet) {
  const Subject subject = reciting_subject("4", "full, full", {{"budget", "0.5"}});
  const Events piece = events_of("1", subject);
  Trial asked(subject);
  asked.run(TestCase{Length{8}, piece});
  EXPECT_FALSE(asked.violates(subject.packing_claim()));
  asked.run(piece);
  EXPECT_TRUE(asked.violates(subject.packing_claim()));
  Trial unasked(subject, 0);
  unasked.run(piece);
  EXPECT_FALSE(unasked.violates(subject.packing_claim()));
}

TEST(Trial, JudgesABatchByItsFinalAnswers) {
  const Subject subject = reciting_subject("4", "0 0, 1 0", {{"can", "batch"}});
  Trial trial(subject);
  trial.start();
  for (const Event& event : events_of("1 1", subject)) trial.send(event);
  EXPECT_EQ(trial.occupancy().now().pieces, 2U);
  trial.finish();
  EXPECT_FALSE(trial.fault());
  EXPECT_EQ(trial.sent(1).events.size(), 2U);
}

// Like a packer behind a pipe. It puts a piece of side 1 at the origin, and refuses every other.
class TakingAhead final : public Packer {
 public:
  explicit TakingAhead(std::size_t& asked) : asked_(asked) {}
  void reset(Size /*sheet*/) override { asked_ = 0; }
  [[nodiscard]] bool takes_ahead() const override { return true; }
  void answer(Step& step) override {
    ++asked_;
    if (step.piece() != Size(eps)) step.at = Placement::refused(Refusal::full);
  }
  bool answer_sheets(std::span<SheetSteps> sheets) override {
    for (SheetSteps& sheet : sheets) answer_all(sheet.steps);
    return true;
  }

 private:
  std::size_t& asked_;
};

class TrialBehindAPipe : public ::testing::Test {
 protected:
  Trial trial_on(const std::string& sheet) {
    Subject subject = reciting_subject(sheet, "");
    subject.maker = [this](const Subject&) { return std::make_unique<TakingAhead>(asked); };
    Trial trial(subject, 0);
    trial.start();
    return trial;
  }

  std::size_t asked = 0;
};

TEST_F(TrialBehindAPipe, WaitsOnceFourSheetsOfAreaAreUnanswered) {
  Trial trial = trial_on("2");
  for (int i = 0; i < 4; ++i) trial.put(Length{2});
  EXPECT_EQ(asked, 0U);
  EXPECT_EQ(trial.area(), Area{16});
  trial.put(eps);
  EXPECT_EQ(asked, 5U);
}

TEST_F(TrialBehindAPipe, WaitsOnceManyPiecesAreUnansweredOrIfItIsToBeReported) {
  Trial trial = trial_on("4096");
  for (const std::size_t answered : {0U, 4096U}) {
    for (int i = 0; i < 4095; ++i) trial.put(eps);
    EXPECT_EQ(asked, answered);
    trial.put(eps);
    EXPECT_EQ(asked, answered + 4096);
  }
  trial.keep_judgements(Keep::everything);
  trial.put(eps);
  EXPECT_EQ(asked, 8192U);
  trial.catch_up();
  trial.wait_for_each_answer();
  trial.put(eps);
  EXPECT_EQ(asked, 8194U);
}

TEST_F(TrialBehindAPipe, DropsTheAnswersThatCameAfterItsEnd) {
  Trial trial = trial_on("4");
  trial.set_after_refusal(AfterRefusal::stop);
  const std::vector<TestCase> cases{{Length{4}, {eps, Length{2}, eps}}, {Length{4}, {eps, eps}}};
  for (const TestCase& given : cases) {
    trial.run(given);
    EXPECT_EQ(trial.steps().size(), 2U);
  }
  std::vector<std::size_t> lengths;
  trial.run_each(cases, [&](std::size_t) { lengths.push_back(trial.steps().size()); });
  EXPECT_EQ(lengths, (std::vector<std::size_t>{2, 2}));
}

}  // namespace
}  // namespace squarecheck
