#include "properties/proofs/rectangles/deficit.hpp"

namespace squarecheck::rectangles {
namespace {

using proof::all_of;
using proof::number;
using proof::variable;
using z3::expr;

// A class of width h takes the lengths above `ratio` times h. On a grid h may be less than `widest`, since it
// is rounded down.
void add_class(proof::Obligations& all, const std::string& folder, const expr& widest, const expr& ratio) {
  const expr h = variable("h");
  const expr length = variable("length");
  const expr thickness = variable("thickness");
  const expr used = variable("used");
  const expr balance = variable("balance");
  const expr column_length = number(1, 4);
  const expr credit = exactly(strip_rate) * h;
  // The closed columns have earned their credit, and the open one the least length for each unit that it is
  // filled to.
  const auto holds = [&](const expr& sum, const expr& filled) {
    return proof::within(filled, number(0), column_length) &&
           (sum >= 0 || sum >= ratio * h * filled - credit);
  };
  const expr of_the_class =
      all_of({h > 0, h <= widest, length > ratio * h, length <= h, thickness > 0, thickness <= length});
  const expr given = of_the_class && holds(balance, used);
  const expr closes = used + thickness > column_length;
  all.implies(folder + "start", of_the_class, holds(number(0), column_length));
  all.implies(folder + "piece-is-stacked", given && !closes,
              holds(balance + length * thickness, used + thickness));
  all.implies(folder + "column-closes", given && closes,
              holds(balance + length * thickness - credit, thickness));
  all.implies(folder + "least-balance", given,
              balance >= -exactly(strip_rate) * widest && balance >= -credit);
}

}  // namespace

void add_deficit(proof::Obligations& all, std::span<const Ratio> class_ratios) {
  // The first ratio is that of the small pieces, so one class at least must stand for the later ones.
  std::vector<Ratio> ratios(class_ratios.begin(), class_ratios.end());
  if (ratios.size() == 1) ratios.push_back(ratios.back());
  std::vector<expr> widest{(number(ratios[0]) / 4).simplify()};
  std::vector<expr> sums{number(0)};  // Of the widths before each class.
  for (std::size_t k = 1; k < ratios.size(); ++k) {
    const bool last = k + 1 == ratios.size();
    add_class(all, "deficit/class-" + std::to_string(k) + (last ? "-and-later/" : "/"), widest.back(),
              number(ratios.at(k)));
    sums.push_back(sums.back() + widest.back());
    widest.push_back((widest.back() * number(ratios.at(k))).simplify());
  }
  // The later widths are at most a geometric series.
  const expr ratio = number(ratios.back());
  const auto series_from = [&](const expr& h) { return h / (1 - ratio).simplify(); };
  const expr h = variable("h");
  const expr next = variable("next");
  all.implies("deficit/series-is-bounded", proof::within(next, number(0), ratio * h),
              series_from(h) >= 0 && h + series_from(next) <= series_from(h));
  all.implies("deficit/sum", proof::within(h, number(0), widest.back()),
              exactly(strip_rate) * (sums.back() + series_from(h)) <= exactly(deficit));
}

}  // namespace squarecheck::rectangles
