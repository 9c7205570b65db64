// Whose fault it is when an outside packer gives no usable answer.
#pragma once

#include <optional>

#include "engine/driver/misbehaviour.hpp"
#include "engine/pipe/adapter.hpp"

namespace squarecheck {

/// What one process did. It says nothing yet about whose fault that is.
struct Breakdown {
  Misbehaviour::Kind kind = Misbehaviour::crash;
  std::string what{};
  std::string last_words{};  ///< Its standard error since the last request that went well.
  bool cannot_run = false;   ///< The shell's own word that there is no such command.
  /// It is a packer of squares that had just said `full`, and no signal ended it.
  bool may_be_done = false;
};

/// What became of sending it all to a new process, one request at a time.
struct Retries {
  std::optional<Breakdown> of_the_case;
  std::optional<Breakdown> of_the_conversation;  ///< Tried only if the case alone went well.
};

enum class Diagnosis : std::uint8_t {
  done_with_the_sheet,  ///< It stops once it is full, as a packer of squares may,
  done_for_good,        ///< and does not take a new sheet either.
  faulty_on_the_case,
  faulty_with_age,
  stalled,      ///< Most likely the machine did.
  unconfirmed,  ///< It neither passes nor is blamed.
  unreliable,
};

/// After this many breakdowns that did not repeat, nothing is sent ahead. After twice as many, they are its
/// own.
inline constexpr int tolerated_mishaps = 2;

inline Diagnosis diagnose(const Breakdown& first, const Retries& retries, AfterFull after_full,
                          int earlier_mishaps) {
  if (const auto& again = retries.of_the_case)
    return again->may_be_done ? Diagnosis::done_with_the_sheet : Diagnosis::faulty_on_the_case;
  if (const auto& again = retries.of_the_conversation) {
    return again->may_be_done && after_full != AfterFull::answers ? Diagnosis::done_for_good
                                                                  : Diagnosis::faulty_with_age;
  }
  if (earlier_mishaps >= 2 * tolerated_mishaps) return Diagnosis::unreliable;
  return first.kind == Misbehaviour::hang && earlier_mishaps == 0 ? Diagnosis::stalled
                                                                  : Diagnosis::unconfirmed;
}

}  // namespace squarecheck
