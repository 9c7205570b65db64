#include "adversaries/shrink/shrink_steps.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "adversaries/shrink/rounds.hpp"
#include "adversaries/shrink/simpler.hpp"

namespace squarecheck {
namespace {

using Candidate = std::optional<TestCase>;

// Past so many events, a kind of change would use up the shrinker's time and leave the case harder to read.
constexpr std::size_t most_to_fuse = 4096;
constexpr std::size_t most_to_lower_singly = 64;
constexpr std::size_t most_to_lower_with_the_sheet = 16;
// Spans up to this long are dropped at every place, and longer ones only end to end.
constexpr std::size_t short_span = 8;

// Takes one choice among `count` off a candidate's number.
std::size_t take_choice(std::size_t& number, std::size_t count) {
  return std::exchange(number, number / count) % count;
}

TestCase replaced(const TestCase& given, Size from, Size to) {
  return with_sizes(given, [&](Size size) { return size == from ? to : size; });
}

std::vector<Size> distinct_sizes(const TestCase& given) {
  std::vector<Size> sizes;
  with_sizes(given, [&](Size size) { return sizes.emplace_back(size); });
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

TestCase without(const TestCase& given, std::size_t from, std::size_t count) {
  std::vector<bool> keep(given.events.size(), true);
  std::fill_n(keep.begin() + static_cast<std::ptrdiff_t>(from), count, false);
  return {given.sheet, kept_events(given.events, keep)};
}

Candidate drop(const TestCase& given, std::size_t number, std::size_t count) {
  const std::size_t length = given.events.size();
  const std::size_t from = count > short_span ? number * count : number;
  if (from + count > length || (length > most_to_fuse && count < length / 16)) return std::nullopt;
  return without(given, from, count);
}

// For faults that depend on the count of pieces and hardly on their sizes.
Candidate make_uniform(TestCase given, std::size_t number) {
  const std::vector<Size> sizes = distinct_sizes(given);
  if (number > 0 || sizes.empty()) return std::nullopt;
  std::replace_if(given.events.begin(), given.events.end(), std::mem_fn(&Event::is<Put>), sizes.front());
  return given;
}

// Two neighbours become one as long as both, or with the area of both.
Candidate fuse(TestCase given, std::size_t number, const Capabilities& capabilities) {
  const bool first_way = take_choice(number, 2) == 0;
  if (number + 1 >= given.events.size() || given.events.size() > most_to_fuse) return std::nullopt;
  if (!given.events[number].is<Put>() || !given.events[number + 1].is<Put>()) return given;

  const Size a = given.events[number].piece();
  const Size b = given.events[number + 1].piece();
  // No longer than the sheet, or what overflowed together would be refused.
  const Size room = capabilities.room(given.last_sheet());
  const Size both{std::min(a.width + b.width, room.width), std::min(a.height + b.height, room.height)};
  if (!capabilities.rectangles) {
    given.events[number] = first_way ? both.width : floor_sqrt(a.area() + b.area());
  } else {
    given.events[number] = first_way ? Size{both.width, std::max(a.height, b.height)}
                                     : Size{std::max(a.width, b.width), both.height};
  }
  return without(given, number + 1, 1);
}

// Three neighbours become two that are as long together. Unlike fusing, this can take less area than before.
Candidate regroup(TestCase given, std::size_t number, const Capabilities& capabilities) {
  if (number + 2 >= given.events.size() || given.events.size() > most_to_lower_singly) return std::nullopt;
  const std::span<Event> three = std::span(given.events).subspan(number, 3);
  Size all;
  for (const Event& event : three) {
    if (!event.is<Put>()) return given;
    all = {all.width + event.piece().width, std::max(all.height, event.piece().height)};
  }
  const auto as_wide_as = [&](Length width) {
    return Size{width, capabilities.rectangles ? all.height : width};
  };
  three[0] = as_wide_as(all.width / 2);
  three[1] = as_wide_as(all.width - all.width / 2);
  return without(given, number + 2, 1);
}

TestCase with_side_replaced(const TestCase& given, Length from, Length to) {
  return with_sizes(given, [&](Size size) {
    return Size{size.width == from ? to : size.width, size.height == from ? to : size.height};
  });
}

// Two sides that are next to each other in size become one: either of them, or their mean.
Candidate unify(const TestCase& given, std::size_t number) {
  const std::size_t choice = take_choice(number, 4);
  const std::map<Length, std::int64_t> sides = side_counts(given);
  if (number + 1 >= sides.size()) return std::nullopt;
  const auto first = std::next(sides.begin(), static_cast<std::ptrdiff_t>(number));
  const auto [a, as] = *first;
  const auto [b, bs] = *std::next(first);
  const Length mean = a + Length{static_cast<std::int64_t>(Int128{(b - a).units} * bs / (as + bs))};
  const Length to = std::array{a, b, mean + eps, mean}.at(choice);
  return with_side_replaced(with_side_replaced(given, a, to), b, to);
}

// A side loses its last digits.
Candidate round_off(const TestCase& given, std::size_t number) {
  std::vector<std::int64_t> places;
  for (std::int64_t place = Ratio::one; place > 1; place /= 10) {
    if (place / 10 <= given.sheet.width.units) places.push_back(place);
  }
  const std::size_t choice = take_choice(number, 4);
  const std::int64_t place = places[take_choice(number, places.size())];
  const std::map<Length, std::int64_t> sides = side_counts(given);
  if (number >= sides.size()) return std::nullopt;
  const Length side = std::next(sides.begin(), static_cast<std::ptrdiff_t>(number))->first;
  const Length down = side / place * place;
  const Length up = down + Length{place};
  return with_side_replaced(given, side, std::array{up, down, down + eps, up - eps}.at(choice));
}

// The sides that a change applies to.
struct Axes {
  bool x, y;

  template <class Change>
  [[nodiscard]] Size changed(Size size, Change change) const {
    return {x ? change(size.width) : size.width, y ? change(size.height) : size.height};
  }
  template <class Change>
  [[nodiscard]] TestCase changed_everywhere(const TestCase& given, Change change) const {
    return with_sizes({changed(given.sheet, change), given.events},
                      [&](Size size) { return changed(size, change); });
  }
  [[nodiscard]] Length length_of(Size size) const { return x && y ? size.shorter() : size.along(y); }

  // What to take off a size: all but one unit, or a half, a quarter, and so on down to one unit.
  [[nodiscard]] Length stride(Size size, std::size_t halvings) const {
    const Length length = length_of(size);
    return halvings == 0 ? std::max(length - eps, Length{}) : Length{length.units >> halvings};
  }
  [[nodiscard]] Size less(Size size, Length by) const {
    return changed(size, [&](Length n) { return n - by; });
  }
};

// The sheet and the pieces together, so that what fitted still fits.
Candidate scale(const TestCase& given, std::size_t number, Axes axes) {
  constexpr std::array<std::int64_t, 5> sixteenths{1, 4, 8, 12, 14};
  const Length rounding{take_choice(number, 2) == 0 ? 15 : 0};
  if (number >= sixteenths.size()) return std::nullopt;
  return axes.changed_everywhere(given, [&](Length n) {
    return std::max(std::min(n, eps), (n * sixteenths.at(number) + rounding) / 16);
  });
}

// Every length becomes its rank, which keeps their order alone.
Candidate to_ranks(const TestCase& given, std::size_t number, Axes axes) {
  if (number > 0) return std::nullopt;
  std::map<Length, Length> ranks;
  static_cast<void>(axes.changed_everywhere(given, [&](Length n) { return ranks[n]; }));
  Length rank;
  for (auto& entry : ranks) entry.second = entry.first == Length{} ? rank : rank += eps;
  return axes.changed_everywhere(given, [&](Length n) { return ranks.at(n); });
}

// The same length comes off the sheet and off one size, or off every size that is at least as long.
Candidate lower_with_the_sheet(TestCase given, std::size_t number, Axes axes, std::size_t strides) {
  const bool all_longer = take_choice(number, 2) == 0;
  const std::size_t halvings = take_choice(number, strides);
  if (number >= given.events.size() || given.events.size() > most_to_lower_with_the_sheet)
    return std::nullopt;
  Size* size = given.events[number].size_to_shrink();
  if (size == nullptr) return given;
  const Length by = axes.stride(*size, halvings);
  if (all_longer)
    return axes.changed_everywhere(given, [&](Length n) { return n >= axes.length_of(*size) ? n - by : n; });
  *size = axes.less(*size, by);
  given.sheet = axes.less(given.sheet, by);
  return given;
}

// The case starts on the sheet that an event leads to, and does without that event.
Candidate start_later(const TestCase& given, std::size_t number) {
  if (number >= given.events.size() || given.events.size() > most_to_lower_singly) return std::nullopt;
  Prefix prefix{given.sheet};
  given.events[number].advance(prefix);
  return prefix.sheet == given.sheet ? given : TestCase{prefix.sheet, without(given, number, 1).events};
}

Candidate lower_the_sheet(const TestCase& given, std::size_t number, Axes axes, std::size_t strides) {
  if (number >= strides) return std::nullopt;
  return TestCase{axes.less(given.sheet, axes.stride(given.sheet, number)), given.events};
}

Candidate lower_equal_sizes(const TestCase& given, std::size_t number, Axes axes, std::size_t strides,
                            const Capabilities& capabilities) {
  const std::size_t halvings = take_choice(number, strides);
  const std::vector<Size> sizes = distinct_sizes(given);
  if (number >= sizes.size()) return std::nullopt;
  const Size size = sizes[sizes.size() - 1 - number];
  return replaced(given, size, capabilities.nearest(axes.less(size, axes.stride(size, halvings))));
}

Candidate lower_one_size(TestCase given, std::size_t number, Axes axes, std::size_t strides,
                         const Capabilities& capabilities) {
  const std::size_t halvings = take_choice(number, strides);
  if (number >= given.events.size() || given.events.size() > most_to_lower_singly) return std::nullopt;
  if (Size* size = given.events[number].size_to_shrink()) {
    *size = axes.less(*size, axes.stride(*size, halvings));
    if (given.events[number].is<Put>()) *size = capabilities.nearest(*size);
  }
  return given;
}

Candidate if_uniform(const TestCase& given, std::size_t number, const ShrinkStep& step) {
  return distinct_sizes(given).size() == 1 ? step(given, number) : std::nullopt;
}

class StepList {
 public:
  StepList(const TestCase& given, const Subject& subject) : subject_(subject) {
    Length longest = subject.sheet_varies ? given.sheet.longer() : eps;
    for (const Size size : distinct_sizes(given)) longest = std::max(longest, size.longer());
    strides_ = static_cast<std::size_t>(64 - std::countl_zero(static_cast<std::uint64_t>(longest.units)));
    if (subject.capabilities.rectangles || subject.capabilities.grow)
      axes_.insert(axes_.end(), {{true, false}, {false, true}});
  }

  template <class Change, class... Arguments>
  void add(Change change, const Arguments&... arguments) {
    steps.emplace_back(
        [=](const TestCase& given, std::size_t number) { return change(given, number, arguments...); });
  }

  void add_scaling() {
    if (!subject_.sheet_varies) return;
    add(start_later);
    for (const Axes axes : axes_) {
      add(scale, axes);
      add(to_ranks, axes);
      add(lower_with_the_sheet, axes, strides_);
    }
    for (const Axes axes : {Axes{true, false}, Axes{false, true}, Axes{true, true}})
      add(lower_the_sheet, axes, strides_);
  }

  void add_lowering() {
    for (const Axes axes : axes_) add(lower_equal_sizes, axes, strides_, std::cref(subject_.capabilities));
    for (const Axes axes : axes_) add(lower_one_size, axes, strides_, std::cref(subject_.capabilities));
  }

  std::vector<ShrinkStep> steps;

 private:
  const Subject& subject_;
  std::vector<Axes> axes_{{true, true}};
  std::size_t strides_ = 0;
};

}  // namespace

std::vector<ShrinkStep> shrink_steps(const TestCase& given, const Subject& subject, Simpler order) {
  const bool by_numbers = order == Simpler::smaller_numbers;
  StepList list(given, subject);
  if (by_numbers || given.events.size() > most_to_fuse) list.add(make_uniform);
  const bool in_rounds = subject.outside && has_like_rounds(given);
  // Dropping events from a long case that needs them all would use up the shrinker's time.
  if (by_numbers) {
    StepList scaling(given, subject);
    scaling.add_scaling();
    for (const ShrinkStep& step : scaling.steps) list.add(if_uniform, step);
  }
  if (in_rounds) list.add(shorten_rounds);
  if (in_rounds && !std::all_of(given.events.begin(), given.events.end(), std::mem_fn(&Event::is<Put>))) {
    list.add_scaling();
    list.add_lowering();
    return std::move(list.steps);
  }
  for (std::size_t count = given.events.size(); count > 0; count = count > short_span ? count / 2 : count - 1)
    list.add(drop, count);
  list.add(make_uniform);
  list.add(fuse, std::cref(subject.capabilities));
  if (by_numbers) {
    list.add(regroup, std::cref(subject.capabilities));
    list.add_scaling();
    list.add_lowering();
  } else {
    list.add(unify);
    list.add(round_off);
  }
  return std::move(list.steps);
}

}  // namespace squarecheck
