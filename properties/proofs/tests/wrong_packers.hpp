// Mistakes in the code around a packer's rules, which only the comparison with the model can find.
#pragma once

#include <gtest/gtest.h>

#include "adversaries/generators/generator.hpp"
#include "properties/proofs/argument.hpp"

namespace squarecheck::proof {

/// The subject's own packer, with `answer` in place of its way of answering.
class Altered final : public Packer {
 public:
  using Answering = std::function<void(Packer&, Step&)>;

  Altered(const Subject& subject, Answering answer, bool resets = true)
      : inner_(subject.kind->packer(subject)), answer_(std::move(answer)), resets_(resets) {}
  void reset(Size sheet) override {
    if (resets_) inner_->reset(sheet);
  }
  void answer(Step& step) override { answer_(*inner_, step); }

 private:
  std::unique_ptr<Packer> inner_;
  Answering answer_;
  bool resets_;
};

/// `argue` makes the argument about a subject. Expects it to fail for the packer that `maker` makes.
template <class Argue>
void expect_told_from_model(Subject subject, const Argue& argue, const Model& maker, const char* mistake) {
  subject.maker = maker;
  const Proof proof = argue(subject).compare_and_prove(0, {.claims = {"no claim"}}, play_generated);
  EXPECT_EQ(proof.status(), Status::failed) << mistake;
  EXPECT_NE(proof.comparison.difference, "") << mistake;
}

/// The packer as it is agrees with its model, and these changes to it do not.
template <class Argue>
void expect_only_the_real_packer_to_pass(const Subject& subject, const Argue& argue) {
  const Comparison real = compare_with_model(subject, argue(subject).models.on_numbers, play_generated, 1);
  EXPECT_EQ(real.difference, "");
  EXPECT_EQ(
      argue(subject).compare_and_prove(0, {.claims = {"no claim"}}, play_generated).comparison.difference,
      "");
  EXPECT_GT(real.answers, 100'000U);

  const auto altered = [&](const char* mistake, const Altered::Answering& answer, bool resets = true) {
    expect_told_from_model(
        subject, argue, [=](const Subject& on) { return std::make_unique<Altered>(on, answer, resets); },
        mistake);
  };
  altered(
      "it is never emptied", [](Packer& packer, Step& step) { packer.answer(step); }, false);
  altered("it takes the side zero", [](Packer& packer, Step& step) {
    if (step.piece().width > Length{}) packer.answer(step);
  });
  altered("it takes a negative side", [](Packer& packer, Step& step) {
    if (step.piece().shorter() >= Length{}) packer.answer(step);
  });
  altered("a refusal empties it", [](Packer& packer, Step& step) {
    packer.answer(step);
    if (step.at.refusal != Refusal::none && step.at.refusal != Refusal::bad_side) packer.reset({});
  });
  const auto rounding_up = [](Subject on) {
    on.units.container = on.units.container.grown(Length{4});
    return on.kind->packer(on);
  };
  expect_told_from_model(subject, argue, rounding_up, "it rounds the container to the nearest multiple of 8");

  // Only the engine rounds, so it makes no difference how the harness would.
  Descriptor coarser = *subject.kind;
  coarser.grain *= 2;
  Subject unrounded = subject;
  unrounded.maker = [&](Subject on) {
    on.kind = &coarser;
    return coarser.packer(on);
  };
  EXPECT_EQ(compare_with_model(unrounded, argue(subject).models.on_numbers, play_generated, 1, 1).difference,
            "");
}

/// `argument` is about other rules on symbols than those which the packer and the model run on numbers.
inline void expect_symbols_to_differ(const Argument& argument) {
  const Proof proof = argument.compare_and_prove(0, {.claims = {"no claim"}}, play_generated);
  EXPECT_EQ(proof.status(), Status::failed);
  EXPECT_TRUE(proof.comparison.difference.starts_with("against the rules on symbols"))
      << proof.comparison.difference;
}

/// A packer whose constructor makes one setting into `changed` of it.
inline Model with_setting(std::size_t which, std::int64_t (*changed)(std::int64_t)) {
  return [=](Subject on) {
    on.settings.at(which) = changed(on.settings.at(which));
    return on.kind->packer(on);
  };
}

}  // namespace squarecheck::proof
