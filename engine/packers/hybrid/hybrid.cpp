#include "squarecheck/hybrid.hpp"

#include <numeric>
#include <stdexcept>
#include <string>
#include <variant>

#include "free_space.hpp"
#include "rules.hpp"
#include "squarecheck/lanes.hpp"
#include "squarecheck/rectangles.hpp"

namespace squarecheck {
namespace {

void require_at_least(std::int64_t least, std::int64_t given, const char* what) {
  if (given < least)
    throw std::invalid_argument(std::string(what) + " must be at least " + std::to_string(least) + ", not " +
                                std::to_string(given));
}

std::int64_t padded_side(std::int64_t side, std::int64_t padding) {
  require_at_least(1, side, "the sheet's side");
  require_at_least(0, padding, "the padding");
  if (side > unit_side.units - padding ||
      (side + padding > unit_side.units / 10 && (side + padding) % 8 != 0))
    throw std::invalid_argument(
        "the sheet's side with its padding must be at most 10^17, or a multiple of 8 up to 10^18");
  return side + padding;
}

Area share_of(Ratio share, Area whole) {
  return {whole.units / Ratio::one * share.parts + whole.units % Ratio::one * share.parts / Ratio::one};
}

}  // namespace

// All lengths here include the padding.
struct Hybrid::State {
  template <class Proved>
  State(std::in_place_type_t<Proved> kind, std::int64_t sheet, std::int64_t gap)
      : side(padded_side(sheet, gap)),
        padding(gap),
        scale(8 / std::gcd(side, std::int64_t{8})),
        bound(share_of(Proved::guarantee, squared(Length{side}))),
        proved(kind, Length{side * scale}),
        free(side) {}

  // Rounding down moves no piece into another, since all their sides are multiples of the scale.
  Place within_bound(std::int64_t width, std::int64_t height) {
    if (auto* lanes = std::get_if<Lanes>(&proved)) {
      const Placement at = lanes->place({width * scale});
      return {at.x.units / scale, at.y.units / scale};
    }
    const RectanglePlacement at = std::get<Rectangles>(proved).place({width * scale}, {height * scale});
    return {rules::with_side_lane_last(at.x.units, side * scale / 4, side * scale) / scale,
            at.y.units / scale, at.rotated};
  }

  std::int64_t side;
  std::int64_t padding;
  std::int64_t scale;  // The proved packer's grid is so much finer, so that it can use a sheet of any side.
  Area bound;
  Area area{};  // Of the pieces in place.
  std::variant<Rectangles, Lanes> proved;
  detail::FreeSpace free;
};

Hybrid::Hybrid(std::unique_ptr<State> state) : state_(std::move(state)) {}
Hybrid::Hybrid(std::int64_t side, std::int64_t padding)
    : Hybrid(std::make_unique<State>(std::in_place_type<Rectangles>, side, padding)) {}
HybridSquares::HybridSquares(std::int64_t side, std::int64_t padding)
    : packer_(std::make_unique<Hybrid::State>(std::in_place_type<Lanes>, side, padding)) {}

Hybrid::Hybrid(const Hybrid& other) : Hybrid(std::make_unique<State>(*other.state_)) {}
Hybrid& Hybrid::operator=(const Hybrid& other) {
  if (this != &other) *state_ = *other.state_;
  return *this;
}
Hybrid::~Hybrid() = default;

std::optional<Hybrid::Place> Hybrid::place(std::int64_t width, std::int64_t height) {
  require_at_least(1, width, "a piece's width");
  require_at_least(1, height, "a piece's height");
  State& now = *state_;
  if (std::max(width, height) > now.side - now.padding) return std::nullopt;
  width += now.padding;
  height += now.padding;
  const Area with_it = now.area + Length{width} * Length{height};
  if (with_it <= now.bound) {
    const Place at = now.within_bound(width, height);
    if (at.rotated) std::swap(width, height);
    now.free.take({{at.x, at.y}, {at.x + width, at.y + height}});
    now.area = with_it;
    return at;
  }
  const std::optional<detail::FreeSpace::Box> box = now.free.take_best(width, height);
  if (!box) return std::nullopt;
  now.area = with_it;
  return Place{box->low[0], box->low[1], box->length(0) != width};
}

void Hybrid::reset() {
  state_->area = {};
  state_->free.reset();
  std::visit([](auto& packer) { packer.reset(); }, state_->proved);
}

}  // namespace squarecheck
