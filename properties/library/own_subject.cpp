#include "properties/library/own_subject.hpp"

#include <algorithm>
#include <fstream>

#include "properties/pipe/line_packer.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::detail {
namespace {

Extent extent_of(Size size) { return {size.width.units, size.height.units}; }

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
      ended_ = after_refusal_ && !type_.rectangles && seen.kind() == "crash";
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
    if (spots.size() != steps.size())
      throw Misbehaviour("rubbish",
                         "it gave " + std::to_string(spots.size()) + " answers for " +
                             std::to_string(steps.size()) + " pieces",
                         sent_);
    for (std::size_t i = 0; i < steps.size(); ++i) enter(steps[i], spots[i]);
  }

 private:
  void call(const Put& put, Step& step) { enter(step, sheet_.place(extent_of(put.size))); }
  void call(const Free& free, Step& /*step*/) { sheet_.free(free.piece); }

  void enter(Answer& answer, const std::optional<Spot>& spot) const {
    answer.at = spot ? Placement{{spot->x}, {spot->y}} : Placement::refused(Refusal::full);
    if (spot && !spot->whole)
      throw Misbehaviour("rubbish", "it answered with a number that is not a whole number of 64 bits", sent_);
    if (!spot || !type_.rectangles) return;
    if (spot->page < 0 || spot->page > UINT32_MAX)
      throw Misbehaviour("rubbish", "it answered with page " + std::to_string(spot->page), sent_);
    answer.rotated = spot->turned;
    answer.page = static_cast<std::uint32_t>(spot->page);
  }

  template <class Call>
  void guarded(Call work) const {
    if (!trace_.empty())
      std::ofstream(trace_) << case_text(subject_, subject_.catalog()[general::geometry], sent_);
    try {
      work();
    } catch (const Misbehaviour&) {
      throw;
    } catch (const std::exception& error) {
      throw Misbehaviour("crash", std::string("it threw: ") + error.what(), sent_);
    } catch (...) {
      throw Misbehaviour("crash", "it threw something that is no std::exception", sent_);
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

Capabilities capabilities_of(const OwnType& type, const TestPlan& plan) {
  const auto in_range = [](std::int64_t length) {
    return length >= 0 && length <= longest_outside_side.units;
  };
  require(in_range(plan.padding) && in_range(plan.border),
          "the padding and the border must be from 0 to 2^40");
  Capabilities capabilities{type.rectangles, type.turn,      type.free,     type.pages, type.batch,
                            false,           {plan.padding}, {plan.border}, {},         {}};
  if (plan.least_side != 1 || plan.greatest_side) {
    capabilities.sides = {Length{plan.least_side},
                          Length{plan.greatest_side.value_or(longest_outside_side.units)}};
    require(in_range(plan.least_side) && in_range(capabilities.sides->second.units) &&
                capabilities.sides->first <= capabilities.sides->second,
            "the least and the greatest side must be in order, and from 0 to 2^40");
  }
  for (const Extent& size : plan.like) {
    require(in_range(size.width) && in_range(size.height), "each size in `like` must be from 0 to 2^40");
    require(type.rectangles || size.width == size.height,
            "`like` has a size that is no square, and the packer takes squares");
    capabilities.like.emplace_back(Length{size.width}, Length{size.height});
  }
  std::sort(capabilities.like.begin(), capabilities.like.end());
  capabilities.like.erase(std::unique(capabilities.like.begin(), capabilities.like.end()),
                          capabilities.like.end());
  return capabilities;
}

}  // namespace

Area area_of_share(Share budget, Area whole) {
  require(budget.numerator > 0 && budget.numerator <= budget.denominator,
          "the budget must be above 0 and at most 1");
  return Fraction{budget.numerator, budget.denominator}.of(whole);
}

Subject own_subject(const OwnType& type, std::optional<Share> budget, const TestPlan& plan,
                    const std::string& trace) {
  require(plan.container >= 8 && plan.container <= unit_side.units,
          "the container's side must be from 8 to 10^18");
  require(type.rectangles || !plan.sheet, "a packer of squares has a container, and no `sheet`");
  require(type.free || !plan.space_returns, "`space_returns` needs a packer that can free");
  Subject subject(outside_descriptor());
  subject.capabilities = capabilities_of(type, plan);
  const Extent sheet = plan.sheet.value_or(Extent{plan.container, plan.container});
  subject.units = Units::of_pixels({{sheet.width}, {sheet.height}});
  subject.sheet_varies = type.rectangles && !plan.sheet;
  if (const std::string wrong = contradiction(subject); !wrong.empty()) throw std::invalid_argument(wrong);
  subject.maker = [type, trace](const Subject& given) {
    return std::make_unique<OwnPacker>(type, given, trace);
  };
  if (budget) subject.budget_override = area_of_share(*budget, subject.whole());
  return subject;
}

}  // namespace squarecheck::detail
