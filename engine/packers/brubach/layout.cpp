#include <algorithm>
#include <stdexcept>
#include <string>

#include "rules.hpp"

namespace squarecheck {
namespace {

void require_ratio(const char* name, Ratio ratio) {
  if (ratio < Ratio::percent(40) || ratio > Ratio::percent(80)) {
    throw std::invalid_argument(std::string(name) + " must be from 0.4 to 0.8");
  }
}

}  // namespace

Layout::Layout(Length container, const Settings& settings) : settings_(settings) {
  if (container < Length{8})
    throw std::invalid_argument("the container's side must be at least 8 grid units");
  require_ratio("r1", settings.r1);
  require_ratio("r2", settings.r2);
  require_ratio("r3", settings.r3);
  if (settings.b0 < Ratio{} || settings.b0 > Ratio::percent(50)) {
    throw std::invalid_argument("b0 must be from 0 to 0.5");
  }

  const Length side = container / 8 * 8;
  classes_ = {side / 4, std::array{ratio(0), ratio(1), ratio(2), ratio(3)}};

  plan_ = {side, side / 2, side / 4, {}, settings.b0.of(side), {}, settings.top_rule};
  for (std::size_t k = 1; k < classes(); ++k)
    buffers_[k] = rules::Rules<Length>::buffer(plan_, height(k), k == 3);
}

Ratio Layout::ratio(std::size_t k) const {
  switch (k) {
    case 0: return Ratio::percent(50);
    case 1: return settings_.r1;
    case 2: return settings_.r2;
    default: return settings_.r3;
  }
}

}  // namespace squarecheck
