#include "adversaries/generators/exhaustive.hpp"

#include "properties/subject/words.hpp"

namespace squarecheck {
namespace {

std::vector<Size> sheets_of(const Subject& subject, Range sides) {
  if (!subject.sheet_varies) return {subject.sheet()};
  std::vector<Size> sheets;
  for (Length width = sides.least; width <= sides.greatest; width += eps) {
    const Range heights = subject.only_squares() ? Range{width, width} : sides;
    for (Length height = heights.least; height <= heights.greatest; height += eps) {
      if (sheets.size() == Exhaustive::most_sheets)
        throw BadValue(concat("--sheets allows more than ", Exhaustive::most_sheets, " sheets"));
      sheets.emplace_back(width, height);
    }
  }
  return sheets;
}

}  // namespace

Range least_sheets(const Subject& subject) {
  const Capabilities& capabilities = subject.capabilities;
  const Range allowed = capabilities.sheet_sides();
  const Length least = allowed
                           .nearest(capabilities.aligned_up(capabilities.nearest(eps).longer()).longer() +
                                    capabilities.inset() * 2)
                           .width;
  return allowed.within({least, least + eps * 3});
}

Int128 Exhaustive::Pieces::count() const {
  if (!listed.empty()) return static_cast<Int128>(listed.size());
  const auto sides_up_to = [&](Length most) { return std::max<Int128>((most - least).units + 1, 0); };
  return squares ? sides_up_to(greatest.shorter())
                 : sides_up_to(greatest.width) * sides_up_to(greatest.height);
}

Size Exhaustive::Pieces::operator[](std::uint64_t number) const {
  if (!listed.empty()) return listed[number];
  const auto index = static_cast<std::int64_t>(number);
  const std::int64_t heights = (greatest.height - least).units + 1;
  return squares ? Size(least + Length{index})
                 : Size(least + Length{index / heights}, least + Length{index % heights});
}

Exhaustive::Exhaustive(const Subject& subject, Range sides, std::size_t longest, std::uint64_t most)
    : subject_(subject), sides_(sides), most_(most) {
  const std::vector<Size> sheets = sheets_of(subject, sides);
  while (lengths_.size() < longest) {
    OfOneLength next;
    for (const Size sheet : sheets) {
      next.count += next.sheets.emplace_back(&node({sheet}, lengths_.size() + 1))->count;
      if (count_ + next.count > most) return;
    }
    count_ += next.count;
    lengths_.push_back(std::move(next));
  }
}

Exhaustive::Pieces Exhaustive::pieces_on(Size sheet) const {
  const Capabilities& capabilities = subject_.capabilities;
  const Size fitting = capabilities.rotate ? sheet.longer() : sheet;
  const Size greatest = subject_.takes_any_size() ? fitting.grown(eps) : sheet;
  if (capabilities.like.empty()) {
    const Range sides = capabilities.sides.value_or(Range{eps, greatest.longer()});
    return {{}, sides.least, greatest.at_most(sides.greatest), !capabilities.rectangles};
  }
  Pieces pieces{capabilities.like, eps, {}};
  std::erase_if(pieces.listed, [&](Size size) { return !greatest.holds(size); });
  return pieces;
}

const Exhaustive::Node& Exhaustive::node(Prefix prefix, std::size_t events) {
  const auto [entry, is_new] = nodes_.try_emplace({prefix.sheet, prefix.pieces, events});
  Node& made = entry->second;
  if (!is_new || events == 0) return made;

  made.sheet = prefix.sheet;
  made.pieces = pieces_on(prefix.sheet);
  made.after_a_piece = &node({prefix.sheet, prefix.pieces + 1}, events - 1);
  const Int128 too_many = Int128{most_} + 1;
  Int128 count = std::min(made.pieces.count(), too_many) * made.after_a_piece->count;

  const Size largest = subject_.sheet_varies
                           ? sides_.greatest
                           : prefix.sheet.grown(eps).at_most(subject_.capabilities.sheet_sides().greatest);
  Operations::for_each_optional([&]<class Op>() {
    if (!(subject_.capabilities.*Op::capability)) return;
    for (const Event event : Op::all(prefix, largest)) {
      Prefix after = prefix;
      event.advance(after);
      count += made.operations.emplace_back(event, &node(after, events - 1)).second->count;
    }
  });
  made.count = static_cast<std::uint64_t>(std::min(count, too_many));
  return made;
}

TestCase Exhaustive::operator[](std::uint64_t number) const {
  // Passes over the choices that `number` lies beyond, taking their counts off it.
  const auto choose = [&](const auto& choices, auto count_of) {
    auto choice = choices.begin();
    for (; number >= count_of(*choice); ++choice) number -= count_of(*choice);
    return choice;
  };
  const auto length = choose(lengths_, std::mem_fn(&OfOneLength::count));
  const Node* at = *choose(length->sheets, std::mem_fn(&Node::count));

  TestCase found{at->sheet, Events(static_cast<std::size_t>(length - lengths_.begin()) + 1)};
  for (Event& event : found.events) {
    const std::uint64_t each = at->after_a_piece->count;
    const auto with_a_piece = static_cast<std::uint64_t>(at->pieces.count()) * each;
    if (number < with_a_piece) {
      event = at->pieces[number / each];
      number %= each;
      at = at->after_a_piece;
    } else {
      number -= with_a_piece;
      std::tie(event, at) = *choose(at->operations, [](const auto& choice) { return choice.second->count; });
    }
  }
  return found;
}

std::size_t Exhaustive::reach(std::span<const std::uint64_t> tried) const {
  std::size_t length = 0;
  while (length < std::min(tried.size(), longest()) && tried[length] == lengths_[length].count) ++length;
  return length;
}

std::string Exhaustive::statement(std::size_t length) const {
  const auto text = [&](Size size) { return both_sides(size, subject_.units); };
  const std::string sheets = !subject_.sheet_varies ? "a sheet of " + text(subject_.sheet())
                             : sides_.least == eps
                                 ? "sheets up to " + text(sides_.greatest)
                                 : "sheets from " + text(sides_.least) + " up to " + text(sides_.greatest);
  const Capabilities& capabilities = subject_.capabilities;
  std::string limits = !capabilities.like.empty() ? ", of the given sizes"
                       : capabilities.sides
                           ? ", with sides " + range_text(*capabilities.sides, subject_.units)
                       : !subject_.takes_any_size() ? ", with no side longer than the sheet's"
                                                    : "";
  if (capabilities.grow && !subject_.sheet_varies) limits += ", with growth by at most 1 at a time";
  if (subject_.after_refusal() == AfterRefusal::stop) limits += ", each up to its first refusal";
  return concat("every sequence of up to ", length, length == 1 ? " event on " : " events on ", sheets,
                limits);
}

}  // namespace squarecheck
