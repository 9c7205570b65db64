// What each kind of event has to say about itself.
#pragma once

#include <optional>
#include <string>

#include "engine/base/random.hpp"
#include "engine/base/units.hpp"
#include "engine/events/capabilities.hpp"
#include "engine/events/occupancy.hpp"
#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {

/// What is known part of the way through a case, without asking any packer.
struct Prefix {
  Size sheet;
  std::uint64_t pieces = 0;
};

/// An operation derives from this, and hides the defaults that do not suit it. It also has:
///
///   word                     its name in case files, in the protocol and in `--can`
///   capability               the member of Capabilities that allows it
///   parse(argument)          reads what follows the word in a case file, or throws BadValue
///   apply(occupancy, reply)  its effect on the sheet
///   account()                what was done, such as {"piece 3", "freed"}
///   all(prefix, largest)     each one that may come next, with no sheet beyond `largest`
///   draw(random, occupancy, largest)  one of those at random, which need not apply
struct Operation {
  /// What follows the word in a case file, and in a line of the protocol.
  static constexpr bool has_argument = false;
  static std::string argument() { return {}; }
  static std::string request() { return {}; }
  /// The answers that the packer gives to it, as parts of the reply.
  static std::span<Answer> answers(Reply& /*reply*/) { return {}; }
  /// Just before it is sent: makes room for them, if their count varies.
  static void prepare(Reply& /*reply*/, const Occupancy& /*occupancy*/) {}

  /// Why no case may have it here, whatever the answers so far. Empty if one may.
  static std::string objection(const Prefix& /*prefix*/, const Capabilities& /*capabilities*/) { return {}; }
  static void advance(Prefix& /*prefix*/, std::uint64_t /*times*/) {}
  /// Whether it can be sent, given the answers so far. Otherwise it is left out.
  static bool applies_to(const Occupancy& /*occupancy*/) { return true; }

  /// For shrinking: the size that may be made smaller, and the piece that it goes with, if it has those.
  static Size* size_to_shrink() { return nullptr; }
  static std::size_t* piece_named() { return nullptr; }

  friend auto operator<=>(const Operation&, const Operation&) = default;
};

/// What the operations that are one word alone have in common.
template <class Op>
struct WordAlone : Operation {
  static Op parse(std::string_view argument) {
    if (!argument.empty()) throw BadValue(concat("nothing may follow ", Op::word));
    return {};
  }
  static std::vector<Op> all(const Prefix& /*prefix*/, Size /*largest*/) { return {Op{}}; }
  static Op draw(Random& /*random*/, const Occupancy& /*occupancy*/, Size /*largest*/) { return {}; }

  friend auto operator<=>(const WordAlone&, const WordAlone&) = default;
};

}  // namespace squarecheck
