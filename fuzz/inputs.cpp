#include "fuzz/inputs.hpp"

#include <algorithm>

#include "adversaries/generators/player.hpp"
#include "engine/base/plain_checker.hpp"

namespace squarecheck::fuzz {
namespace {

constexpr std::size_t most_squares = 1024;
constexpr std::array<std::int64_t, 11> pixel_grids{8,    16,   24,   64,     100,      256,
                                                   1000, 1024, 4096, 65'544, 1'000'003};

// Gives zeros once the bytes run out.
class Cursor {
 public:
  explicit Cursor(Bytes bytes) : bytes_(bytes) {}
  [[nodiscard]] bool empty() const { return bytes_.empty(); }

  std::uint64_t take(std::size_t count) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < count; ++i) value = value << 8U | (i < bytes_.size() ? bytes_[i] : 0U);
    bytes_ = bytes_.subspan(std::min(count, bytes_.size()));
    return value;
  }

 private:
  Bytes bytes_;
};

// Small numbers collide often. The rest are near the ends of the 64-bit range, or anything.
std::int64_t coordinate(Cursor& cursor) {
  const auto byte = static_cast<std::int64_t>(cursor.take(1));
  if (byte < 0xf0) return byte % 40 - 1;
  if (byte < 0xf8) return INT64_MAX - (byte - 0xf0);
  if (byte < 0xfc) return INT64_MIN + (byte - 0xf8);
  return static_cast<std::int64_t>(cursor.take(8));
}

std::string fault_text(const std::optional<checker::Fault>& fault) {
  if (!fault) return "no fault";
  return "a fault of kind " + std::to_string(static_cast<int>(fault->kind)) + " in box " +
         std::to_string(fault->index + 1);
}

}  // namespace

std::optional<Target> tagged_target(std::uint8_t first_byte) {
  if (first_byte < first_tag || first_byte >= first_tag + target_names.size()) return std::nullopt;
  return static_cast<Target>(first_byte - first_tag);
}

Bytes payload(Bytes input) {
  return !input.empty() && tagged_target(input.front()) ? input.subspan(1) : input;
}

RecipeInput RecipeInput::of(Bytes input, bool rectangles) {
  const Bytes rest = payload(input);
  return rest.empty() ? RecipeInput{}
                      : RecipeInput{rest.front(), decode_recipe(rest.subspan(1), rectangles ? 2 : 1)};
}

std::vector<std::uint8_t> RecipeInput::bytes(bool rectangles) const {
  std::vector<std::uint8_t> all = encode_recipe(recipe, rectangles ? 2 : 1);
  all.insert(all.begin(), {tag(Target::recipes), options});
  return all;
}

void play_recipe(Trial& trial, Bytes input) {
  const RecipeInput decoded = RecipeInput::of(input, trial.subject().capabilities.rectangles);
  const auto has = [&](std::uint8_t option) { return (decoded.options & option) != 0; };
  const Area everything = trial.subject().whole() * 2;
  Limits limits{has(RecipeInput::past_budget) ? everything : trial.subject().budget().value_or(everything),
                most_squares};
  const std::size_t mediums = decoded.options >> RecipeInput::mediums_shift & 7U;
  if (mediums == 0) limits.groups &= ~group::medium;
  if (mediums > 0 && mediums < 5) limits.mediums = mediums;

  Player player(trial, limits);
  player.play(decoded.recipe);
  if (has(RecipeInput::fill_up)) player.fill_up();
  if (has(RecipeInput::spend_the_rest)) player.spend_the_rest();
  trial.finish();
}

std::size_t grid_choice(Bytes input) {
  return std::min<std::size_t>(Cursor(payload(input)).take(1) % 16, pixel_grids.size());
}

Subject subject_for_sides(const Subject& base, Bytes input) {
  Subject subject = base;
  const std::size_t choice = grid_choice(input);
  if (choice < pixel_grids.size() && base.units == Units{} && !base.budget_override) {
    subject.units = Units::of_pixels(std::max(pixel_grids.at(choice), base.kind->grain));
  }
  return subject;
}

void play_sides(Trial& trial, Bytes input) {
  Cursor cursor(payload(input));
  cursor.take(1);
  const Length container = trial.side();
  const std::unique_ptr<Packer> scout = trial.subject().make_packer();
  scout->reset(trial.sheet());
  Length skipped;
  trial.start();
  // Each side is a magnitude, a count and a share of that magnitude.
  while (!cursor.empty() && trial.steps().size() < most_squares) {
    const std::uint64_t shape = cursor.take(2);
    const std::uint64_t halvings = (shape & 0x80U) != 0 ? shape & 0x3fU : shape & 7U;
    const Int128 part = Int128{container.units >> halvings} * cursor.take(4) >> 32U;
    const Length side = std::min(container, Length{static_cast<std::int64_t>(part)} + eps);
    for (std::uint64_t count = 1 + (shape >> 8U) % 32; count > 0; --count) {
      Step scouted{side};
      if (trial.observer() != nullptr) scout->answer(scouted);
      if (scouted.at) {
        trial.put(side);
      } else {
        skipped = side;
      }
    }
  }
  if (skipped != Length{}) trial.put(skipped);
  trial.finish();
}

Trial played(Target target, const Subject& base, ClaimSet claims, Bytes input) {
  Trial trial(target == Target::sides ? subject_for_sides(base, input) : base, claims);
  target == Target::sides ? play_sides(trial, input) : play_recipe(trial, input);
  return trial;
}

std::string checker_disagreement(Bytes input) {
  Cursor cursor(payload(input));
  const std::int64_t width = std::max<std::int64_t>(coordinate(cursor), 1);
  const std::int64_t height = std::max<std::int64_t>(coordinate(cursor), 1);
  std::vector<checker::Box> boxes;
  while (!cursor.empty())
    boxes.push_back({coordinate(cursor), coordinate(cursor), coordinate(cursor), coordinate(cursor)});

  // Without the boxes at fault, one after another, so that long valid lists are reached too.
  constexpr int most_rounds = 16;
  for (int round = 0; round < most_rounds; ++round) {
    const auto found = checker::first_fault(boxes, width, height);
    const auto expected = plain_first_fault(boxes, width, height);
    if (found != expected)
      return "the checker finds " + fault_text(found) + ", and plain comparisons " + fault_text(expected);
    if (!found) break;
    boxes.erase(boxes.begin() + static_cast<std::ptrdiff_t>(found->index));
  }
  return {};
}

}  // namespace squarecheck::fuzz
