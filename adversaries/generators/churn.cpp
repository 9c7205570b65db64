#include "adversaries/generators/churn.hpp"

namespace squarecheck {
namespace {

constexpr std::int64_t most_growth = 64;  // Of a side, over a whole case.

template <class Op>
void send_drawn(Trial& trial, Random& random, const CaseLimits& limits) {
  trial.catch_up();
  const Size largest = Size{trial.sheet().longer() * most_growth}.at_most(
      sheet_sides(trial.subject().capabilities, limits.ordinary).greatest);
  trial.send(Op::draw(random, trial.occupancy(), largest));
}

// The sides of one case's pieces are `base` plus from 1 to `steps` units.
struct Sides {
  Length base;
  Length unit = eps;
  std::int64_t steps = 2;

  [[nodiscard]] Length mean() const { return base + unit * (steps + 1) / 2; }
  // A sliver among larger pieces shows what is off by one.
  Length draw(Random& random) const {
    if (mean() > Length{3} && random.one_in(8)) return eps;
    return base + unit * random.between(eps, {steps}).units;
  }
};

// Most cases have tiny sides. The others have sides about as long as `scale`, for the faults that wait
// behind a threshold: nearly equal ones, multiples of one unit, or any.
Sides any_sides(Random& random, Length scale) {
  const std::int64_t few = random.one_in(4) ? 3 : 2;
  if (random.below(8) < 5) return {{}, eps, random.one_in(8) ? few * 2 : few};
  if (random.one_in(2))
    return {{}, eps, (random.one_in(4) ? scale * 2 : std::min(scale * 2, random.between({7}, {20}))).units};
  return random.one_in(2) ? Sides{scale, eps, few} : Sides{{}, std::max(eps, scale / 2), few};
}

// How one case goes about it.
struct Habits {
  explicit Habits(Random& random)
      : across(4 + random.below(random.one_in(4) ? 14 : 4)),
        crest(10 + random.below(across * across)),
        turns_per_operation(random.pick(std::array<std::uint64_t, 4>{4, 12, 32, 128})),
        in_waves(!random.one_in(4)),
        frees_neighbours(!random.one_in(8)),
        probes_holes(random.one_in(2)) {}

  // Freed room takes many rounds to break up, so a case is several times as long as its sheet holds pieces.
  [[nodiscard]] std::size_t events() const { return std::min<std::size_t>(60 + 40 * across, 400); }

  std::uint64_t across;  // About so many pieces fit side by side.
  std::uint64_t crest;   // A wave frees a part of the pieces once so many are in place, or one is refused.
  std::uint64_t turns_per_operation;
  bool in_waves;  // Otherwise single pieces are freed all along.
  bool frees_neighbours;
  bool probes_holes;
};

class Churn {
 public:
  Churn(Trial& trial, Random& random, const CaseLimits& limits)
      : trial_(trial),
        random_(random),
        limits_(limits),
        capabilities_(trial.subject().capabilities),
        habits_(random),
        events_(limits.most_events.value_or(habits_.events())) {}

  void play() {
    constexpr std::size_t most_refusals =
        6;  // In a row. Then a sheet on which nothing is freed has no more to show.
    const bool operates = has_operations(capabilities_);
    trial_.start(choose_sheet_and_sizes());
    if (operates && random_.one_in(4)) operate();

    std::size_t refusals = 0;
    for (std::size_t turn = 0;
         turn < 2 * events_ && !done() && (capabilities_.free || refusals < most_refusals); ++turn) {
      trial_.catch_up();
      const bool full = trial_.refused();
      refusals = full ? refusals + 1 : 0;
      if (operates && random_.one_in(full ? 4 : habits_.turns_per_operation)) {
        operate();
      } else if (full && refusals < 3 && random_.one_in(4)) {
        put(near_the_refused());
      } else if (capabilities_.free && in_place() > 0 &&
                 (full || (habits_.in_waves ? in_place() >= habits_.crest : random_.below(5) < 2))) {
        free_some(habits_.in_waves ? size_of_a_wave() : 1);
      } else {
        put(any_piece());
      }
    }
  }

 private:
  [[nodiscard]] bool done() const { return trial_.over() || trial_.steps().size() >= events_; }
  [[nodiscard]] std::size_t in_place() const { return trial_.occupancy().now().pieces; }
  [[nodiscard]] Size room() const { return capabilities_.room(trial_.current_sheet()); }

