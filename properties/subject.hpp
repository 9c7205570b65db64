// What is under test: which packer, on what grid, with what settings, and how much area it promises to take.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "properties/packer.hpp"
#include "properties/units.hpp"

namespace squarecheck {

inline constexpr std::string_view brubach_name = "brubach";
inline constexpr std::string_view outside_name = "exec";

struct Subject {
  std::string packer{brubach_name};  ///< A built-in packer's name, or `outside_name`.
  Units units;
  Settings settings;
  std::optional<Area> budget_override;
  /// Makes the packer, where it is not simply the built-in one.
  std::function<std::unique_ptr<Packer>()> maker;

  [[nodiscard]] bool is_brubach() const { return packer == brubach_name; }
  /// The side that the packer uses: for Brubach's, the largest multiple of 8 within the container.
  [[nodiscard]] Length side() const { return is_brubach() ? units.container / 8 * 8 : units.container; }
  [[nodiscard]] Area whole() const { return squared(side()); }
  /// The override, else the packer's own guarantee. An outside packer has none.
  [[nodiscard]] std::optional<Area> budget() const;
  [[nodiscard]] std::unique_ptr<Packer> make_packer() const;
};

std::vector<std::string> built_in_packer_names();

}  // namespace squarecheck
