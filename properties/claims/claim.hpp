// What a claim is made of.
//
// A claim is a struct with its words (`info`, `parts`) and a function `judge(moment, sink)`, which is called
// after every square that is placed within the budget. Where a part's premise is met, it tells the sink:
//
//   sink.at_least(part, left, right, about) an inequality whose margin is a share of the container
//   sink.on_shelf(part, inequality, where)  an inequality about one shelf
//   sink.require(part, broken)              a yes-or-no condition: null, or the words for what is wrong
//
// A claim that squares are packed has `judge_packing`, which also sees refusals and squares past the budget.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "properties/claims/ledger.hpp"

namespace squarecheck {

/// When a violation is a known fault of the paper, described in docs/findings.md.
enum class Erratum : std::uint8_t { never, always, unless_own_start };

/// One premise with its conclusion. Most claims have one; each must be reached for a claim to be exercised.
struct PartInfo {
  std::string_view premise;
  std::string_view left{};  ///< The inequality's sides in words; empty for a yes-or-no condition.
  std::string_view right{};
  Erratum erratum = Erratum::never;
};

struct ClaimInfo {
  std::string_view id;
  std::string_view label;    ///< In the paper's LaTeX source.
  std::string_view summary;  ///< A few words, for a table.
  std::string_view statement;
};

struct Inequality {
  Area left;
  Area right;
  Area scale;
  bool strict = false;

  [[nodiscard]] bool holds() const { return strict ? left > right : left >= right; }
};

/// The shelf that an inequality is about: a column if `size_class` is not zero. `bottom` and `top`
/// stand for the halves of the container.
struct Where {
  Shelf shelf = Shelf::none;
  std::size_t size_class = 0;
};

/// The state of a trial just after a square was sent.
struct Moment {
  const Ledger& ledger;
  Area area;  ///< A, the latest square included, even if it was refused.
  Area whole;
  Area budget;
  Groups sent = 0;  ///< The groups of all squares so far.
  Groups menu = 0;  ///< The groups that a next square may come from.
  bool refused = false;
};

}  // namespace squarecheck
