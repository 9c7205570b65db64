#include "cli/input/reader_check.hpp"

#include <optional>

#include "cli/input/error.hpp"
#include "cli/input/judgement.hpp"
#include "cli/input/sequence.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t squares_per_input = 2'000;

struct Case {
  Subject subject;
  Sides sides;

  friend bool operator==(const Case& a, const Case& b) {
    return a.sides == b.sides && a.subject.units == b.subject.units &&
           a.subject.settings == b.subject.settings && a.subject.budget() == b.subject.budget() &&
           a.subject.packer == b.subject.packer;
  }
};

ReadBytes in_pieces(std::string_view text, std::size_t piece) {
  return [read = bytes_in_memory(text), piece](char* buffer, std::size_t size) {
    return read(buffer, std::min(size, piece));
  };
}

std::optional<Case> read_case(std::string_view text, std::size_t piece) {
  try {
    Source source("input", in_pieces(text, piece));
    const CaseHeader header = read_case_header(source);
    Case found{subject_of(header.subject), {}};
    read_sequence(source, header, found.subject.units, squares_per_input, [&](const Run& run) {
      found.sides.insert(found.sides.end(), run.count, run.side);
      return true;
    });
    return found;
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const BadValue&) {
    return std::nullopt;  // The header's lines contradict each other.
  }
}

std::optional<std::vector<checker::Box>> read_boxes(std::string_view text, std::size_t piece) {
  try {
    Source source("input", in_pieces(text, piece));
    const Placements placements = read_placements(source, std::nullopt);
    const std::optional<Judgement> fault = judge(placements, {});
    if (fault && fault->kind != checker::FaultKind::empty && fault->depth.numerator <= 0) {
      throw std::logic_error("a fault has no depth");
    }
    return placements.boxes;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::string reader_fault(std::span<const std::uint8_t> bytes) {
  const std::string text(bytes.begin(), bytes.end());
  constexpr std::size_t piece = 3;
  try {
    const std::optional<Case> found = read_case(text, text.size() + 1);
    if (found != read_case(text, piece)) return "a sequence depends on how its bytes arrive";
    if (read_boxes(text, text.size() + 1) != read_boxes(text, piece))
      return "placements depend on how their bytes arrive";
    if (!found) return {};
    for (const Length side : found->sides) {
      if (side < eps || side > found->subject.units.container) return "a side is out of range";
    }
    const std::string written = case_text(found->subject, claim_named("geometry"), found->sides);
    return found == read_case(written, written.size()) ? ""
                                                       : "a case changes when it is written and read again";
  } catch (const std::exception& error) {
    return std::string("a reader threw: ") + error.what();
  }
}

}  // namespace squarecheck::cli