  Size choose_sheet_and_sizes() {
    const Subject& subject = trial_.subject();
    const auto across = static_cast<std::int64_t>(habits_.across);
    const bool chooses_sheet = subject.sheet_varies && !(subject.budget() && random_.one_in(4));
    const std::int64_t doublings = random_.between({0}, {4}).units;
    const Length from_4_to_112 = random_.between({4}, {7}) * (std::int64_t{1} << doublings);
    sides_ =
        any_sides(random_, chooses_sheet ? from_4_to_112 : std::max(eps, subject.sheet().shorter() / across));
    sides_.unit = capabilities_.aligned_up(sides_.unit).longer();
    sides_.base += std::max(capabilities_.nearest(eps).shorter() - eps, Length{});

    std::vector<Size> few(random_.one_in(3) ? 2 + random_.below(6) : 0);
    for (Size& size : few) size = any_piece();
    few_ = few;
    if (!chooses_sheet) return subject.sheet();

    const Length side = (sides_.mean() + capabilities_.padding) * across + capabilities_.inset() * 2;
    const auto near = [&] { return random_.between(side - side / 4, side + side / 2); };
    return sheet_sides(capabilities_, limits_.ordinary).nearest({near(), near()});
  }

  Size any_piece() {
    if (!few_.empty() && !random_.one_in(8)) return random_.pick(few_);
    if (!capabilities_.like.empty()) return random_.pick(capabilities_.like);
    return {sides_.draw(random_), sides_.draw(random_)};
  }

  // Larger, since a refusal promises that those are refused too, or smaller, to use up the last room.
  Size near_the_refused() {
    const Size piece = trial_.steps().back().piece();
    return random_.pick(std::array<Size, 6>{{{room().width, piece.height},
                                             {piece.width, room().height},
                                             piece.grown(eps),
                                             {eps, piece.height},
                                             {piece.width, eps},
                                             eps}});
  }

  // The whole sheet if all is freed. Otherwise what was freed last, or a little more.
  Size for_the_hole() {
    const Size hole = freed_.size;
    if (in_place() == 0) return room();
    return random_.pick(std::array<Size, 4>{
        {hole, hole, {hole.width + sides_.unit, hole.height}, {hole.width, hole.height + sides_.unit}}});
  }

  // Of a few pieces, the one nearest to that which was freed last.
  const Stay& next_to_free() {
    const std::vector<std::size_t>& pieces = trial_.occupancy().pieces_in_place();
    const auto distance = [&](const Stay* stay) {
      const bool has_area =
          stay->size.shorter() >= eps && freed_.size.shorter() >= eps;  // Or its place may be anything.
      return has_area
                 ? std::abs((stay->at.x - freed_.at.x).units) + std::abs((stay->at.y - freed_.at.y).units)
                 : 0;
    };
    const Stay* nearest = nullptr;
    for (int tries = habits_.frees_neighbours ? 4 : 1; tries > 0; --tries) {
      const Stay* stay = trial_.occupancy().stay_of(random_.pick(pieces));
      if (nearest == nullptr || distance(stay) < distance(nearest)) nearest = stay;
    }
    return *nearest;
  }

  std::size_t size_of_a_wave() {
    return random_.one_in(12) ? in_place() : in_place() * (1 + random_.below(6)) / 8;
  }

  void free_some(std::size_t count) {
    for (count = std::max<std::size_t>(count, 1); count > 0 && !done(); --count) {
      freed_ = next_to_free();
      trial_.send(Free(freed_.piece));
    }
    if (habits_.probes_holes && random_.one_in(2)) put(for_the_hole());
  }

  // An empty sheet is then often asked for all its width or height.
  void operate() {
    send_any_operation(trial_, random_, limits_);
    if (in_place() == 0 && random_.one_in(3))
      put(random_.pick(std::array<Size, 3>{{room(), {room().width, eps}, {eps, room().height}}}));
  }

  void put(Size piece) {
    piece = capabilities_.nearest(Size(capabilities_.rectangles ? piece : piece.shorter()).at_least(eps));
    if (!done() && trial_.subject().takes(piece, trial_.sheet())) trial_.put(piece);
  }

  Trial& trial_;
  Random& random_;
  const CaseLimits& limits_;
  const Capabilities& capabilities_;
  Habits habits_;
  std::size_t events_;
  Sides sides_;
  std::vector<Size> few_;  // If there are any, most pieces have one of these sizes.
  Stay freed_;
};

}  // namespace

void send_any_operation(Trial& trial, Random& random, const CaseLimits& limits) {
  std::vector<void (*)(Trial&, Random&, const CaseLimits&)> senders;
  Operations::for_each_optional([&]<class Op>() {
    if (trial.subject().capabilities.*Op::capability) senders.push_back(send_drawn<Op>);
  });
  random.pick(senders)(trial, random, limits);
}

void play_churn(Trial& trial, Random& random, const CaseLimits& limits) {
  Churn(trial, random, limits).play();
}

}  // namespace squarecheck
