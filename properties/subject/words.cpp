#include "properties/subject/words.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

std::string abilities_text(const Capabilities& capabilities) {
  std::vector<std::string> can;
  for (const auto& [name, ability] : abilities) {
    if (capabilities.*ability) can.emplace_back(name);
  }
  return joined_words(can, ",");
}

// What the packer has of itself goes without saying.
void add_capabilities(SubjectWords& words, const Subject& subject) {
  const Capabilities& capabilities = subject.capabilities;
  const Capabilities own = subject.kind->capabilities();
  const Units& units = subject.units;
  if (capabilities.rectangles != own.rectangles)
    words.emplace_back("pieces", capabilities.rectangles ? "rectangles" : "squares");
  if (abilities_text(capabilities) != abilities_text(own))
    words.emplace_back("can", abilities_text(capabilities));
  if (capabilities.aliases) words.emplace_back("aliases", "allowed");
  if (capabilities.padding > Length{})
    words.emplace_back("padding", length_text(capabilities.padding, units));
  if (capabilities.border > Length{}) words.emplace_back("border", length_text(capabilities.border, units));
  if (capabilities.align > eps) words.emplace_back("align", length_text(capabilities.align, units));
  if (capabilities.sides) words.emplace_back("sides", range_text(*capabilities.sides, units));
  if (capabilities.sheets) words.emplace_back("sheets", range_text(*capabilities.sheets, units));
  if (!capabilities.like.empty())
    words.emplace_back("like",
                       sequence_text(Events(capabilities.like.begin(), capabilities.like.end()), units));
}

std::string beyond_a_built_in(const Subject& subject) {
  const Capabilities& capabilities = subject.capabilities;
  const std::string name = "the packer " + subject.kind->name;
  const Capabilities own = subject.kind->capabilities();
  if (capabilities.rectangles && !own.rectangles)
    return name +
           " takes only squares; --pieces rectangles, or --like with rectangles, needs --exec or --packer "
           "rectangles";
  if (!subject.units.container.is_square())
    return name + " takes only a square sheet; --pixels WxH needs --exec";
  if (abilities_text(capabilities) != abilities_text(own))
    return name + " has no further abilities; --can needs --exec";
  if (capabilities.align > eps) return name + " rounds nothing; --align needs --exec";
  if (capabilities.sheets) return name + " has one sheet, which --pixels sets; --sheets needs --exec";
  if (capabilities.padding + capabilities.border > Length{})
    return name + " keeps no distance; --padding and --border need --exec";
  if (capabilities.aliases) return name + " gives each piece a place of its own; --aliases needs --exec";
  return capabilities.nearest(Length{}).shorter() < eps && capabilities.limits_sizes()
             ? name + " takes no side of zero"
             : "";
}

}  // namespace

SubjectWords words_of(const Subject& subject) {
  SubjectWords words;
  if (!subject.kind->usual) words.emplace_back("packer", subject.kind->name);
  for (std::size_t i = 0; i < subject.settings.size(); ++i) {
    const Setting& setting = subject.kind->settings[i];
    const std::int64_t value = subject.settings[i];
    if (value == setting.usual) continue;
    words.emplace_back("set",
                       setting.name + '=' +
                           (setting.words.empty() ? decimal_text(value, 18)
                                                  : setting.words.at(static_cast<std::size_t>(value))));
  }
  if (subject.budget_override)
    words.emplace_back("budget", budget_text(*subject.budget_override, subject.whole()));
  const Units& units = subject.units;
  if (units != Units{} && !subject.sheet_varies) {
    words.emplace_back(
        units.pixels ? "pixels" : "container",
        units.pixels ? size_text(units.container, units) : length_text(units.container.width, units));
  }
  add_capabilities(words, subject);
  if (subject.skipped != 0)
    words.emplace_back("skip", joined_words(subject.catalog().ids(subject.skipped), ","));
  return words;
}

std::string range_text(Range range, const Units& units) {
  return length_text(range.least, units) + ".." + length_text(range.greatest, units);
}

int stored_format(const Subject& subject, ClaimSet claims) {
  const Capabilities& capabilities = subject.capabilities;
  const ClaimSet later_traits = subject.traits() & ~subject.catalog()[general::space_returns].bit;
  if (capabilities.grow || capabilities.clear || capabilities.repack || capabilities.align > eps ||
      capabilities.sheets || subject.skipped != 0 || (claims & later_traits) != 0)
    return 3;
  return !subject.only_squares() || capabilities != Capabilities{} ? 2 : 1;
}

std::string contradiction(const Subject& subject) {
  const Capabilities& capabilities = subject.capabilities;
  const Size sheet = subject.units.container;
  if (!subject.outside) {
    if (std::string wrong = beyond_a_built_in(subject); !wrong.empty()) return wrong;
  } else if (!subject.units.pixels) {
    return "an outside packer talks in whole numbers: use --pixels";
  }
  std::string_view operation;
  Operations::for_each_optional(
      [&]<class Op>() { operation = capabilities.*Op::capability ? Op::word : operation; });
  if (capabilities.batch && !operation.empty())
    return concat("--can: ", operation, " does not go with batch, since a batch is answered only at its end");
  if (capabilities.sides && !capabilities.like.empty()) return "give either --sides or --like, not both";
  if (sheet.shorter() < (subject.takes_any_size() || capabilities.sheets ? eps : Length{8}))
    return "--pixels: a side must be at least 8, or 1 with --pieces rectangles or --can";
  if (capabilities.sheets && !capabilities.sheets->holds(sheet))
    return "--pixels: --sheets does not allow that size";
  if ((!subject.only_squares() || capabilities != Capabilities{}) && subject.outside &&
      sheet.longer() > longest_outside_side)
    return "--pixels: with these flags a side can be at most 2^40";
  if (!capabilities.rectangles && !std::all_of(capabilities.like.begin(), capabilities.like.end(),
                                               [](Size size) { return size.is_square(); }))
    return "--like has sizes that are not squares; give --pieces rectangles";
  const Size room = capabilities.room(subject.sheet());
  if (room.shorter() < eps)
    return capabilities.align > eps ? "--align, --padding and --border leave no room on the sheet"
                                    : "--padding and --border leave no room on the sheet";
  const auto fits = [&](Size size) { return room.holds(size); };
  const bool any_fits = capabilities.like.empty()
                            ? fits(capabilities.nearest(eps))
                            : std::any_of(capabilities.like.begin(), capabilities.like.end(), fits);
  return any_fits || subject.takes_any_size() ? "" : "no size that --sides or --like allows fits the sheet";
}

std::string header_text(const Subject& subject, ClaimSet claims, std::string_view remark) {
  std::string text = concat("# format: ", stored_format(subject, claims), '\n');
  for (const std::string& id : subject.catalog().ids(claims)) text += concat("# claim: ", id, '\n');
  for (const auto& [key, value] : words_of(subject)) text += concat("# ", key, ": ", value, '\n');
  return remark.empty() ? text : concat(text, "# note: ", remark, '\n');
}

std::string case_text(const Subject& subject, ClaimSet claims, const TestCase& given,
                      std::string_view remark) {
  const std::string text = header_text(subject.on(given.sheet), claims, remark);
  return given.events.empty() ? text : text + sequence_text(given.events, subject.units, '\n') + '\n';
}

}  // namespace squarecheck
