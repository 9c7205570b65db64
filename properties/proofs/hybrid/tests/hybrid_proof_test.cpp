#include <gtest/gtest.h>

#include "adversaries/hybrid/descriptors.hpp"
#include "properties/proofs/tests/wrong_packers.hpp"

namespace squarecheck::hybrid {
namespace {

proof::Argument argument_of(const Subject& subject) { return subject.kind->proof(subject, false); }

// Its answers differ from the piece that brings the area to exactly the bound.
class SwitchesEarly final : public Packer {
 public:
  explicit SwitchesEarly(const Subject& subject)
      : inner_(subject.kind->packer(subject)), last_(subject.budget().value()) {}
  void reset(Size sheet) override {
    inner_->reset(sheet);
    area_ = {};
  }
  void answer(Step& step) override {
    inner_->answer(step);
    if (step.at && (area_ += step.piece().area()) >= last_) step.at.x += eps;
  }

 private:
  std::unique_ptr<Packer> inner_;
  Area last_;
  Area area_;
};

TEST(HybridProof, FailsIfThePackerLeavesTheRulesAtTheLastPieceWithinTheBound) {
  for (const Descriptor* kind : {&descriptor(), &squares_descriptor()}) {
    proof::expect_told_from_model(
        Subject(*kind), argument_of, [](const Subject& on) { return std::make_unique<SwitchesEarly>(on); },
        "it switches at the bound, and not past it");
  }
}

TEST(HybridProof, HoldsUpToTheBoundAndNoFurtherAtLength) {
  for (const Descriptor* kind : {&descriptor(), &squares_descriptor()}) {
    Subject subject(*kind);
    EXPECT_EQ(argument_of(subject).compare_and_prove(0, {}, play_generated).status(), proof::Status::proved);
    subject.budget_override = subject.budget().value() + Area{1};
    EXPECT_EQ(argument_of(subject).sections[0].prove({}).status(), proof::Status::failed);
  }
}

}  // namespace
}  // namespace squarecheck::hybrid
