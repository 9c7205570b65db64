// The engine's types, from and to the harness's general ones.
#pragma once

#include <bit>

#include "properties/subject/subject.hpp"
#include "squarecheck/brubach.hpp"

namespace squarecheck::brubach {

/// The places of the settings in a subject's list.
namespace setting {
inline constexpr std::size_t r1 = 0;
inline constexpr std::size_t r2 = 1;
inline constexpr std::size_t r3 = 2;
inline constexpr std::size_t b0 = 3;
inline constexpr std::size_t top_rule = 4;
}  // namespace setting

inline Settings settings_of(const SettingValues& values) {
  return {{values[setting::r1]},
          {values[setting::r2]},
          {values[setting::r3]},
          {values[setting::b0]},
          static_cast<TopRule>(values[setting::top_rule])};
}

inline Layout layout_of(const Subject& subject) {
  return Layout(subject.sheet().width, settings_of(subject.settings));
}

inline Closings closings_of(const Step& step) { return std::bit_cast<Closings>(step.closed); }

/// `bottom` and `top` stand for the halves of the container.
constexpr Where on(Shelf shelf) { return {static_cast<std::uint8_t>(shelf)}; }
constexpr Where on_columns(std::size_t size_class) { return {0, size_class}; }

}  // namespace squarecheck::brubach
