#include "properties/subject/words.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

std::string beyond_a_built_in(const Subject& subject) {
  const Capabilities& capabilities = subject.capabilities;
  const std::string name = "the packer " + subject.kind->name;

  if (capabilities.rectangles && !subject.kind->rectangles)
    return name +
           " takes only squares; --pieces rectangles, or --like with rectangles, needs --exec or --packer "
           "rectangles";
  if (!subject.units.container.is_square())
    return name + " takes only a square sheet; --pixels WxH needs --exec";
  for (const SubjectKey& key : subject_keys()) {
    if (!key.not_built_in.empty() && !key.write(subject).empty()) return concat(name, ' ', key.not_built_in);
  }
  return capabilities.nearest(Length{}).shorter() < eps && capabilities.limits_sizes()
             ? name + " takes no side of zero"
             : "";
}

}  // namespace

SubjectWords words_of(const Subject& subject) {
  SubjectWords words;
  for (const SubjectKey& key : subject_keys()) {
    for (const std::string& value : key.write(subject)) words.emplace_back(key.name(), value);
  }
  return words;
}

int stored_format(const Subject& subject, ClaimSet claims, std::span<const Event> events) {
  const Capabilities& capabilities = subject.capabilities;
  if (capabilities.announce || !capabilities.align.is_square() ||
      std::any_of(events.begin(), events.end(), std::mem_fn(&Event::goes_by_age)))
    return 4;
  const ClaimSet later_traits = subject.traits() & ~subject.catalog()[general::space_returns].bit;
  int format = capabilities.grow || capabilities.clear || capabilities.repack || (claims & later_traits) != 0
                   ? 3
               : subject.only_squares() ? 1
                                        : 2;
  for (const auto& word : words_of(subject)) format = std::max(format, subject_key(word.first)->format);
  return format;
}

std::string contradiction(const Subject& subject) {
  const Capabilities& capabilities = subject.capabilities;
  const Size sheet = subject.units.container;
  if (!subject.outside) {
    if (std::string wrong = beyond_a_built_in(subject); !wrong.empty()) return wrong;
  } else if (!subject.units.pixels) {
    return "an outside packer talks in whole numbers: use --pixels";
  }
  std::string_view operation = capabilities.announce ? "announce" : "";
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
    return !capabilities.reserved.empty()
               ? "--reserve leaves no room in the rows and columns that it keeps clear"
           : capabilities.align != eps ? "--align, --padding and --border leave no room on the sheet"
                                       : "--padding and --border leave no room on the sheet";
  const auto fits = [&](Size size) { return room.holds(size); };
  const bool any_fits = capabilities.like.empty()
                            ? fits(capabilities.nearest(eps))
                            : std::any_of(capabilities.like.begin(), capabilities.like.end(), fits);
  return any_fits || subject.takes_any_size() ? "" : "no size that --sides or --like allows fits the sheet";
}

std::string header_text(const Subject& subject, ClaimSet claims, std::string_view remark,
                        std::span<const Event> events) {
  std::string text = concat("# format: ", stored_format(subject, claims, events), '\n');
  for (const std::string& id : subject.catalog().ids(claims)) text += concat("# claim: ", id, '\n');
  for (const auto& [key, value] : words_of(subject)) text += concat("# ", key, ": ", value, '\n');
  return remark.empty() ? text : concat(text, "# note: ", remark, '\n');
}

std::string case_text(const Subject& subject, ClaimSet claims, const TestCase& given,
                      std::string_view remark) {
  const std::string text = header_text(subject.on(given.sheet), claims, remark, given.events);
  constexpr std::size_t most_unfolded = 64;
  const auto write = given.events.size() > most_unfolded ? folded_text : sequence_text;
  return given.events.empty() ? text : text + write(given.events, subject.units, '\n') + '\n';
}

}  // namespace squarecheck
