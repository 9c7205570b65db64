#include "engine/events/occupancy.hpp"

#include <algorithm>
#include <functional>

namespace squarecheck {

void Occupancy::reset(Size sheet) {
  now_ = {{}, sheet, 0};
  first_step_ = pieces_sent_ = 0;
  states_.assign(1, now_);
  stays_.clear();
  entries_.clear();
  placed_.clear();
  left_at_the_front_ = 0;
}

void Occupancy::forget() {
  std::vector<Stay> kept;
  std::copy_if(stays_.begin(), stays_.end(), std::back_inserter(kept), std::mem_fn(&Stay::in_place));
  static_cast<void>(pieces_in_place());
  stays_.assign(kept.begin(), kept.end());
  entries_.clear();
  for (std::size_t i = 0; i < stays_.size(); ++i) entries_.push_back({stays_[i].piece, i});
  std::sort(entries_.begin(), entries_.end(), [](Entry a, Entry b) { return a.piece < b.piece; });
  first_step_ = steps();
  states_.assign(1, now_);
}

// The count of entries if there is none.
std::size_t Occupancy::entry_of(std::size_t piece) const {
  const std::size_t from_the_end = pieces_sent_ - piece;
  if (from_the_end - 1 < entries_.size() && entries_[entries_.size() - from_the_end].piece == piece)
    return entries_.size() - from_the_end;
  const auto found =
      std::partition_point(entries_.begin(), entries_.end(), [&](Entry one) { return one.piece < piece; });
  return found != entries_.end() && found->piece == piece ? static_cast<std::size_t>(found - entries_.begin())
                                                          : entries_.size();
}

void Occupancy::begin_stay(Entry& entry, Size size, const Answer& answer) {
  if (answer.refused()) return;
  entry.stay = stays_.size();
  stays_.push_back({answer, size, entry.piece, steps()});
  now_.area += size.area();
  ++now_.pieces;
}

void Occupancy::add(Size piece, const Answer& answer) {
  if (!answer.refused()) placed_.push_back(pieces_sent_);
  entries_.push_back({pieces_sent_++, Stay::never});
  begin_stay(entries_.back(), piece, answer);
}

void Occupancy::remove(std::size_t piece) {
  Stay& stay = stays_[entries_[entry_of(piece)].stay];
  stay.until = steps();
  now_.area = now_.area - stay.size.area();
  --now_.pieces;
}

void Occupancy::move(std::size_t piece, const Answer& answer) {
  remove(piece);
  begin_stay(entries_[entry_of(piece)], stay_of(piece)->size, answer);
}

const Stay* Occupancy::stay_of(std::size_t piece) const {
  const std::size_t entry = entry_of(piece);
  return entry < entries_.size() && entries_[entry].stay != Stay::never ? &stays_[entries_[entry].stay]
                                                                        : nullptr;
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

std::size_t Occupancy::oldest() const {
  while (!holds(placed_[left_at_the_front_])) ++left_at_the_front_;
  return placed_[left_at_the_front_];
}

std::size_t Occupancy::newest() const {
  while (!holds(placed_.back())) placed_.pop_back();
  return placed_.back();
}

const std::vector<std::size_t>& Occupancy::pieces_in_place() const {
  left_at_the_front_ = 0;
  if (placed_.size() > now_.pieces) std::erase_if(placed_, [&](std::size_t piece) { return !holds(piece); });
  return placed_;
}

}  // namespace squarecheck
