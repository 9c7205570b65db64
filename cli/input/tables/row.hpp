// One row of a table or one object of a JSON list, by the fields that squarecheck knows.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string>
#include <string_view>

namespace squarecheck::cli {

enum class Field : std::uint8_t {
  x,
  y,
  side,
  size,
  width,
  height,
  left,
  top,
  rotated,
  rot,
  rotate,
  rotation,
  flipped,
  turned,
  page,
  freed,
  name,
  id,
  count,
  other
};
inline constexpr std::array turn_fields{Field::rotated,  Field::rot,     Field::rotate,
                                        Field::rotation, Field::flipped, Field::turned};
inline constexpr std::size_t field_count = static_cast<std::size_t>(Field::other);

/// By a column's heading or a JSON key, in any letter case. A unit, as in `Width (px)`, is ignored.
Field field_named(std::string_view heading);
std::string_view name(Field field);
constexpr bool is_length(Field field) { return field <= Field::top; }

class FieldSet {
 public:
  [[nodiscard]] bool has(Field field) const {
    return field != Field::other && bits_[static_cast<std::size_t>(field)];
  }
  void add(Field field) { bits_.set(static_cast<std::size_t>(field)); }
  [[nodiscard]] bool has_corner() const {
    return (has(Field::x) || has(Field::left)) && (has(Field::y) || has(Field::top));
  }
  [[nodiscard]] bool has_size() const {
    return has(Field::side) || has(Field::size) || (has(Field::width) && has(Field::height));
  }

 private:
  std::bitset<field_count> bits_;
};

struct Row {
  FieldSet fields;
  std::array<std::string, field_count> values;  ///< Lengths have a decimal point, whatever the file has.
  std::uint64_t line = 0;

  [[nodiscard]] const std::string& operator[](Field field) const {
    return values.at(static_cast<std::size_t>(field));
  }
  /// Throws BadValue if a length is given twice. Of two names, the first counts.
  void set(Field field, std::string_view value);
  /// Throws BadValue if it is absent or empty.
  [[nodiscard]] const std::string& required(Field field) const;

  /// Empty if it has none.
  [[nodiscard]] std::string_view name() const {
    return fields.has(Field::name) || fields.has(Field::id)
               ? std::string_view((*this)[fields.has(Field::name) ? Field::name : Field::id])
               : "";
  }

  struct Size {
    std::string_view width, height;
  };
  /// From `side`, `size` or `w` and `h`. Throws BadValue if there is none, or if they disagree.
  [[nodiscard]] Size size() const;
};

}  // namespace squarecheck::cli
