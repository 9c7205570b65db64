// Faults that show only with age or numbers. Each stands between the harness and a sound host.
#include <map>
#include <set>

#include "adversaries/faults/planted_fault.hpp"
#include "properties/trial/counted.hpp"

namespace squarecheck {
namespace {

class Wrapper : public Packer {
 public:
  explicit Wrapper(const Subject& sound) : inner_(sound.make_packer()) {}
  void reset(Size sheet) override {
    inner_->reset(sheet);
    seen_.reset(sheet);
    start();
  }
  void answer(Step& step) override {
    call(step);
    step.enter_into(seen_);
    if (seen_.steps() % 1024 == 0) seen_.forget();
  }
  void forget() override { inner_->forget(); }

 protected:
  virtual void start() {}
  virtual void call(Step& step) = 0;

  std::unique_ptr<Packer> inner_;
  Occupancy seen_;
};

// When its count gets there, it takes the room of its oldest piece for free, or with pages its newest.
class LosesAPiece final : public Wrapper {
 public:
  LosesAPiece(const Subject& sound, Counted counted, std::uint64_t count, bool newest)
      : Wrapper(sound), counted_(counted), count_(count), newest_(newest) {}

 private:
  void start() override {
    so_far_ = 0;
    due_ = false;
    lost_.reset();
  }

  void call(Step& step) override {
    const Event& event = step.event;
    if (event.is<Put>() && due_ && !lost_ && seen_.now().pieces > 0) {
      Step free{Free(*(lost_ = newest_ ? seen_.newest() : seen_.oldest()))};
      inner_->answer(free);
    }
    if (event.is<Repack>() && lost_) {
      for (std::size_t i = 0; i < step.moved.size(); ++i)
        step.moved[i] = *seen_.stay_of(seen_.pieces_in_place()[i]);
    } else if (!event.is<Free>() || event.as<Free>().piece != lost_) {
      inner_->answer(step);
    }
    so_far_ = count_after(step);
    due_ = due_ || so_far_ >= count_;
  }

  [[nodiscard]] std::uint64_t count_after(const Step& step) const {
    const Event& event = step.event;
    switch (counted_) {
      case Counted::in_place: return seen_.now().pieces;
      case Counted::pages: return step.page;
      case Counted::repacked: return step.moved.size();
      case Counted::holes:
        return event.is<Free>() && seen_.holds(event.as<Free>().piece + 1) &&
                       seen_.holds(event.as<Free>().piece - 1)
                   ? so_far_ + 1
               : event.is<Put>() ? 0
                                 : so_far_;
      default: break;
    }
    const std::array counts{event.is<Put>(),    event.is<Free>(), event.is<Clear>(),
                            event.is<Repack>(), event.is<Grow>(), step.refused()};
    return so_far_ + (counts.at(static_cast<std::size_t>(counted_)) ? 1 : 0);
  }

  Counted counted_;
  std::uint64_t count_;
  bool newest_;
  std::uint64_t so_far_ = 0;
  bool due_ = false;
  std::optional<std::size_t> lost_;
};

// It keeps a piece's number in too few bits: in its table of places, or only when it frees.
class MasksNumbers final : public Wrapper {
 public:
  MasksNumbers(const Subject& sound, std::uint64_t count, bool in_its_table)
      : Wrapper(sound), count_(count), in_its_table_(in_its_table) {}

 private:
  void start() override {
    table_.clear();
    held_.clear();
  }

  void call(Step& step) override {
    if (step.event.is<Put>()) {
      inner_->answer(step);
      if (!step.at) return;
      held_.insert(seen_.pieces_sent());
      if (in_its_table_) table_[seen_.pieces_sent() % count_] = seen_.pieces_sent();
      return;
    }
    const std::size_t asked = step.event.as<Free>().piece;
    const std::size_t masked = in_its_table_ ? table_[asked % count_] : asked % count_;
    Step free{Free(held_.contains(masked) ? masked : asked)};
    if (held_.erase(free.event.as<Free>().piece) > 0) inner_->answer(free);
  }

  std::uint64_t count_;
  bool in_its_table_;
  std::map<std::size_t, std::size_t> table_;
  std::set<std::size_t> held_;
};

// It never gives a number back, and may look through them all for each piece.
class KeepsEverything final : public Wrapper {
 public:
  KeepsEverything(const Subject& sound, bool searches) : Wrapper(sound), searches_(searches) {}

 private:
  void call(Step& step) override {
    inner_->answer(step);
    if (!step.event.is<Put>()) return;
    if (searches_)
      alike_ = alike_ + static_cast<std::uint64_t>(std::count(made_.begin(), made_.end(), step.piece()));
    if (step.at) made_.push_back(step.piece());
  }

