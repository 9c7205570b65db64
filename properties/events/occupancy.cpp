#include "properties/events/occupancy.hpp"

namespace squarecheck {

void Occupancy::reset(Size sheet) {
  now_ = {{}, sheet, 0};
  states_.assign(1, now_);
  stays_.clear();
  latest_stay_.clear();
}

void Occupancy::begin_stay(std::size_t piece, Size size, const Answer& answer) {
  if (answer.refused()) return;
  latest_stay_[piece] = stays_.size();
  stays_.push_back({answer, size, piece, steps()});
  now_.area += size.area();
  ++now_.pieces;
}

void Occupancy::add(Size piece, const Answer& answer) {
  latest_stay_.push_back(Stay::never);
  begin_stay(pieces_sent() - 1, piece, answer);
}

void Occupancy::remove(std::size_t piece) {
  Stay& stay = stays_[latest_stay_[piece]];
  stay.until = steps();
  now_.area = now_.area - stay.size.area();
  --now_.pieces;
}

void Occupancy::move(std::size_t piece, const Answer& answer) {
  remove(piece);
  begin_stay(piece, stay_of(piece)->size, answer);
}

const Stay* Occupancy::stay_of(std::size_t piece) const {
  return piece < pieces_sent() && latest_stay_[piece] != Stay::never ? &stays_[latest_stay_[piece]] : nullptr;
}

bool Occupancy::holds(std::size_t piece) const {
  const Stay* stay = stay_of(piece);
  return stay != nullptr && stay->in_place();
}

const Stay* Occupancy::first_lost_at(std::size_t step) const {
  for (const Stay& stay : stays_) {
    if (stay.until == step && stay_of(stay.piece) == &stay) return &stay;
  }
  return nullptr;
}

std::vector<std::size_t> Occupancy::pieces_in_place() const {
  std::vector<std::size_t> found(now_.pieces);
  for (std::size_t piece = pieces_sent(), left = found.size(); left > 0;) {
    if (holds(--piece)) found[--left] = piece;
  }
  return found;
}

}  // namespace squarecheck
