// What is under test: which packer, on what sheet, with what settings, and how much area it promises to take.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "engine/driver/driver.hpp"
#include "engine/driver/supervisor.hpp"
#include "engine/events/contract.hpp"
#include "properties/subject/descriptor.hpp"

namespace squarecheck {

/// What makes one of two equally long cases the simpler.
enum class Simpler : std::uint8_t { smaller_numbers, shorter_decimals };

struct Subject : Contract {
  /// With the usual settings. The descriptor must outlive it.
  explicit Subject(const Descriptor& described);

  const Descriptor* kind;

  SettingValues settings;

  bool sheet_varies = false;  ///< Cases may choose another sheet than the container.
  std::optional<Area> budget_override;
  ClaimSet skipped = 0;  ///< The claims and traits that the user has waived.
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

  [[nodiscard]] AfterRefusal after_refusal() const {
    if (!outside) return AfterRefusal::stop;
    return only_squares() ? AfterRefusal::check_placements : AfterRefusal::go_on;
  }

  /// Whether output gives the sheet and both sides of a piece, and counts pieces from 0.
  [[nodiscard]] bool shows_rectangles() const { return !only_squares() || capabilities.sheets; }
  [[nodiscard]] Simpler simpler() const {
    return takes_any_size() || sheet_varies ? Simpler::smaller_numbers : Simpler::shorter_decimals;
  }

  [[nodiscard]] const Catalog& catalog() const { return *kind->catalog; }
  [[nodiscard]] const Part& part(std::size_t index) const { return catalog().parts()[index]; }
  [[nodiscard]] bool documented(std::size_t index) const { return part(index).documented(settings); }
  /// The claims that are judged unless others are named, and those that may be named.
  [[nodiscard]] ClaimSet claims() const;
  [[nodiscard]] ClaimSet possible_claims() const { return claims() | traits(); }
  /// The promises that a sound packer with these capabilities may or may not make.
  [[nodiscard]] ClaimSet traits() const;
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

/// Any packer that is not built in. It has no way to run until a subject is given a maker.
const Descriptor& outside_descriptor();

}  // namespace squarecheck
