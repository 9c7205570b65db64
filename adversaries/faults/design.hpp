// The three usual ways to keep track of the free room on one page. They know nothing of paddings or pages.
#pragma once

#include <memory>
#include <optional>

#include "adversaries/faults/flaw.hpp"
#include "engine/base/size.hpp"

namespace squarecheck {

struct Space {
  Length x, y;
  Size size;

  [[nodiscard]] Length right() const { return x + size.width; }
  [[nodiscard]] Length top() const { return y + size.height; }
  friend bool operator==(const Space&, const Space&) = default;
};

class Design {
 public:
  virtual ~Design() = default;
  /// The space may be larger than was asked. `rotated` says that this is the second try for the piece.
  virtual std::optional<Space> take(Size size, bool rotated) = 0;
  virtual void release(const Space& taken) = 0;
  virtual void grow(Size page) = 0;
  virtual void clear() = 0;
};

using DesignMaker = std::unique_ptr<Design> (*)(Size page, Flaw flaw);

std::unique_ptr<Design> make_guillotine(Size page, Flaw flaw);
std::unique_ptr<Design> make_shelves(Size page, Flaw flaw);
std::unique_ptr<Design> make_maximal_rectangles(Size page, Flaw flaw);

}  // namespace squarecheck
