#pragma once

#include "properties/trial/trial.hpp"

namespace squarecheck {

struct CaseLimits {
  std::optional<std::size_t> most_events{};
  bool within_budget = false;  ///< Then a few events more may be sent, to spend what is left of it.
  bool ordinary = false;       ///< It keeps to `ordinary_sheets`, if the subject allows any of them.
};

/// The sides that a case's sheets may have.
inline Range sheet_sides(const Capabilities& capabilities, bool ordinary) {
  const Range both = capabilities.sheet_sides().within(ordinary_sheets);
  return ordinary && both.least <= both.greatest ? both : capabilities.sheet_sides();
}

}  // namespace squarecheck
