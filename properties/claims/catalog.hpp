// The claims as data, for code that lists, names or reports them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "properties/claims/claim.hpp"
#include "properties/subject.hpp"

namespace squarecheck {

/// One bit for each claim.
using ClaimSet = std::uint32_t;

struct Claim : ClaimInfo {
  ClaimSet bit = 0;
  std::vector<std::size_t> parts;  ///< Indices into `all_parts()`.

  [[nodiscard]] bool has_margin() const;
};

struct Part : PartInfo {
  const Claim* claim = nullptr;

  /// Whether a violation under these settings is a documented erratum.
  [[nodiscard]] bool documented(const Settings& settings) const {
    return erratum == Erratum::always ||
           (erratum == Erratum::unless_own_start && settings.top_rule != TopRule::own_start);
  }
};

const std::vector<Claim>& all_claims();
const std::vector<Part>& all_parts();

/// Null if there is none.
const Claim* find_claim(std::string_view id);
/// Throws std::out_of_range if there is none.
const Claim& claim_named(std::string_view id);

/// The claims that are made about a subject.
ClaimSet claims_about(const Subject& subject);
/// Its claim that nothing within the budget is refused.
const Claim& packing_claim(const Subject& subject);
std::vector<const Claim*> claims_in(ClaimSet set);

}  // namespace squarecheck
