// What is under test: which packer, on what sheet, with what settings, and how much area it promises to take.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "properties/subject/descriptor.hpp"
#include "properties/subject/supervisor.hpp"
#include "properties/subject/terms.hpp"

namespace squarecheck {

/// What becomes of a case once a piece is refused.
enum class AfterRefusal : std::uint8_t {
  stop,              ///< It ends, as it does in the papers.
  check_placements,  ///< It goes on, but the packer no longer owes any piece a place.
  go_on,
};

struct Subject {
  /// With the usual settings. The descriptor must outlive it.
  explicit Subject(const Descriptor& described);

  const Descriptor* kind;
  Units units;
  SettingValues settings;
  Terms terms;
  bool sheet_varies = false;  ///< Cases may choose another sheet than the container.
  std::optional<Area> budget_override;
  /// Makes the packer in place of the descriptor: a command to run, or a planted fault.
  Descriptor::Maker<std::unique_ptr<Packer>> maker;
  std::shared_ptr<Supervisor> supervisor = std::make_shared<Supervisor>();

  /// The part of the container that the packer uses.
  [[nodiscard]] Size sheet() const;
  [[nodiscard]] Area whole() const { return sheet().area(); }
  /// The override, else the packer's own guarantee.
  [[nodiscard]] std::optional<Area> budget() const;
  /// The same subject, held to one sheet. A budget is for the container alone, and another sheet has none.
  [[nodiscard]] Subject on(Size chosen) const;

  /// Anything but squares that come one by one into a square sheet.
  [[nodiscard]] bool wide() const {
    return terms.rectangles || terms.can_more() || !units.container.is_square();
  }
  [[nodiscard]] AfterRefusal after_refusal() const {
    return wide() ? AfterRefusal::go_on : kind->outside ? AfterRefusal::check_placements : AfterRefusal::stop;
  }
  [[nodiscard]] bool online() const { return !kind->offline && !terms.batch; }
  /// Whether it may be sent this piece on that sheet.
  [[nodiscard]] bool takes(Size piece, Size on_sheet) const;

  [[nodiscard]] const Catalog& catalog() const { return *kind->catalog; }
  [[nodiscard]] const Part& part(std::size_t index) const { return catalog().parts()[index]; }
  [[nodiscard]] bool documented(std::size_t index) const { return part(index).documented(settings); }
  /// The claims that are judged unless others are named, and those that may be named.
  [[nodiscard]] ClaimSet claims() const;
  [[nodiscard]] ClaimSet possible_claims() const;
  /// Those to judge for the sake of one claim, which has `geometry` beside it. If that is null, the usual
  /// ones.
  [[nodiscard]] ClaimSet claims_with(const Claim* chosen) const {
    return chosen != nullptr ? chosen->bit | catalog()[general::geometry].bit : claims();
  }
  [[nodiscard]] const Claim& packing_claim() const { return catalog().named(kind->packing_claim); }

  [[nodiscard]] bool can_run() const { return maker || kind->packer; }
  [[nodiscard]] std::unique_ptr<Packer> make_packer() const { return (maker ? maker : kind->packer)(*this); }
  [[nodiscard]] std::unique_ptr<Narrator> make_narrator() const;
};

}  // namespace squarecheck
