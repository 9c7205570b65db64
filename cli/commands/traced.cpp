#include "cli/commands/traced.hpp"

#include "adversaries/packers/list.hpp"
#include "cli/input/cases/sequence.hpp"
#include "engine/pipe/protocol.hpp"

namespace squarecheck::cli {
namespace {

// Between two sheets, the first one's pieces are taken away if the packer can do that.
Events joined_sheets(const std::vector<TestCase>& sheets, const Capabilities& can) {
  Events events;
  std::size_t pieces = 0;
  for (const TestCase& sheet : sheets) {
    if (pieces > 0 && can.clear) events.emplace_back(Clear());
    const std::size_t first = pieces;
    for (Event event : sheet.events) {
      if (std::size_t* piece = event.piece_named()) *piece += first;
      pieces += events.emplace_back(event).is<Put>() ? 1U : 0U;
    }
    if (&sheet != &sheets.back() && can.free && !can.clear)
      events.insert(events.end(), pieces - first, Free(Free::oldest));
  }
  return events;
}

}  // namespace

Traced traced(const Arguments& arguments) {
  if (!arguments.has(flag::trace)) return {arguments.subject()};
  Source source(arguments.all(flag::trace).back());
  CaseHeader header = read_case_header(source, known_packers());
  Subject subject = arguments.subject(header.subject);
  if (!starts_a_conversation(source))
    return {subject, std::make_shared<Events>(read_whole_sequence(source, header, subject).events)};
  const std::vector<TestCase> sheets =
      Protocol{subject.only_squares(), subject.capabilities}.read_requests(source);
  header.subject.emplace_back("pixels", both_sides(sheets.at(0).sheet, Units::of_pixels(eps)));
  subject = arguments.subject(header.subject);
  return {subject, std::make_shared<Events>(joined_sheets(sheets, subject.capabilities))};
}

}  // namespace squarecheck::cli
