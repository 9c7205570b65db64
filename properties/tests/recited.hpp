// Trials of an outside packer whose answers are written out, in the words of the rectangle protocol.
#pragma once

#include <gtest/gtest.h>

#include "engine/pipe/protocol.hpp"
#include "properties/subject/case_header.hpp"
#include "properties/subject/subject.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {

/// Gives these answers in turn, whatever it is asked and however often it is reset.
class Reciting final : public Packer {
 public:
  Reciting(std::string_view answers, bool batch) : answers_(split(answers, ',')), batch_(batch) {}
  void reset(Size /*sheet*/) override {}
  void answer(Step& step) override {
    if (!batch_) recite(step);
  }
  void settle(std::span<Step> steps) override {
    for (Step& step : steps.first(batch_ ? steps.size() : 0)) recite(step);
  }

 private:
  void recite(Step& step) {
    const Protocol protocol{false, {.rotate = true, .pages = true}};
    for (Answer& answer : step.answers())
      ASSERT_EQ(protocol.read_answer(answers_.at(next_++), {}, answer), nullptr);
  }

  std::vector<std::string_view> answers_;
  bool batch_;
  std::size_t next_ = 0;
};

/// It has every operation, unless the flags say what it can do. The answers must outlive it.
inline Subject reciting_subject(const std::string& sheet, std::string_view answers, SubjectWords flags = {}) {
  if (std::none_of(flags.begin(), flags.end(), [](const auto& flag) { return flag.first == "can"; }))
    flags.emplace_back("can", "rotate,free,pages,grow,clear,repack");
  flags.insert(flags.end(), {{"pieces", "rectangles"}, {"pixels", sheet}});
  Subject subject = subject_of(flags, std::array{&outside_descriptor()});
  subject.maker = [answers](const Subject& on) {
    return std::make_unique<Reciting>(answers, on.capabilities.batch);
  };
  return subject;
}

inline Events events_of(const std::string& text, const Subject& subject) {
  Source source("the case", bytes_in_memory(text));
  return read_events(source, {}, subject);
}

/// What a case shows about one general claim or trait.
inline Outcome recited_outcome(std::size_t claim, const std::string& sheet, const std::string& events,
                               std::string_view answers, const SubjectWords& flags = {}) {
  const Subject subject = reciting_subject(sheet, answers, flags);
  Trial trial(subject, subject.catalog()[claim].bit);
  trial.run(events_of(events, subject));
  return trial.outcomes()[claim];
}

}  // namespace squarecheck
