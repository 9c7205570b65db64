// The claims about one kind of packer, as data for code that lists, names or reports them.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <vector>

#include "properties/claims/claim.hpp"

namespace squarecheck {

/// One bit for each claim of a catalog.
using ClaimSet = std::uint32_t;

inline constexpr std::size_t most_parts = 64;

struct Claim : ClaimInfo {
  ClaimSet bit = 0;
  std::vector<std::size_t> parts;             ///< Indices into the catalog's parts.
  std::vector<std::size_t> searchable_parts;  ///< Those with a margin to minimise.

  [[nodiscard]] bool has_margin() const { return !searchable_parts.empty(); }
};

struct Part : PartInfo {
  const Claim* claim = nullptr;

  [[nodiscard]] bool documented(const SettingValues& settings) const {
    return erratum != nullptr && erratum(settings);
  }
};

class Catalog {
 public:
  Catalog() = default;
  Catalog(const Catalog&) = delete;
  Catalog& operator=(const Catalog&) = delete;

  /// Throws std::length_error past 32 claims or `most_parts`.
  void add(const ClaimInfo& info, std::span<const PartInfo> parts, bool is_own = true);

  [[nodiscard]] const Claim& operator[](std::size_t number) const { return claims_[number]; }
  [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
  /// All but the general ones.
  [[nodiscard]] ClaimSet own() const { return own_; }
  [[nodiscard]] std::vector<const Claim*> in(ClaimSet set = ~ClaimSet{0}) const;
  [[nodiscard]] std::vector<std::string> ids(ClaimSet set = ~ClaimSet{0}) const;

  /// Null if there is none.
  [[nodiscard]] const Claim* find(std::string_view id) const;
  /// Throws std::out_of_range if there is none.
  [[nodiscard]] const Claim& named(std::string_view id) const;

 private:
  std::deque<Claim> claims_;  // The parts point into it.
  std::vector<Part> parts_;
  ClaimSet own_ = 0;
};

}  // namespace squarecheck
