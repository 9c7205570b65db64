#include "library/own_subject.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <mutex>

#include "properties/subject/subject.hpp"
#include "properties/subject/subject_words.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::detail {
namespace {

Extent extent_of(Size size) { return {size.width.units, size.height.units}; }

// All the packers of a process take turns with the one file, which holds the case of the one that acted last.
void write_trace(const std::string& path, const Subject& subject, const TestCase& sent) {
  static std::mutex mutex;
  static const TestCase* written = nullptr;
  const std::scoped_lock lock(mutex);
  if (std::exchange(written, &sent) == &sent && !sent.events.empty() && subject.online()) {
    std::ofstream(path, std::ios::app) << event_text(sent.events.back(), subject.units) << '\n';
  } else {
    std::ofstream(path) << case_text(subject, subject.catalog()[general::geometry].bit, sent);
  }
}

class OwnPacker final : public Packer {
 public:
  OwnPacker(OwnType type, Subject subject, std::string trace)
      : type_(std::move(type)), subject_(std::move(subject)), trace_(std::move(trace)) {}

  void reset(Size sheet) override {
    sheet_ = {};
    after_refusal_ = ended_ = false;
    sent_.sheet = sheet;
    sent_.events.clear();
    guarded([&] { sheet_ = type_.fresh(extent_of(sheet)); });
  }

  void answer(Step& step) override {
    sent_.events.push_back(step.event);
    if (type_.batch) return;
    try {
      if (!ended_) guarded([&] { step.event.visit([&](const auto& operation) { call(operation, step); }); });
    } catch (const Misbehaviour& seen) {
      // A packer of squares may stop working once it has refused one.
      ended_ = after_refusal_ && !type_.rectangles && seen.kind == Misbehaviour::crash;
      if (!ended_) throw;
    }
    if (ended_) step.leave_unasked();
    after_refusal_ = step.refused();
  }

  void settle(std::span<Step> steps) override {
    if (!type_.batch || steps.empty()) return;
    std::vector<Extent> pieces;
    for (const Step& step : steps) pieces.push_back(extent_of(step.piece()));
    std::vector<std::optional<Spot>> spots;
    guarded([&] { spots = sheet_.pack(pieces); });
    require_count(spots.size(), steps.size());
    for (std::size_t i = 0; i < steps.size(); ++i) enter(steps[i], spots[i]);
  }

  void forget() override { sent_.events.clear(); }

 private:
  void call(const Put& put, Step& step) {
    enter(step, sheet_.place(extent_of(put.size)));
    if (!sheet_.notices) return;
    const Notices<std::optional<Spot>> told = sheet_.notices();
    if (told.grown) step.notices.push_back({.sheet = {{told.grown->width}, {told.grown->height}}});
    for (const auto& [piece, spot] : told.moved)
      enter(step.notices.emplace_back(Notice{Notice::moved, piece}).answer, spot);
    for (const std::size_t piece : told.evicted) step.notices.push_back({Notice::evicted, piece});
  }
  void call(const Free& free, Step& /*step*/) const { sheet_.free(free.piece); }

  void call(const Grow& grow, Step& /*step*/) const { sheet_.grow(extent_of(grow.sheet)); }
  void call(const Clear& /*clear*/, Step& /*step*/) const { sheet_.clear(); }
  void call(const Repack& /*repack*/, Step& step) {
    const std::vector<std::optional<Spot>> spots = sheet_.repack();
    require_count(spots.size(), step.moved.size());
    for (std::size_t i = 0; i < spots.size(); ++i) enter(step.moved[i], spots[i]);
  }

  void require_count(std::size_t answers, std::size_t pieces) const {
    if (answers != pieces)
      throw Misbehaviour(Misbehaviour::rubbish,
                         concat("it gave ", answers, " answers for ", pieces, " pieces"), sent_);
  }

  void enter(Answer& answer, const std::optional<Spot>& spot) const {
    answer.at = spot ? Placement{{spot->x}, {spot->y}} : Placement::refused(Refusal::full);
    if (spot && !spot->whole)
      throw Misbehaviour(Misbehaviour::rubbish,
                         "it answered with a number that is not a whole number of 64 bits", sent_);
    if (!spot || !type_.rectangles) return;
    if (spot->page < 0 || spot->page > UINT32_MAX)
      throw Misbehaviour(Misbehaviour::rubbish, "it answered with page " + std::to_string(spot->page), sent_);
    answer.rotated = spot->rotated;
    answer.held = {{spot->held.width}, {spot->held.height}};
    answer.page = static_cast<std::uint32_t>(spot->page);
  }

  template <class Call>
  void guarded(Call work) const {
    if (!trace_.empty()) write_trace(trace_, subject_, sent_);
    try {
      work();
    } catch (const Misbehaviour&) {
      throw;
    } catch (const std::exception& error) {
      throw Misbehaviour(Misbehaviour::crash, std::string("it threw: ") + error.what(), sent_);
    } catch (...) {
      throw Misbehaviour(Misbehaviour::crash, "it threw something that is no std::exception", sent_);
    }
  }

