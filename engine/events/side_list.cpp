#include "engine/events/side_list.hpp"

#include <algorithm>
#include <string>

#include "engine/events/event.hpp"
#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

bool separates(char c) { return is_blank(c) || c == ';'; }
bool is_quote(char c) { return c == '"' || c == '\''; }

bool awaits_an_argument(std::string_view text) {
  bool found = false;
  Operations::for_each_optional(
      [&]<class Op>() { found = found || (Op::has_argument && text.ends_with(Op::word)); });
  return found;
}

// The next stretch without separators, except that `1/4 + eps`, `3 x 2 * 6` and `free 2` stay in one piece.
std::string_view take_word(std::string_view& line, std::string& joined) {
  const auto take_piece = [&] {
    const std::string_view piece(line.begin(), std::find_if(line.begin(), line.end(), separates));
    line.remove_prefix(piece.size());
    while (!line.empty() && separates(line.front())) line.remove_prefix(1);
    return piece;
  };
  const auto goes_on = [&](std::string_view so_far) {
    if (line.empty() || so_far.empty()) return false;
    if (line.front() == '*' || line.front() == '/' || line.starts_with("+eps") || line.starts_with("-eps"))
      return true;
    if (awaits_an_argument(so_far) || line.starts_with("x ") ||
        (so_far.ends_with('x') && so_far.size() > 1 &&
         (is_digit(so_far.front()) || is_digit(so_far[so_far.size() - 2]))))
      return true;
    return line.starts_with("+ ") || line.starts_with("- ") ||
           std::string_view("*/+-").find(so_far.back()) != std::string_view::npos;
  };
  const std::string_view first = take_piece();
  if (!goes_on(first)) return first;
  for (joined = first; goes_on(joined);) joined += take_piece();
  return joined;
}

// NumPy 2 prints its numbers as `np.float64(0.25)`.
std::string_view unwrapped(std::string_view item) {
  if (item.size() > 2 && is_quote(item.front()) && item.back() == item.front())
    return item.substr(1, item.size() - 2);
  const std::size_t open = item.find('(');
  if (!item.starts_with("np.") || open == std::string_view::npos || !item.ends_with(')')) return item;
  return item.substr(open + 1, item.size() - open - 2);
}

}  // namespace

std::string_view SideList::without_brackets(std::string_view line) {
  if (brackets_ == Brackets::closed) throw BadValue("there is more after the list's closing bracket");
  if (brackets_ == Brackets::none) {
    const std::size_t equals = line.find('=');
    std::string_view list = equals == std::string_view::npos ? line : trimmed(line.substr(equals + 1));
    for (const std::string_view call : {"np.array(", "array("}) {
      if (list.starts_with(call)) list.remove_prefix(call.size());
    }
    const bool motif = list.find(")*") != std::string_view::npos;
    if (!list.starts_with('[') && (!list.starts_with('(') || motif)) return line;
    line = list.substr(1);
  }
  if (line.find('[') != std::string_view::npos) throw BadValue("a list of sides cannot hold other lists");
  const bool tuple_ends =
      std::count(line.begin(), line.end(), ')') > std::count(line.begin(), line.end(), '(');
  const std::size_t close = std::min(line.find(']'), tuple_ends ? line.rfind(')') : std::string_view::npos);
  if (close != std::string_view::npos && line.find_first_not_of("); ", close + 1) != std::string_view::npos) {
    throw BadValue("there is more after the list's closing bracket");
  }
  brackets_ = close == std::string_view::npos ? Brackets::open : Brackets::closed;
  return trimmed(line.substr(0, close));
}

// Whether `12,5` is one number. Throws if it could as well be two.
bool SideList::has_decimal_comma(std::string_view word) const {
  const std::size_t comma = word.find(',');
  if (comma == std::string_view::npos || comma + 1 == word.size() || !is_digit(word[comma + 1]) ||
      word.find_first_not_of("0123456789") != comma || comma == 0 ||
      word.find_first_of(".,/", comma + 1) != std::string_view::npos) {
    return false;
  }
  const std::string_view before = word.substr(0, comma);
  const std::string_view after = word.substr(comma + 1);
  if (units_.pixels) {
    const bool thousands =
        after.size() == 3 && std::all_of(after.begin(), after.end(), is_digit) &&
        parse_on_grid(std::string(before) + std::string(after), 0).floor <= units_.container.longer().units;
    if (!thousands) return false;
  } else if (before == "0" || marks_.saw_comma()) {
    return true;
  }
  throw BadValue(concat(in_quotes(word),
                        " is ambiguous: one number or two? Put a space after a comma between sides, and "
                        "write numbers with a decimal point and without thousands separators."));
}

void SideList::split_word(std::string_view word, bool semicolons, bool bracketed,
                          const std::function<void(std::string_view)>& take) {
  while (word.ends_with(',')) word.remove_suffix(1);
  if (word.size() == 3 && word.front() == '0' && std::all_of(word.begin(), word.end(), is_digit))
    throw BadValue(in_quotes(word) +
                   " is ambiguous: write numbers without thousands separators or leading zeros");
  if (semicolons || (!bracketed && has_decimal_comma(word))) {
    if (!word.empty()) take(marks_.with_point(unwrapped(word), semicolons));
    return;
  }
  while (!word.empty()) {
    const std::size_t closing_quote = is_quote(word.front()) ? word.find(word.front(), 1) : 0;
    const std::string_view item = word.substr(0, word.find(',', closing_quote));
    word.remove_prefix(std::min(item.size() + 1, word.size()));
    if (!item.empty()) take(marks_.with_point(unwrapped(item), false));
  }
}

void SideList::split(std::string_view line, const std::function<void(std::string_view)>& take) {
  line = without_brackets(trimmed(line.substr(0, line.find('#'))));
  const bool semicolons = line.find(';') != std::string_view::npos;
  std::string joined;
  while (!line.empty()) split_word(take_word(line, joined), semicolons, brackets_ != Brackets::none, take);
}

}  // namespace squarecheck
