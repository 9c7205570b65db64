#include "adversaries/generators/player.hpp"

#include <algorithm>

#include "engine/base/random.hpp"

namespace squarecheck {
namespace {

Area exact_area(const Move& move, Length longest) {
  if (move.repeat != Repeat::times || move.act != Act::square) return {};
  return squared(move.exact_side(longest)) * std::min(move.count, 4U);
}

}  // namespace

Player::Player(Trial& trial, const Limits& limits, Size sheet)
    : trial_(trial),
      limits_(limits),
      bands_(trial.observer() != nullptr ? trial.observer()->bands() : std::span<const Length>()),
      plain_(trial.subject().only_squares() && !trial.subject().capabilities.limits_sizes()) {
  trial.start(sheet);
}

bool Player::conform(Size& piece) const {
  piece = trial_.subject().capabilities.nearest(piece);
  return trial_.subject().takes(piece, trial_.sheet());
}

void Player::repeat_until_closed(Size piece, unsigned closings) {
  while (closings > 0 && send(piece)) {
    const std::array<bool, 4>& closed = trial_.steps().back().closed;
    if (closed[0]) {
      --closings;
    } else if (closed[1] || closed[2] || closed[3]) {
      return;
    }
  }
}

void Player::repeat_until_full(Size piece) {
  const auto below = std::partition_point(bands_.begin(), bands_.end(),
                                          [&](Length greatest) { return piece.longer() <= greatest; });
  while (below != bands_.begin() &&
         piece.shorter() <= gap(static_cast<std::size_t>(below - bands_.begin()) - 1, {}, false) &&
         send(piece)) {
  }
}

// Dust would use up all the events allowed without filling a column or a row.
bool Player::can_fill(Length each) const {
  return Int128{each.units} * (limits_.events - trial_.steps().size()) > ceiling(band::small).units;
}

// A black box is taken to fill rows.
std::uint64_t Player::room_in_the_row(Size piece) const {
  const Length pitch = std::max(eps, piece.width + trial_.subject().capabilities.padding);
  return static_cast<std::uint64_t>(std::max(gap(0, {}, false), Length{}).units / pitch.units);
}

void Player::repeat(const Move& move, Size piece) {
  std::uint64_t count = move.count;
  if (move.repeat == Repeat::until_closed || move.repeat == Repeat::until_full) {
    const bool closing = move.repeat == Repeat::until_closed;
    if (trial_.aims() != nullptr && can_fill(piece.shorter()))
      return closing ? repeat_until_closed(piece, move.count) : repeat_until_full(piece);
    if (trial_.aims() == nullptr && can_fill(piece.width)) count = room_in_the_row(piece) + (closing ? 1 : 0);
  }
  if (move.repeat == Repeat::until_spent) count = limits_.events;

  const Size aimed = piece;
  const Length stride = std::max(eps, Length{piece.shorter().units >> move.side.choices().gentleness});
  Size partner = move.repeat == Repeat::alternating && !trial_.steps().empty() ? earlier(0) : piece;
  for (std::uint64_t sent = 1; sent <= count && send(piece); ++sent) {
    switch (move.repeat) {
      case Repeat::afresh: piece = sent < count ? aim(move) : piece; break;
      case Repeat::rising: piece = piece.grown(piece.longer() <= trial_.side() ? stride : Length{}); break;
      case Repeat::falling: piece = piece.grown(piece.shorter() > Length{} ? stride * -1 : Length{}); break;
      case Repeat::alternating: std::swap(piece, partner); break;
      case Repeat::scattered: {
        Random random(move.side.amount, sent);
        piece = random.between(eps, std::max(aimed.width, eps));
        if (trial_.subject().capabilities.rectangles)
          piece.height = random.between(eps, std::max(aimed.height, eps));
        break;
      }
      case Repeat::until_spent:
        if (sent % 512 == 0 && trial().refused()) return;  // What is refused spends no area.
        break;
      default: break;
    }
  }
}

void Player::repeat_motif(const Move& move) {
  const std::size_t from = std::min(starts_[move.side.choices().back], trial_.steps().size());
  Events motif;
  std::size_t pieces = 0;
  Length longest;
  for (const Step& step : std::span(trial_.steps()).subspan(from)) {
    motif.push_back(step.event);
    pieces += step.event.is<Put>() ? 1U : 0U;
    longest = std::max(longest, step.piece().longer());
  }

  for (std::uint32_t round = 1; (round <= move.count || move.repeat == Repeat::until_spent) && pieces > 0;
       ++round) {
    const std::size_t before = trial_.steps().size();
    for (Event event : motif) {
      if (done()) return;
      if (std::size_t* named = event.piece_named()) *named += round * pieces;
      const bool drifts =
          event.is<Put>() && (move.side.choices().all_drift || event.piece().longer() == longest);
      send_event(drifts ? event.piece().grown(Length{move.side.nudge} * round) : event);
    }
    if (trial_.steps().size() < before + motif.size()) return;
  }
}

void Player::free_some(const Move& move) {
  std::vector<std::size_t> pieces = trial().occupancy().pieces_in_place();
  const auto stay_of = [&](std::size_t piece) { return *trial_.occupancy().stay_of(piece); };
  if (pieces.empty() || !trial_.subject().capabilities.free) return;
  Random random(move.side.amount);
  const FreeOrder order = move.side.choices().free_order;
  if (order == FreeOrder::newest) std::reverse(pieces.begin(), pieces.end());
  if (order == FreeOrder::random) random.shuffle(pieces);
  if (order == FreeOrder::neighbours) {
    const Stay first = stay_of(random.pick(pieces));
    const auto distance = [&](std::size_t piece) {
      const Stay stay = stay_of(piece);
      return std::pair(stay.page != first.page,
                       std::abs((stay.at.x - first.at.x).units) + std::abs((stay.at.y - first.at.y).units));
    };
    std::stable_sort(pieces.begin(), pieces.end(),
                     [&](std::size_t a, std::size_t b) { return distance(a) < distance(b); });
  }
  if (!move.side.choices().frees_all) pieces.resize(std::min<std::size_t>(pieces.size(), move.count));

  Size low = trial_.current_sheet();
  Size high;
  for (const std::size_t piece : pieces) {
    if (done()) return;
    const Stay stay = stay_of(piece);
    if (stay.size.shorter() >= eps) {  // Nothing vouches for the place of an empty piece.
      low = {std::min(low.width, stay.at.x), std::min(low.height, stay.at.y)};
      high = {std::max(high.width, stay.at.x + stay.covers().width),
              std::max(high.height, stay.at.y + stay.covers().height)};
      hole_ = {high.width - low.width, high.height - low.height};
    }
    trial_.send(Free(piece));
  }
}

void Player::play(const Move& move) {
  const std::size_t start = trial_.steps().size();
  if (done()) return;
  if (move.act == Act::motif) {
    repeat_motif(move);
  } else if (move.act == Act::free) {
    free_some(move);
  } else if (const Size piece = aim(move);
             !done() && (!plain_ || (piece.width >= eps && piece.width <= trial_.side()))) {
    repeat(move, piece);
  }
  starts_ = {start, starts_[0], starts_[1], starts_[2]};
}

void Player::play(std::span<const Move> recipe) {
  for (std::size_t i = 0; i < recipe.size() && !done(); ++i) {
    const Area allowed = limits_.area;
    if (trial_.aims() == nullptr &&
        (recipe[i].repeat == Repeat::until_spent || recipe[i].side.aim == Aim::largest)) {
      for (const Move& later : recipe.subspan(i + 1))
        limits_.area = std::max(Area{}, limits_.area - exact_area(later, trial_.side()));
    }
    play(recipe[i]);
    limits_.area = allowed;
  }
}

void Player::send_event(const Event& event) {
  if (event.is<Put>()) {
    send(event.piece());
  } else {
    trial_.send(event);
  }
}

void Player::replay(std::span<const Event> events) {
  for (const Event& event : events) send_event(event);
}

void Player::fill_up() {
  const std::size_t before = trial_.steps().size();
  for (const std::size_t filler : {band::small, band::medium, band::of_class(1), band::large}) {
    while (send(floor(filler) + eps)) {
    }
    if (trial_.steps().size() > before) return;
  }
}

void Player::spend_the_rest() {
  while (!done() && send(largest()) && (!trial_.goes_on_after_refusals() || !trial().refused())) {
  }
}

}  // namespace squarecheck