  bool searches_;
  std::vector<Size> made_;
  volatile std::uint64_t alike_ = 0;
};

// Slots are cut from rows and never merge. One that is used again may keep the size of its smaller piece, and
// a number may be masked.
class Slots final : public Packer {
 public:
  Slots(bool shrinks, std::size_t mask) : shrinks_(shrinks), mask_(mask) {}
  void reset(Size sheet) override {
    sheet_ = sheet;
    rows_.clear();
    free_.clear();
    held_.clear();
    pieces_ = 0;
  }

  void answer(Step& step) override {
    if (step.event.is<Free>()) {
      const std::size_t piece = step.event.as<Free>().piece & mask_;
      free_.push_back(held_[piece]);
      if (mask_ == SIZE_MAX) held_.erase(piece);
      return;
    }
    const std::optional<Space> slot = take(step.piece());
    step.at = slot ? Placement{slot->x, slot->y} : Placement::refused(Refusal::full);
    if (slot) held_[pieces_] = {slot->x, slot->y, shrinks_ ? step.piece() : slot->size};
    ++pieces_;
  }

 private:
  std::optional<Space> take(Size piece) {
    const auto rank = [&](const Space& slot) { return std::pair(!slot.size.holds(piece), slot.size.area()); };
    const auto best = std::min_element(free_.begin(), free_.end(),
                                       [&](const Space& a, const Space& b) { return rank(a) < rank(b); });
    if (best != free_.end() && best->size.holds(piece)) {
      const Space slot = std::exchange(*best, free_.back());
      free_.pop_back();
      return slot;
    }
    const Length top = rows_.empty() ? Length{} : rows_.back().top();
    auto row =
        std::find_if(rows_.begin(), rows_.end(), [&](const Space& rest) { return rest.size.holds(piece); });
    if (row == rows_.end() && !Size(sheet_.width, sheet_.height - top).holds(piece)) return std::nullopt;
    if (row == rows_.end()) row = rows_.insert(row, {{}, top, {sheet_.width, piece.height}});
    const Space slot{row->x, row->y, {piece.width, row->size.height}};
    *row = {slot.right(), row->y, {row->size.width - piece.width, row->size.height}};
    return slot;
  }

  bool shrinks_;
  std::size_t mask_;
  Size sheet_;
  std::vector<Space> rows_;  // What is left of each.
  std::vector<Space> free_;
  std::map<std::size_t, Space> held_;
  std::size_t pieces_ = 0;
};

template <class Wrong, class... Arguments>
Subject wrapping(std::string_view flags, Arguments... arguments) {
  const Subject sound = hosted(make_shelves, Flaw::none, flags);
  Subject subject = sound;
  subject.maker = [=](const Subject& /*given*/) { return std::make_unique<Wrong>(sound, arguments...); };
  return subject;
}

Subject of_slots(bool shrinks, std::size_t mask = SIZE_MAX) {
  Subject subject = hosted(make_shelves, Flaw::none, "can free");
  subject.maker = [=](const Subject& /*given*/) { return std::make_unique<Slots>(shrinks, mask); };
  return subject;
}

}  // namespace

std::vector<PlantedFault> counting_faults(std::uint64_t count) {
  const auto at = [&](std::string_view name, Counted counted, std::string_view flags) {
    return PlantedFault{name, "geometry",
                        wrapping<LosesAPiece>(flags, counted, count, counted == Counted::pages)};
  };
  return {at("count-of-puts", Counted::puts, ""),
          at("count-of-frees", Counted::frees, "can free"),
          at("count-of-clears", Counted::clears, "can clear"),
          at("count-of-repacks", Counted::repacks, "can repack"),
          at("count-of-grows", Counted::grows, "can grow"),
          at("count-of-refusals", Counted::refusals, ""),
          at("count-in-place", Counted::in_place, "can free"),
          at("count-of-pages", Counted::pages, "can pages"),
          at("count-of-holes", Counted::holes, "can free"),
          at("count-in-one-repack", Counted::repacked, "can repack"),
          {"numbers-masked-in-the-table", "geometry", wrapping<MasksNumbers>("can free", count, true)},
          {"numbers-masked-when-freeing", "geometry", wrapping<MasksNumbers>("can free", count, false)}};
}

std::vector<PlantedFault> ageing_hosts() {
  return {{"slots-keep-their-size", "", of_slots(false)},
          {"slots-shrink", "fill-holds", of_slots(true)},
          {"numbers-never-given-back", "memory-holds", wrapping<KeepsEverything>("can free", false)},
          {"search-through-all", "speed-holds", wrapping<KeepsEverything>("can free", true)},
          {"mask-of-12-bits", "geometry", of_slots(false, 4095)},
          {"loses-a-piece-when-very-old", "geometry",
           wrapping<LosesAPiece>("can free", Counted::frees, std::uint64_t{1'000'000}, true)}};
}

}  // namespace squarecheck
