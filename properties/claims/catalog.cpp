#include "properties/claims/catalog.hpp"

#include <array>
#include <stdexcept>

namespace squarecheck {

void Catalog::add(const ClaimInfo& info, std::span<const PartInfo> parts, bool is_own) {
  if (claims_.size() == 8 * sizeof(ClaimSet) || parts_.size() + parts.size() > most_parts)
    throw std::length_error("a packer has too many claims");
  claims_.push_back({info, ClaimSet{1} << claims_.size(), {}, {}});
  Claim& claim = claims_.back();
  if (is_own) own_ |= claim.bit;
  for (const PartInfo& part : parts) {
    claim.parts.push_back(parts_.size());
    if (!part.left.empty()) claim.searchable_parts.push_back(parts_.size());
    parts_.push_back({part, &claim});
  }
}

std::vector<const Claim*> Catalog::in(ClaimSet set) const {
  std::vector<const Claim*> found;
  for (const Claim& claim : claims_) {
    if ((set & claim.bit) != 0) found.push_back(&claim);
  }
  return found;
}

std::vector<std::string> Catalog::ids(ClaimSet set) const {
  std::vector<std::string> found;
  for (const Claim* claim : in(set)) found.emplace_back(claim->id);
  return found;
}

const Claim* Catalog::find(std::string_view id) const {
  for (const Claim& claim : claims_) {
    if (claim.id == id) return &claim;
  }
  return nullptr;
}

const Claim& Catalog::named(std::string_view id) const {
  const Claim* claim = find(id);
  if (claim == nullptr) throw std::out_of_range("there is no claim '" + std::string(id) + "'");
  return *claim;
}

}  // namespace squarecheck
