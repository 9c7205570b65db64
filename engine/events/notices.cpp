#include "engine/events/notices.hpp"

#include <set>

#include "engine/events/put.hpp"

namespace squarecheck {
namespace {

bool is_growth(Size from, Size to) { return to.holds(from) && to.longer() <= longest_outside_side; }

}  // namespace

std::string answer_line(const Answer& answer) {
  if (!answer.at) return "full";
  return concat(answer.at.x.units, ' ', answer.at.y.units, answer.rotated ? " turned" : "",
                answer.page > 0 ? concat(" page ", answer.page) : "",
                answer.held != Size{} ? " size " + Put(answer.held).request() : "");
}

std::string notice_line(const Notice& notice) {
  return concat(Notice::words.at(notice.kind), ' ',
                notice.kind == Notice::grown ? Put(notice.sheet).request() : std::to_string(notice.piece),
                notice.kind == Notice::moved ? ' ' + answer_line(notice.answer) : "");
}

void apply_notices(std::span<const Notice> notices, Occupancy& occupancy) {
  for (const Notice& notice : notices) {
    if (notice.kind == Notice::grown) {
      if (is_growth(occupancy.now().sheet, notice.sheet)) occupancy.resize(notice.sheet);
    } else if (occupancy.holds(notice.piece)) {
      notice.kind == Notice::moved ? occupancy.move(notice.piece, notice.answer)
                                   : occupancy.remove(notice.piece);
    }
  }
}

std::string objection_to(std::span<const Notice> notices, const Occupancy& before) {
  Size sheet = before.now().sheet;
  std::set<std::size_t> evicted;
  for (const Notice& notice : notices) {
    const auto but = [&](const auto&... why) {
      return concat("it announced \"", notice_line(notice), "\", but ", why...);
    };
    if (notice.kind == Notice::grown) {
      if (!is_growth(sheet, notice.sheet))
        return but("the sheet was ", Put(sheet).request(), ", and its sides can only grow, up to 2^40");
      sheet = notice.sheet;
      continue;
    }
    if (!before.holds(notice.piece) || evicted.contains(notice.piece))
      return but("piece ", notice.piece, " is not in place");
    if (notice.kind == Notice::evicted) evicted.insert(notice.piece);
    if (notice.answer.refused()) return but("a piece that it drops is announced as evicted");
  }
  return {};
}

}  // namespace squarecheck
