#include "properties/proofs/comparison.hpp"

#include "properties/trial/trial.hpp"

namespace squarecheck::proof {
namespace {

// Exact fits are frequent on the coarse grids, and some are no multiple of 2, of 4 or of 8.
constexpr std::array<std::int64_t, 7> other_containers{
    5, 8, 67, 128, 1004, 100'006, unit_side.units / 10 - 1};

// Each boundary from both sides, rising, with one side that is too small and one that is too large.
Events class_boundaries(const Trial& trial) {
  Events events{Length{}};
  if (trial.observer() == nullptr) return events;
  for (auto boundary = trial.observer()->bands().rbegin(); boundary != trial.observer()->bands().rend();
       ++boundary)
    events.insert(events.end(), {*boundary, *boundary + eps});
  return events;
}

// Each is for an empty container, where nothing but its sides can be a reason to refuse it.
Events odd_pieces(const Subject& subject) {
  const Length side = subject.sheet().width;
  const std::array sides{Length{-INT64_MAX}, Length{} - side,  Length{-1}, Length{}, eps, side,
                         side + eps,         Length{INT64_MAX}};
  Events pieces;
  for (const Length width : sides) {
    for (const Length height : sides) {
      if (width == height || subject.kind->rectangles) pieces.emplace_back(Size(width, height));
    }
  }
  return pieces;
}

std::string answer_text(const Step& step, const Units& units) {
  return step.refused() ? "a refusal"
                        : point_text(step.at.x, step.at.y, units) + (step.rotated ? " rotated" : "");
}

bool same_place(const Step& a, const Step& b) {
  if (a.refused() || b.refused()) return a.refused() == b.refused();
  return a.at.x == b.at.x && a.at.y == b.at.y && a.rotated == b.rotated && a.page == b.page;
}

void compare_case(Packer& real, Packer& assumed, const Events& events, const Units& units,
                  std::optional<Area> last, Comparison& result) {
  Area area;
  for (std::size_t i = 0; i < events.size() && result.difference.empty(); ++i) {
    const Size piece = events[i].piece();
    if (piece.shorter() >= eps && units.container.holds(piece)) area += piece.area();
    if (last && area > *last) return;
    Step given(events[i]);
    Step due(events[i]);
    real.answer(given);
    assumed.answer(due);
    ++result.answers;
    if (same_place(given, due)) continue;
    result.difference = "in a container of side " + size_text(units.container, units) +
                        ", its answer to piece " + std::to_string(i + 1) + ", of size " +
                        event_text(events[i], units) + ", is " + answer_text(given, units) + " and not " +
                        answer_text(due, units);
  }
}

void compare_on_container(const Subject& subject, const Model& model, Generator generate, std::uint64_t seed,
                          std::uint64_t cases, bool ends_at_the_guarantee, Comparison& result) {
  std::optional<Area> last;
  if (ends_at_the_guarantee) last = subject.kind->guarantee.value().of(subject.whole());
  const std::unique_ptr<Packer> real = subject.make_packer();
  const std::unique_ptr<Packer> assumed = model(subject);
  const auto compare_afresh = [&](const Events& events) {
    real->reset(subject.sheet());
    assumed->reset(subject.sheet());
    compare_case(*real, *assumed, events, subject.units, last, result);
  };
  Trial trial(subject, 0);
  Events earlier = class_boundaries(trial);
  compare_case(*real, *assumed, earlier, subject.units, last, result);  // As they were constructed.
  for (const Event& piece : odd_pieces(subject)) compare_afresh({piece, eps});
  for (std::uint64_t number = 0; number < cases && result.difference.empty(); ++number) {
    Random random(seed, number);
    generate(trial, random);
    // A case ends at the budget or at a refusal, so the one before it is sent as well.
    Events both = trial.sent().events;
    both.insert(both.end(), earlier.begin(), earlier.end());
    earlier = trial.sent().events;
    compare_afresh(both);
  }
}

}  // namespace

Comparison compare_with_model(const Subject& subject, const Model& model, Generator generate,
                              std::uint64_t seed, std::uint64_t cases, bool ends_at_the_guarantee) {
  Comparison result;
  compare_on_container(subject, model, generate, seed, cases, ends_at_the_guarantee, result);
  for (const std::int64_t side : other_containers) {
    if (!result.difference.empty() || side < subject.kind->grain) continue;
    Subject other = subject;
    other.units = Units::of_pixels(side);
    other.budget_override.reset();
    compare_on_container(other, model, generate, seed, cases, ends_at_the_guarantee, result);
  }
  return result;
}

}  // namespace squarecheck::proof
