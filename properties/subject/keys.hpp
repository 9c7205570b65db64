// The one table of what describes a subject. Flags, case headers, checkpoints and printed commands are made
// from it.
#pragma once

#include "properties/subject/subject.hpp"

namespace squarecheck {

struct SubjectKey {
  std::string_view flag;
  std::string_view value;  ///< What its value is called in the help. Empty for a switch.
  std::string_view help;
  /// Throws BadValue.
  void (*read)(Subject& subject, std::string_view text);
  /// Its values, where they differ from the default.
  std::vector<std::string> (*write)(const Subject& subject);
  int format = 2;  ///< The first stored format that has it.
  bool repeats = false;
  bool in_units = false;  ///< It is read only once the units are known.
  /// Why it is for outside packers alone, completing "the packer NAME". Empty if it is for any.
  std::string_view not_built_in{};

  [[nodiscard]] std::string_view name() const { return flag.substr(2); }
};

/// In the order in which stored files have them.
std::span<const SubjectKey> subject_keys();
/// Null if there is none.
const SubjectKey* subject_key(std::string_view name);

/// Such as `2x2+0+0`.
std::string room_text(const Room& room, const Units& units);
/// Such as `8..64`.
std::string range_text(Range range, const Units& units);

}  // namespace squarecheck
