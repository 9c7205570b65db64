#include "adversaries/generators/history.hpp"

#include "adversaries/generators/case_limits.hpp"

namespace squarecheck {
namespace {

constexpr std::uint64_t anchors = 3;
// Each round waits for the packer's answers, so a longer history has longer rounds.
constexpr std::uint64_t most_rounds = 1024;

class Historian {
 public:
  Historian(Trial& trial, const History& history, Random& random)
      : trial_(trial),
        subject_(trial.subject()),
        can_(subject_.capabilities),
        history_(history),
        random_(random),
        goal_(history.count + 2 * anchors) {}

  Counts play() {
    switch (history_.counted) {
      case Counted::puts:
      case Counted::frees: can_.free ? turn_over() : crowd(); break;
      case Counted::clears: clear(); break;
      case Counted::repacks: repack(); break;
      case Counted::grows: grow(); break;
      case Counted::refusals: refuse(); break;
      case Counted::pages: open_pages(); break;
      case Counted::holes: make_holes(); break;
      case Counted::in_place:
      case Counted::repacked: crowd(); break;
    }
    probe();
    trial_.finish();
    return counts();
  }

 private:
  // A sheet with room for about so many equal pieces, or else pieces that so many of fill the one sheet.
  void start(std::uint64_t pieces) {
    const std::int64_t across = floor_sqrt({pieces - 1}).units + 1;
    const Length up{static_cast<std::int64_t>(pieces - 1) / across + 1};
    Size sheet = subject_.sheet();
    const Size room = can_.room(sheet).grown(can_.padding);
    piece_ = allowed(
        subject_.sheet_varies
            ? Size(random_.between(eps, {3}))
            : can_.aligned_down({room.width / across, room.height / up.units}).grown(can_.padding * -1));
    pitch_ = can_.aligned_up(piece_.grown(can_.padding));
    if (subject_.sheet_varies) {
      const Size cells{pitch_.width * across, pitch_.height * up.units};
      sheet = sheet_sides(can_, true).nearest(cells.grown(can_.inset() * 2));
      if (subject_.only_squares()) sheet = sheet.longer();
      // The least sheet may have room for far more.
      if (!can_.limits_sizes() && sheet.area() > cells.area() * 3)
        piece_ = allowed(can_.aligned_down(can_.room(sheet).shorter() / across));
      pitch_ = can_.aligned_up(piece_.grown(can_.padding));
    }
    cells_ = static_cast<std::uint64_t>(
        std::min<Int128>(sheet.area().units / pitch_.area().units, Int128{pieces} * 4 + 64));
    trial_.start(sheet, history_.paced);
  }

  [[nodiscard]] Size allowed(Size piece) const {
    return can_.nearest(Size(can_.rectangles ? piece : piece.shorter()).at_least(eps));
  }
  [[nodiscard]] std::size_t in_place() const {
    trial_.catch_up();
    return trial_.occupancy().now().pieces;
  }
  [[nodiscard]] std::uint64_t round_length() const {
    return std::min<std::uint64_t>(history_.count / most_rounds, 1024);
  }

  // False once the packer has taken too long over it.
  bool go_on() {
    const bool slow = history_.paced && Supervisor::Clock::now() - began_ > subject_.supervisor->patience;
    if (slow && !std::exchange(cut_, true))
      subject_.supervisor->note([](Supervisor::Notes& notes) { notes.cut_a_history = true; });
    return !cut_ && !trial_.over();
  }

  void send(const Event& event, std::uint64_t times = 1) {
    if (event.is<Put>() && !subject_.takes(event.piece(), trial_.sheet())) return;
    for (std::uint64_t sent = 1; sent <= times && !trial_.over(); ++sent) {
      trial_.send(event);
      if (sent % 256 != 0 || !subject_.online()) continue;
      trial_.catch_up();
      if (!go_on()) return;
    }
  }

  // Fills the sheet, and then gives the room of each first piece to a new one.
  void probe() {
    if (!subject_.online() || cut_) return;
    send(piece_,
         std::min<std::uint64_t>(cells_ - std::min(cells_, in_place()) + anchors, history_.count + 64));
    for (std::uint64_t i = 0; can_.free && i < anchors; ++i) {
      send(Free(Free::oldest));
      send(piece_, 2);
    }
  }

  void turn_over() {
    start(anchors + 1 + round_length() + random_.below(6));
    send(piece_, anchors);
    const std::uint64_t each_round = cells_ - std::min(cells_, anchors) + 1;
    const Free free(history_.second_way ? Free::oldest : Free::newest);
    for (std::uint64_t freed = 0, placed = 1; freed < goal_ && placed > 0 && go_on(); freed += placed) {
      send(piece_, each_round);
      // The first pieces are then probed while those whose numbers are higher by the count are in place.
      if (history_.counted == Counted::puts && trial_.occupancy().pieces_sent() > history_.count) return;
      placed = in_place() - std::min<std::uint64_t>(in_place(), anchors);
      send(free, placed);
    }
  }

  void crowd() {
    start(goal_ + goal_ / 4);
    const bool repacks = history_.counted == Counted::repacked;
    if (history_.second_way && can_.free) {
      // A piece is freed at each count.
      for (std::uint64_t round = 0; round < goal_ && go_on(); ++round) {
        send(piece_, 2);
        send(Free(Free::newest));
      }
    } else {
      send(piece_, history_.count);
      if (repacks) send(Repack());
      send(piece_, goal_ - history_.count);
    }
    if (repacks) send(Repack());
  }

