// What a packer adds to explanations and pictures. The defaults add nothing.
#pragma once

#include <bit>
#include <span>
#include <string>
#include <vector>

#include "engine/base/size_group.hpp"
#include "engine/events/event.hpp"
#include "properties/claims/claim.hpp"

namespace squarecheck {

/// A region to draw, in grid units.
struct Region {
  enum class Kind : std::uint8_t { shelf, reserve, column, shortfall };
  Kind kind = Kind::shelf;
  Length x;
  Length y;
  Size size;
  std::string label{};
  std::size_t step = 0;  ///< How many events have been sent when it first shows.
};

class Narrator {
 public:
  virtual ~Narrator() = default;

  /// Where a piece went, by the packer's own account, such as `p1`.
  [[nodiscard]] virtual std::string shelf(const Step& /*step*/) const { return {}; }
  /// What else it did, such as `it closed b0`.
  [[nodiscard]] virtual std::vector<std::string> remarks(const Step& /*step*/) const { return {}; }
  /// What an inequality is about, such as `the shelf p1`.
  [[nodiscard]] virtual std::string about(Where /*where*/) const { return {}; }

  /// The names of the size classes that pictures colour, and the index of a piece's class among them.
  [[nodiscard]] virtual std::vector<std::string> classes() const { return {}; }
  [[nodiscard]] virtual std::size_t class_of(const Step& /*step*/) const { return 0; }
  [[nodiscard]] virtual std::vector<Region> overlay(std::span<const Step> /*steps*/) const { return {}; }
  /// The regions that an inequality is about, which the last of `steps` broke.
  [[nodiscard]] virtual std::vector<Region> shortfall(std::span<const Step> /*steps*/,
                                                      Where /*where*/) const {
    return {};
  }
};

/// For a packer that stacks its smallest pieces in columns. Its pictures colour the four size groups.
class ColumnNarrator : public Narrator {
 public:
  explicit ColumnNarrator(Length container) : container_(container), quarter_(container / 4) {}

  [[nodiscard]] std::vector<std::string> remarks(const Step& step) const override {
    return {step.closed[0] ? 1U : 0U, "it opened a new column"};
  }
  [[nodiscard]] std::vector<std::string> classes() const override {
    return {group::names.begin(), group::names.end()};
  }
  [[nodiscard]] std::size_t class_of(const Step& step) const override {
    return static_cast<std::size_t>(std::countr_zero(group_of(step.piece().longer(), container_)));
  }

  [[nodiscard]] std::vector<Region> overlay(std::span<const Step> steps) const override {
    std::vector<Region> regions = shelves();
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (steps[i].closed[0]) regions.emplace_back(column(steps[i])).step = i + 1;
    }
    return regions;
  }

 protected:
  /// What is there before the first piece, and the column that a piece opened.
  [[nodiscard]] virtual std::vector<Region> shelves() const = 0;
  [[nodiscard]] virtual Region column(const Step& step) const = 0;

  Length container_;
  Length quarter_;
};

}  // namespace squarecheck
