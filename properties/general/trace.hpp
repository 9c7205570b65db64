// A finished sequence, as the claims about any packer see it.
#pragma once

#include "engine/driver/driver.hpp"
#include "engine/driver/fresh_sheets.hpp"
#include "engine/events/contract.hpp"
#include "properties/claims/scorecard.hpp"
#include "properties/general/misplacement.hpp"

namespace squarecheck::general {

struct Trace {
  const Contract& contract;
  std::span<const Step> steps;
  const Occupancy& occupancy;  ///< After all the steps.
  std::optional<Area> budget;  ///< If one holds on this sheet.
  AfterRefusal after_refusal;
  FreshSheets& fresh;
  std::optional<Misplacement>& fault;  ///< Where `geometry` leaves what the checker found.

  /// Whether the step offers a piece that the sheet would have room for, if it were empty.
  [[nodiscard]] bool is_owed_a_place(std::size_t step) const {
    return contract.capabilities.owes_a_place(steps[step].piece(), occupancy.before(step).sheet);
  }
  [[nodiscard]] bool follows_a_free(std::size_t step) const {
    return step > 0 && steps[step - 1].event.is<Free>();
  }

  /// Calls `visit(index, turned away)` for each piece with an area. One that opens a page is turned away.
  template <class Visit>
  void for_each_piece(Sink& sink, Visit visit) const {
    std::uint32_t last_page = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const Step& step = steps[i];
      sink.after(i + 1);
      if (step.piece().shorter() >= eps) visit(i, step.refused() || step.page > last_page || step.evicts());
      last_page = step.event.is<Clear>() ? 0 : std::max(last_page, step.page);
      for (const Answer& answer : step.moved) last_page = std::max(last_page, answer.page);
    }
  }
};

}  // namespace squarecheck::general
