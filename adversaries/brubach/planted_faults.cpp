#include "adversaries/brubach/planted_faults.hpp"

#include <bit>

#include "adversaries/brubach/descriptor.hpp"
#include "properties/brubach/ledger/settings.hpp"

namespace squarecheck::brubach {
namespace {

/// What a wrapper knows when it spoils an answer.
struct Seen {
  const std::vector<Step>& earlier;
  Area area;  ///< The present square included.
  Length side;
};

using Spoil = void (*)(Step& step, const Seen& seen);

class Spoiled final : public Packer {
 public:
  Spoiled(const Subject& honest, Spoil spoil)
      : inner_(honest.kind->packer(honest)), side_(honest.sheet().width), spoil_(spoil) {}

  void reset(Size sheet) override {
    inner_->reset(sheet);
    earlier_.clear();
    area_ = {};
  }

  void answer(Step& step) override {
    inner_->answer(step);
    area_ += step.piece().area();
    spoil_(step, {earlier_, area_, side_});
    earlier_.push_back(step);
  }

 private:
  std::unique_ptr<Packer> inner_;
  Length side_;
  Spoil spoil_;
  std::vector<Step> earlier_;
  Area area_;
};

Subject wrapped(Spoil spoil, const Units& units = {}) {
  Subject subject(descriptor());
  subject.units = units;
  subject.maker = [spoil](const Subject& honest) { return std::make_unique<Spoiled>(honest, spoil); };
  return subject;
}

Subject with(std::size_t which, std::int64_t thousandths) {
  Subject subject(descriptor());
  subject.settings[which] = thousandths * (Ratio::one / 1000);
  return subject;
}

void move_if(bool condition, Step& step, Length x, Length y) {
  if (!condition || !step.at) return;
  step.at.x = x;
  step.at.y = y;
}

void refuse_if(bool condition, Step& step) {
  if (condition) step = {step.event, Placement::refused(Refusal::full)};
}

void origin_from_256th(Step& s, const Seen& seen) { move_if(seen.earlier.size() >= 255, s, {}, {}); }

void one_unit_overlap(Step& s, const Seen& /*seen*/) {
  move_if(s.at.shelf == Shelf::p4, s, s.at.x - eps, s.at.y);
}

void one_unit_outside(Step& s, const Seen& /*seen*/) {
  move_if(s.at.shelf == Shelf::top, s, s.at.x, s.at.y + eps);
}

void one_unit_negative(Step& s, const Seen& /*seen*/) {
  move_if(s.at.shelf == Shelf::p2 && s.at.x == Length{}, s, Length{-1}, s.at.y);
}

void wraps_at_16_bits(Step& s, const Seen& /*seen*/) {
  move_if(true, s, {s.at.x.units & 0xffff}, {s.at.y.units & 0xffff});
}

void single_precision(Step& s, const Seen& /*seen*/) {
  const auto cut = [](Length value) {
    const auto lost = std::max(0, 40 - std::countl_zero(static_cast<std::uint64_t>(value.units)));
    return Length{value.units >> lost << lost};
  };
  move_if(true, s, cut(s.at.x), cut(s.at.y));
}

void same_place_for_same_side(Step& s, const Seen& seen) {
  if (seen.earlier.size() < 8) return;
  const Step& cached = seen.earlier[seen.earlier.size() - 8];
  move_if(cached.piece().width == s.piece().width, s, cached.at.x, cached.at.y);
}

void axes_swapped_on_top(Step& s, const Seen& /*seen*/) {
  move_if(s.at.shelf == Shelf::top, s, s.at.y, s.at.x);
}

void dust_at_origin(Step& s, const Seen& /*seen*/) { move_if(s.piece().width < Length{1000}, s, {}, {}); }

void large_never_refused(Step& s, const Seen& seen) {
  if (s.at.refusal == Refusal::corner_taken)
    s.at = {seen.side - s.piece().width, seen.side - s.piece().width, Shelf::corner};
}

void border_side_shrunk(Step& s, const Seen& seen) {
  if (s.piece().width == seen.side / 8 + eps) s.resized = true;
}

void exact_fit_refused(Step& s, const Seen& seen) {
  refuse_if((s.at.shelf == Shelf::p1 || s.at.shelf == Shelf::p2) && s.at.x + s.piece().width == seen.side, s);
}

void full_column_refused(Step& s, const Seen& seen) {
  refuse_if(s.at.shelf == Shelf::buffer && s.piece().width < seen.side / 16 &&
                s.at.y + s.piece().width == seen.side,
            s);
}

void last_unit_refused(Step& s, const Seen& seen) { refuse_if(seen.area * 8 == squared(seen.side) * 3, s); }

void thousandth_refused(Step& s, const Seen& seen) { refuse_if(seen.earlier.size() == 999, s); }

void exact_half_refused(Step& s, const Seen& seen) { refuse_if(s.piece().width == seen.side / 2, s); }

void late_large_refused(Step& s, const Seen& seen) {
  refuse_if(
      s.at.shelf == Shelf::corner && (seen.area - squared(s.piece().width)) * 81 > squared(seen.side) * 10,
      s);
}

void tie_goes_to_p2(Step& s, const Seen& seen) {
  move_if(s.at.shelf == Shelf::p1, s, s.at.x, s.at.y + seen.side / 4);
  move_if(s.at.shelf == Shelf::p2, s, s.at.x, s.at.y - seen.side / 4);
}

void refusal_past_the_budget(Step& s, const Seen& seen) { refuse_if(seen.area * 2 > squared(seen.side), s); }

void silent_closing(Step& s, const Seen& /*seen*/) { s.closed[2] = false; }

}  // namespace

std::vector<PlantedFault> planted_faults() {
  return {
      {"origin-from-256th", "geometry", wrapped(origin_from_256th)},
      {"one-unit-overlap", "geometry", wrapped(one_unit_overlap)},
      {"one-unit-outside", "geometry", wrapped(one_unit_outside)},
      {"one-unit-negative", "geometry", wrapped(one_unit_negative)},
      {"wraps-at-16-bits", "geometry", wrapped(wraps_at_16_bits, Units::of_pixels(80'000))},
      {"single-precision", "geometry", wrapped(single_precision)},
      {"same-place-for-same-side", "geometry", wrapped(same_place_for_same_side)},
      {"axes-swapped-on-top", "geometry", wrapped(axes_swapped_on_top)},
      {"dust-at-origin", "geometry", wrapped(dust_at_origin)},
      {"large-never-refused", "geometry", wrapped(large_never_refused)},
      {"border-side-shrunk", "geometry", wrapped(border_side_shrunk)},
      {"exact-fit-refused", "theorem-15", wrapped(exact_fit_refused)},
      {"full-column-refused", "theorem-15", wrapped(full_column_refused)},
      {"last-unit-refused", "theorem-15", wrapped(last_unit_refused)},
      {"thousandth-refused", "theorem-15", wrapped(thousandth_refused)},
      {"exact-half-refused", "theorem-15", wrapped(exact_half_refused)},
      {"late-large-refused", "lemma-11", wrapped(late_large_refused)},
      {"tie-goes-to-p2", "rules", wrapped(tie_goes_to_p2)},
      {"refusal-past-the-budget", "rules", wrapped(refusal_past_the_budget)},
      {"silent-closing", "rules", wrapped(silent_closing)},
      {"r1=0.67", "theorem-15", with(setting::r1, 670)},
      {"r1=0.707", "lemma-5", with(setting::r1, 707)},
      {"r2=0.55", "lemma-6", with(setting::r2, 550)},
      {"r3=0.49", "lemma-6", with(setting::r3, 490)},
      {"b0=0.2", "theorem-15", with(setting::b0, 200)},
      {"b0=0.22", "lemma-8-repaired", with(setting::b0, 220)},
  };
}

}  // namespace squarecheck::brubach