  OwnType type_;
  Subject subject_;
  std::string trace_;
  OwnSheet sheet_;
  TestCase sent_;
  bool after_refusal_ = false;
  bool ended_ = false;
};

void require(bool condition, const char* words) {
  if (!condition) throw std::invalid_argument(words);
}

// In the words of the flags, so that one reader checks them both.
SubjectWords plan_words(const OwnType& type, const TestPlan& plan) {
  const auto size_word = [](Extent size) { return concat(size.width, 'x', size.height); };
  const auto range_word = [](std::int64_t least, std::optional<std::int64_t> greatest) {
    return concat(least, "..", greatest.value_or(longest_outside_side.units));
  };
  const std::int64_t side =
      std::min(std::max(plan.container, plan.least_sheet), plan.greatest_sheet.value_or(INT64_MAX));
  std::vector<std::string> can = type.operations;
  if (type.rotate) can.emplace_back("rotate");
  if (type.pages) can.emplace_back("pages");
  if (type.batch) can.emplace_back("batch");
  SubjectWords words{{"pieces", type.rectangles ? "rectangles" : "squares"}};
  if (!can.empty()) words.emplace_back("can", joined_words(can, ","));
  words.emplace_back("pixels", size_word(plan.sheet.value_or(Extent{side, side})));
  if (plan.padding != 0) words.emplace_back("padding", std::to_string(plan.padding));
  if (plan.border != 0) words.emplace_back("border", std::to_string(plan.border));
  const Extent align{plan.align, plan.align_y.value_or(plan.align)};
  if (align != Extent{1, 1}) words.emplace_back("align", size_word(align));
  for (const auto& [x, y, width, height] : plan.reserve)
    words.emplace_back("reserve", concat(size_word({width, height}), '+', x, '+', y));
  if (plan.least_side != 1 || plan.greatest_side)
    words.emplace_back("sides", range_word(plan.least_side, plan.greatest_side));
  if (plan.least_sheet != 1 || plan.greatest_sheet)
    words.emplace_back("sheets", range_word(plan.least_sheet, plan.greatest_sheet));
  std::string like;
  for (const Extent& size : plan.like) like += (like.empty() ? "" : " ") + size_word(size);
  if (!like.empty()) words.emplace_back("like", like);
  for (const std::string& claim : plan.skip) words.emplace_back("skip", claim);
  return words;
}

Subject subject_of_plan(const OwnType& type, const TestPlan& plan) {
  const std::array packers{&outside_descriptor()};
  SubjectWords words;
  std::string about;
  try {
    for (const auto& word : plan_words(type, plan)) {
      about = word.first + ": ";
      words.push_back(word);
      validate_last_word(words, packers);
    }
    about.clear();
    return subject_of(words, packers);
  } catch (const BadValue& bad) {
    throw std::invalid_argument(about + bad.what());
  }
}

}  // namespace

Area area_of_share(Share budget, Area whole) {
  require(budget.numerator > 0 && budget.numerator <= budget.denominator,
          "the budget must be above 0 and at most 1");
  return Fraction{budget.numerator, budget.denominator}.of(whole);
}

ClaimSet planned_claims(const Subject& subject, const TestPlan& plan) {
  std::vector<std::string> traits = plan.traits;
  if (plan.space_returns) traits.emplace_back(subject.catalog()[general::space_returns].id);
  ClaimSet claims = subject.claims();
  for (const std::string& id : traits) {
    const Claim* trait = subject.catalog().find(id);
    if (trait == nullptr || (trait->bit & subject.traits()) == 0)
      throw std::invalid_argument(in_quotes(id) + " is no trait that a packer with these members can have");
    claims |= trait->bit;
  }
  return claims;
}

std::string what_is_sent(const OwnType& type) {
  std::vector<std::string> sent{type.batch ? "batches" : type.rectangles ? "rectangles" : "squares"};
  for (const std::string& operation : type.operations) sent.push_back(operation);
  std::string text = "sent: " + joined_words(sent, ", ");
  for (const std::string& member : type.passed_over) text += "; passed over: " + member;
  return text;
}

Subject own_subject(const OwnType& type, std::optional<Share> budget, const TestPlan& plan) {
  for (const std::string& operation : plan.operations) {
    if (std::find(type.operations.begin(), type.operations.end(), operation) == type.operations.end())
      throw std::invalid_argument(concat("the plan demands ", in_quotes(operation),
                                         ", which this type cannot be sent (", what_is_sent(type), ')'));
  }
  const char* variable = std::getenv("SQUARECHECK_TRACE");
  const std::string trace = variable != nullptr ? variable : "";
  require(plan.container >= 8 && plan.container <= unit_side.units,
          "the container's side must be from 8 to 10^18");
  require(type.rectangles || !plan.sheet, "a packer of squares has a container, and no `sheet`");
  Subject subject = subject_of_plan(type, plan);
  subject.sheet_varies = type.rectangles && !plan.sheet;
  planned_claims(subject, plan);
  subject.maker = [type, trace](const Subject& given) {
    return std::make_unique<OwnPacker>(type, given, trace);
  };
  if (budget) subject.budget_override = area_of_share(*budget, subject.whole());
  return subject;
}

}  // namespace squarecheck::detail
