#include "properties/claims/catalog.hpp"

#include "properties/claims/list.hpp"

namespace squarecheck {
namespace {

struct Catalog {
  std::vector<Claim> claims;
  std::vector<Part> parts;

  Catalog() {
    static_assert(std::tuple_size_v<claims::List> <= 8 * sizeof(ClaimSet));
    claims.reserve(std::tuple_size_v<claims::List>);  // The parts point into it.
    claims::for_each([this](auto claim) { add(claim.info, claim.parts); });
  }

  void add(const ClaimInfo& info, std::span<const PartInfo> infos) {
    claims.push_back({info, ClaimSet{1} << claims.size(), {}});
    for (const PartInfo& part : infos) {
      claims.back().parts.push_back(parts.size());
      parts.push_back({part, &claims.back()});
    }
  }
};

const Catalog& catalog() {
  static const Catalog instance;
  return instance;
}

}  // namespace

bool Claim::has_margin() const { return !all_parts()[parts.front()].left.empty(); }

const std::vector<Claim>& all_claims() { return catalog().claims; }
const std::vector<Part>& all_parts() { return catalog().parts; }

const Claim* find_claim(std::string_view id) {
  for (const Claim& claim : all_claims()) {
    if (claim.id == id) return &claim;
  }
  return nullptr;
}

const Claim& claim_named(std::string_view id) {
  const Claim* claim = find_claim(id);
  if (claim == nullptr) throw std::out_of_range("there is no claim '" + std::string(id) + "'");
  return *claim;
}

ClaimSet claims_about(const Subject& subject) {
  const ClaimSet guarantee = claim_named("guarantee").bit;
  if (subject.is_brubach()) return ((ClaimSet{1} << all_claims().size()) - 1) & ~guarantee;
  return claim_named("geometry").bit | (subject.budget() ? guarantee : 0);
}

const Claim& packing_claim(const Subject& subject) {
  return claim_named(subject.is_brubach() ? "theorem-15" : "guarantee");
}

std::vector<const Claim*> claims_in(ClaimSet set) {
  std::vector<const Claim*> found;
  for (const Claim& claim : all_claims()) {
    if ((set & claim.bit) != 0) found.push_back(&claim);
  }
  return found;
}

}  // namespace squarecheck
