#include "properties/claims/catalog.hpp"

#include <array>
#include <stdexcept>

namespace squarecheck {

// These are judged in properties/judge/general_claims.cpp.
Catalog::Catalog() {
  add({"geometry", "", "pieces are inside and do not overlap",
       "Every piece is inside its page and has the size that was sent, and no two that are in place share an "
       "inner "
       "point or come closer than the padding. This also holds past the budget."},
      std::array{PartInfo{"a piece is placed"}});
  add({"guarantee", "", "nothing within the budget is refused",
       "No piece that fits the sheet is refused while its area and that of the pieces in place are within "
       "the budget."},
      std::array{packed_part("any sequence")});
  add({"empty-sheet", "", "a fresh sheet takes what fits it",
       "A fresh sheet takes any one piece that fits it with its border and a padding on every side, rotated "
       "if the packer can do that."},
      std::array{PartInfo{"the first piece fits the sheet"}});
  add({"space-returns", "", "freed space can be used again",
       "Once all is freed, the sheet takes any one piece that a fresh one takes."},
      std::array{PartInfo{"a piece comes after all was freed"}});
}

void Catalog::add(const ClaimInfo& info, std::span<const PartInfo> parts) {
  if (claims_.size() == 8 * sizeof(ClaimSet) || parts_.size() + parts.size() > most_parts)
    throw std::length_error("a packer has too many claims");
  claims_.push_back({info, ClaimSet{1} << claims_.size(), {}, {}});
  Claim& claim = claims_.back();
  if (claims_.size() > general::count) own_ |= claim.bit;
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
