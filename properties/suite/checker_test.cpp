// The checker against a model that compares every pair plainly, as boxes come and go on several pages.
#include <rapidcheck/state.h>

#include "properties/general/misplacement.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck {
namespace {

constexpr std::int64_t model_side = 24;

struct PlainSheet {
  struct Box {
    Rect rect;
    std::uint32_t page;
  };
  std::int64_t padding = 0;
  std::size_t pieces = 0;
  std::map<std::size_t, Box> in_place{};

  [[nodiscard]] bool has_room_for(const Box& box) const {
    const Rect& a = box.rect;
    return a.x + a.width <= model_side && a.y + a.height <= model_side &&
           std::all_of(in_place.begin(), in_place.end(), [&](const auto& entry) {
             const Rect& b = entry.second.rect;
             return entry.second.page != box.page ||
                    std::max({a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height,
                              b.y - a.y - a.height}) >= padding;
           });
  }
};

using SheetCommand = rc::state::Command<PlainSheet, Occupancy>;

// A box that is at fault is judged, and then left out, so that histories grow long.
struct PlaceBox : SheetCommand {
  PlainSheet::Box box{{*from_to<std::int64_t>(0, 20), *from_to<std::int64_t>(0, 20),
                       *from_to<std::int64_t>(1, 9), *from_to<std::int64_t>(1, 9)},
                      *from_to(0U, 1U)};

  void apply(PlainSheet& model) const override {
    if (model.has_room_for(box)) model.in_place.emplace(model.pieces++, box);
  }

  void run(const PlainSheet& model, Occupancy& occupancy) const override {
    Step step(Size{{box.rect.width}, {box.rect.height}}, {{box.rect.x}, {box.rect.y}});
    step.page = box.page;
    Occupancy with_it = occupancy;
    step.enter_into(with_it);
    const std::optional<Misplacement> fault = first_misplacement(with_it, {.padding = {model.padding}});
    RC_ASSERT(!fault == model.has_room_for(box));
    premise("a box is too close to another", fault && fault->kind == checker::FaultKind::padding);
    premise("a box overlaps another", fault && fault->kind == checker::FaultKind::overlap);
    premise("a box is placed after one was freed", !fault && model.in_place.size() < model.pieces);
    if (!fault) occupancy = with_it;
  }

  void show(std::ostream& out) const override {
    out << "place " << rc::toString(box.rect) << " on page " << box.page;
  }
};

struct FreeBox : SheetCommand {
  explicit FreeBox(const PlainSheet& model) {
    RC_PRE(!model.in_place.empty());
    piece = (*rc::gen::elementOf(model.in_place)).first;
  }
  std::size_t piece = 0;

  void checkPreconditions(const PlainSheet& model) const override { RC_PRE(model.in_place.contains(piece)); }
  void apply(PlainSheet& model) const override { model.in_place.erase(piece); }
  void run(const PlainSheet& /*model*/, Occupancy& occupancy) const override {
    Step(Free(piece)).enter_into(occupancy);
  }
  void show(std::ostream& out) const override { out << "free " << piece; }
};

TEST(CheckerProperty, AgreesWithPlainComparisons) {
  EXPECT_TRUE(holds("the checker finds a fault in just those boxes in which plain comparisons find one", [] {
    const PlainSheet model{*from_to<std::int64_t>(0, 2).as("padding")};
    Occupancy occupancy(Length{model_side});
    rc::state::runAll(
        *rc::gen::scale(0.3, rc::state::gen::commands(
                                 model, rc::state::gen::execOneOfWithArgs<PlaceBox, PlaceBox, FreeBox>())),
        model, occupancy);
  }));
}

}  // namespace
}  // namespace squarecheck