  void clear() {
    start(2 + random_.below(4));
    // Far from the goal, a long history clears many times in a row.
    for (std::uint64_t cleared = 0, times = 0; cleared < goal_ && go_on(); cleared += times) {
      times = history_.count > 4 * most_rounds && cleared + 2 * round_length() < history_.count
                  ? round_length()
                  : 1;
      if (history_.second_way) send(allowed(can_.room(trial_.sheet())));
      send(piece_, history_.second_way ? 1 : cells_ + 1);
      send(Clear(), times);
    }
  }

  void repack() {
    start(anchors + 2 + random_.below(4));
    send(piece_, anchors);
    for (std::uint64_t round = 0; round < goal_ && go_on(); ++round) {
      send(Repack());
      if (!history_.second_way || !can_.free || history_.count > 4 * most_rounds) continue;
      send(Free(Free::oldest));
      send(piece_);
    }
  }

  // One side grows by one each time, and a piece comes now and then.
  void grow() {
    start(anchors + 1);
    send(piece_, anchors);
    Size sheet = trial_.sheet();
    const Length greatest = can_.sheet_sides().greatest;
    for (std::uint64_t round = 1; round <= goal_ && sheet.shorter() < greatest && go_on(); ++round) {
      const bool upward = history_.second_way ? sheet.height < greatest : sheet.width >= greatest;
      (upward ? sheet.height : sheet.width) += eps;
      send(Grow(sheet));
      if (round % std::max<std::uint64_t>(history_.count / 128, 1) == 0) send(piece_);
    }
    cells_ = in_place() + 64;
  }

  void refuse() {
    start(anchors + 2 + random_.below(6));
    send(piece_, anchors);
    const Size large = allowed(can_.pages || (history_.second_way && subject_.takes_any_size())
                                   ? trial_.sheet().longer() + eps
                                   : trial_.sheet());
    send(large, goal_ + (can_.limits_sizes() ? cells_ : 0));
  }

  void open_pages() {
    start(4);
    send(piece_, history_.second_way ? anchors : 0);
    const Size large = allowed(can_.room(trial_.sheet()));
    const Int128 on_a_page =
        trial_.sheet().area().units / can_.aligned_up(large.grown(can_.padding)).area().units;
    send(large, goal_ * static_cast<std::uint64_t>(std::clamp<Int128>(on_a_page, 1, 4)));
  }

  // Every other piece is freed.
  void make_holes() {
    start(goal_ * 2 + goal_ / 4);
    send(piece_, goal_ * 2);
    for (std::size_t piece = 1; piece < goal_ * 2 && go_on(); piece += 2)
      holes_ += trial_.send(Free(piece)) ? 1U : 0U;
    if (history_.second_way) send(allowed(piece_.grown(eps)), anchors);
    send(piece_, goal_);
  }

  [[nodiscard]] Counts counts() const {
    Counts reached{};
    const auto of = [&](Counted counted) -> std::uint64_t& {
      return reached.at(static_cast<std::size_t>(counted));
    };
    const auto raise = [&](Counted counted, std::uint64_t count) {
      of(counted) = std::max(of(counted), count);
    };
    for (std::size_t i = 0; i < trial_.steps().size(); ++i) {
      const Step& step = trial_.steps()[i];
      const Event& event = step.event;
      ++of(event.is<Put>()     ? Counted::puts
           : event.is<Free>()  ? Counted::frees
           : event.is<Clear>() ? Counted::clears
           : event.is<Grow>()  ? Counted::grows
                               : Counted::repacks);
      if (step.refused()) ++of(Counted::refusals);
      raise(Counted::in_place, trial_.occupancy().before(i + 1).pieces);
      raise(Counted::pages, can_.pages ? std::uint64_t{step.page} + 1 : 0);
      raise(Counted::repacked, step.moved.size());
    }
    of(Counted::holes) = holes_;
    return reached;
  }

  Trial& trial_;
  const Subject& subject_;
  const Capabilities& can_;
  const History& history_;
  Random& random_;
  std::uint64_t goal_;
  Size piece_;
  Size pitch_;               // With its padding and rounding.
  std::uint64_t cells_ = 0;  // The sheet has room for at most so many, unless it has for very many.
  std::uint64_t holes_ = 0;
  Supervisor::Clock::time_point began_ = Supervisor::Clock::now();
  bool cut_ = false;
};

}  // namespace

std::vector<Counted> counted_by(const Contract& contract) {
  const Capabilities& can = contract.capabilities;
  const std::array<bool, counted_names.size()> has{true,     can.free,          can.clear, can.repack,
                                                   can.grow, contract.online(), can.free,  can.pages,
                                                   can.free, can.repack};
  std::vector<Counted> found;
  for (std::size_t i = 0; i < has.size() && contract.outside; ++i) {
    if (has.at(i)) found.push_back(static_cast<Counted>(i));
  }
  return found;
}

History any_history(const Contract& contract, Random& random) {
  const std::vector<Counted> kinds = counted_by(contract);
  const Counted counted = random.pick(kinds);
  const std::uint64_t power = random.one_in(16)  ? (counted <= Counted::grows && random.one_in(2) ? 16 : 12)
                              : random.one_in(3) ? 10
                                                 : 8;
  return {counted, std::uint64_t{1} << power, random.one_in(2)};
}

Counts play_history(Trial& trial, const History& history, Random& random) {
  return Historian(trial, history, random).play();
}

}  // namespace squarecheck
