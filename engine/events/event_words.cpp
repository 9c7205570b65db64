#include "engine/events/event_words.hpp"

#include <cctype>

#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

Length parse_side(std::string_view text, const Contract& contract, bool& rounded) {
  const Units& units = contract.units;
  const OnGrid value = parse_with_eps(text, units.decimals);
  const auto bad = [&](const std::string& why) {
    return BadValue("the side " + in_quotes(text) + ' ' + why);
  };
  const bool zero = value.floor == 0 && value.exact;
  if (zero && contract.capabilities.allows({})) return {};
  if (value.floor < 0 || zero)
    throw bad(zero && contract.outside ? "is not positive (--sides 0..MAX allows that)" : "is not positive");
  const Int128 ceiling = value.floor + (value.exact ? 0 : 1);
  if (contract.takes_any_size() && ceiling > Int128{2} * longest_outside_side.units)
    throw bad("is past the limit of 2^41");
  if (!contract.takes_any_size() && ceiling > units.container.width.units) {
    throw bad("is larger than the container, whose side is " + length_text(units.container.width, units) +
              (units == Units{} ? " (--container or --pixels sets another)" : ""));
  }
  if (units.pixels && !value.exact) throw bad("is not a whole number of pixels");
  if (value.floor == 0) throw bad("is smaller than one grid unit, " + length_text(eps, units));
  rounded = rounded || !value.exact;
  return {static_cast<std::int64_t>(value.floor)};
}

template <class Op>
Op parse_operation(std::string_view argument, const Capabilities& capabilities, const Prefix& prefix) {
  const auto quoted = [&] {
    return in_quotes(concat(Op::word, Op::has_argument && !argument.empty() ? " " : "", argument));
  };
  if (!(capabilities.*Op::capability))
    throw BadValue(concat(quoted(), " needs --can ", Op::word, ", which is for an outside packer"));
  try {
    const Op operation = Op::parse(argument);
    if (const std::string wrong = operation.objection(prefix, capabilities); !wrong.empty())
      throw BadValue(wrong);
    return operation;
  } catch (const BadValue& bad) {
    throw BadValue(concat(quoted(), ": ", bad.what()));
  }
}

}  // namespace

Size parse_piece(std::string_view width, std::string_view height, const Contract& contract, bool& rounded) {
  const bool same_words = width == height;
  if (!contract.capabilities.rectangles && !same_words && !same_number(width, height)) {
    throw BadValue(
        concat(in_quotes(width), " by ", in_quotes(height), " is not a square",
               contract.outside ? "; give --pieces rectangles" : ", and this packer takes only squares"));
  }
  const Length across = parse_side(width, contract, rounded);
  const Size piece{across, same_words ? across : parse_side(height, contract, rounded)};
  if (!contract.capabilities.allows(piece))
    throw BadValue(concat(size_text(piece, contract.units), " is not among the sizes that ",
                          contract.capabilities.sides ? "--sides" : "--like", " allows"));
  return piece;
}

Event parse_event(std::string_view text, const Contract& contract, const Prefix& prefix, bool& rounded) {
  std::optional<Event> event;
  Operations::for_each_optional([&]<class Op>() {
    if (text.starts_with(Op::word))
      event = parse_operation<Op>(trimmed(text.substr(Op::word.size())), contract.capabilities, prefix);
  });
  if (event) return *event;
  const bool is_a_word = !text.empty() && std::isalpha(static_cast<unsigned char>(text.front())) != 0 &&
                         !text.starts_with("eps");
  if (is_a_word && has_operations(contract.capabilities)) {
    std::string words;
    Operations::for_each_optional([&]<class Op>() { words += concat(words.empty() ? "" : ", ", Op::word); });
    throw BadValue(concat(in_quotes(text), " is neither a size nor an operation (", words, ")"));
  }
  const auto [width, height] = split_size(text);
  return parse_piece(width, height, contract, rounded);
}

}  // namespace squarecheck
