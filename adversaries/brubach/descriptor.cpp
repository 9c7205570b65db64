#include "adversaries/brubach/descriptor.hpp"

#include "adversaries/brubach/families/list.hpp"
#include "properties/brubach/narrator.hpp"
#include "properties/brubach/observer.hpp"
#include "properties/proofs/brubach/argument.hpp"

namespace squarecheck::brubach {
namespace {

class EnginePacker final : public Packer {
 public:
  explicit EnginePacker(const Subject& subject)
      : engine_(subject.units.container.width, settings_of(subject.settings)) {}
  void reset(Size /*sheet*/) override { engine_.reset(); }
  void answer(Step& step) override {
    Closings closed;
    step.at = engine_.place(step.piece().width, closed);
    step.closed = {closed.column, closed.b0, closed.bottom_to_strips, closed.bottom_to_mediums};
  }

 private:
  Brubach engine_;
};

std::vector<Setting> paper_settings() {
  const Settings usual;
  const auto ratio = [](const char* name, Ratio value, int least, int most) {
    return Setting{name, value.parts, Ratio::percent(least).parts, Ratio::percent(most).parts};
  };
  return {ratio("r1", usual.r1, 40, 80),
          ratio("r2", usual.r2, 40, 80),
          ratio("r3", usual.r3, 40, 80),
          ratio("b0", usual.b0, 0, 50),
          {.name = "top-rule", .words = {"own-start", "frontier", "with-b0", "from-b0"}}};
}

void play_family(Trial& trial, std::size_t number) {
  families::play(trial, families::all[number % families::all.size()], number / families::all.size());
}

}  // namespace

const Descriptor& descriptor() {
  static const Descriptor described{
      .name = "brubach",
      .packer = [](const Subject& subject) { return std::make_unique<EnginePacker>(subject); },
      .settings = paper_settings(),
      .guarantee = Fraction{3, 8},
      .usual = true,
      .grain = 8,
      .catalog = paper_claims(),
      .packing_claim = "theorem-15",
      .source =
          "The numbered claims are from B. Brubach, Improved Online Square-into-Square Packing, arXiv "
          "1401.5583. A is the area so far and S its small and very small part. Q is the width of what "
          "closes a shelf, l_u the longer used length of a pair of shelves, and M the length of the medium "
          "squares in that half.",
      .observer = make_observer,
      .families = {families::all.size() * families::variants, play_family},
      .generator_version = 1,
      .narrator = make_narrator,
      .proof = proof::where_there_is_a_solver(
          [](const auto& subject, bool words_chosen) { return argument(subject, words_chosen); })};
  return described;
}

}  // namespace squarecheck::brubach
