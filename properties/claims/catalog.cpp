#include "properties/claims/catalog.hpp"

#include <array>
#include <stdexcept>

namespace squarecheck {

// These are judged in properties/trial/, by general_claims.cpp and traits.cpp.
Catalog::Catalog() {
  add({"geometry", "", "pieces are inside and do not overlap",
       "Every piece is inside its page and has the size that was sent, and no two that are in place share an "
       "inner point or come closer than the padding. This also holds past the budget."},
      std::array{PartInfo{"a piece is placed"}});
  add({"guarantee", "", "nothing within the budget is refused",
       "No piece that fits the sheet is refused while its area and that of the pieces in place are within "
       "the budget."},
      std::array{packed_part("any sequence")});
  add({"empty-sheet", "", "a fresh sheet takes what fits it",
       "A new or cleared sheet takes any one piece that fits it with its border and a padding on every side, "
       "rotated if the packer can do that."},
      std::array{PartInfo{"the first piece fits the sheet"}});
  add({"monotone", "", "what is larger than a refused piece is refused",
       "After a refusal, and until the sheet changes, nothing at least as wide and as tall is placed."},
      std::array{PartInfo{"a piece is at least as large as one that was just refused"}});
  add({"refit", "", "a freed piece's size fits again",
       "Right after a piece is freed, one of its size is placed."},
      std::array{PartInfo{"a piece has the size of the one that was just freed"}});
  add({"space-returns", "", "freed space can be used again",
       "Once all is freed, the sheet takes any one piece that a fresh one takes."},
      std::array{PartInfo{"a piece comes after all was freed"}});
  add({"clear-is-fresh", "", "a cleared packer answers as a new one",
       "After `clear` the packer answers as a new one of that size does."},
      std::array{PartInfo{"an event comes after the sheet was cleared"}});
  add({"growth-is-usable", "", "a grown sheet takes what a new one takes",
       "After an empty sheet grows, it takes any one piece that a new one of that size takes."},
      std::array{PartInfo{"a piece comes after an empty sheet grew"}});
  add({"finds-room", "", "it refuses only when there is no room",
       "The packer refuses a piece, or opens a page, only when no free spot would take the piece."},
      std::array{PartInfo{"a piece is refused or opens a page"}});
  add({"pages-take-all", "", "with pages, nothing is refused",
       "With pages, no piece that fits an empty sheet is refused or dropped."},
      std::array{PartInfo{"a piece fits an empty sheet"}});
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
