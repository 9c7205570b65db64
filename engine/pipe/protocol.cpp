#include "engine/pipe/protocol.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

// Takes the blanks after a word, and says whether the word ended there.
bool word_ends(std::string_view& line) {
  const std::size_t blanks = std::min(line.find_first_not_of(" \t\r"), line.size());
  line.remove_prefix(blanks);
  return blanks > 0 || line.empty();
}

bool take_word(std::string_view& line, std::string_view word) {
  std::string_view rest = line.substr(std::min(word.size(), line.size()));
  if (!line.starts_with(word) || !word_ends(rest)) return false;
  line = rest;
  return true;
}

}  // namespace

void Protocol::start(std::string& text, Size sheet) const {
  ((text += "new ") += squares ? std::to_string(sheet.width.units) : Put(sheet).request()) += '\n';
}

void Protocol::request(std::string& text, const Event& event) const {
  event.visit([&](const auto& op) {
    const std::string numbers = squares ? std::to_string(event.piece().width.units) : op.request();
    text += capabilities.batch ? "add" : op.word;
    if (!numbers.empty()) (text += ' ') += numbers;
  });
  text += '\n';
}

void Protocol::read_request(std::string_view line, std::vector<TestCase>& cases) const {
  if (line.empty() || line.starts_with('#') || line == "pack") return;
  const auto size = [&] {
    Size read;
    const bool found = take_number(line, read.width.units) && word_ends(line);
    if (squares) read.height = read.width;
    if (!found || !(squares || take_number(line, read.height.units)) || !line.empty() ||
        read.shorter() < Length{} || read.longer() > (squares ? unit_side : longest_outside_side * 2))
      throw BadValue(squares ? "one side must follow" : "a width and a height must follow");
    return read;
  };
  if (take_word(line, "new")) {
    if (cases.emplace_back(TestCase{size(), {}}).sheet.shorter() < eps) throw BadValue("the sheet is empty");
    return;
  }
  std::optional<Event> event;
  if (take_word(line, "put") || take_word(line, "add")) event = size();
  Operations::for_each_optional([&]<class Op>() {
    if (event || !take_word(line, Op::word)) return;
    if (!(capabilities.*Op::capability)) throw BadValue(concat("this needs --can ", Op::word));
    std::string argument(line);
    std::replace(argument.begin(), argument.end(), ' ', 'x');  // As a case file has a size.
    event = Op::parse(argument);
  });
  if (!event || cases.empty()) throw BadValue(event ? "`new` must come first" : "there is no such request");
  cases.back().events.push_back(*event);
}

std::vector<TestCase> Protocol::read_requests(Source& source) const {
  std::vector<TestCase> cases;
  while (const std::optional<std::string_view> line = source.next_line()) {
    try {
      // A log may have both sides, marked as the manual marks them.
      const std::string_view request = trimmed(line->substr(line->starts_with('>') ? 1 : 0));
      if (!line->starts_with('<')) read_request(request, cases);
    } catch (const BadValue& bad) {
      source.fail(concat(in_quotes(trimmed(*line)), ": ", bad.what()));
    }
  }
  return cases;
}

const char* Protocol::read_answer(std::string_view line, Size piece, Answer& answer) const {
  constexpr const char* too_little = "holds less room than the piece needs";
  constexpr const char* no_answer = "is neither two whole numbers nor \"full\"";
  const auto number = [&](auto& into) { return take_number(line, into) && word_ends(line); };
  answer = {};
  word_ends(line);
  if (take_word(line, "full")) {
    answer.at = Placement::refused(Refusal::full);
    return line.empty() ? nullptr : no_answer;
  }
  if (!number(answer.at.x.units) || !number(answer.at.y.units)) return no_answer;
  bool paged = false;
  while (!line.empty()) {
    if (!answer.rotated && (take_word(line, "rotated") || take_word(line, "turned"))) {
      answer.rotated = true;
    } else if (!paged && take_word(line, "page")) {
      paged = true;
      if (!number(answer.page)) return "does not give a page's number, from 0";
    } else if (answer.held == Size{} && take_word(line, "size")) {
      if (!number(answer.held.width.units) || !number(answer.held.height.units) ||
          answer.held.shorter() < Length{})
        return R"(does not give two whole numbers after "size")";
      if (answer.held == Size{} && piece != Size{}) return too_little;
    } else {
      return !squares ? R"(is neither "X Y [rotated] [page N] [size W H]" nor "full")" : no_answer;
    }
  }
  if (answer.holds_too_little_for(piece)) return too_little;
  if (answer.rotated && !capabilities.rotate) return "is allowed only with --can turn, or --can rotate";
  return paged && !capabilities.pages ? "is allowed only with --can pages" : nullptr;
}

std::string Protocol::quoted_request(const Event& event) const {
  std::string text;
  request(text, event);
  text.pop_back();
  return quoted_line(text);
}

bool Protocol::is_notice(std::string_view line) {
  word_ends(line);
  return std::any_of(Notice::words.begin(), Notice::words.end(),
                     [&](const char* word) { return take_word(line, word); });
}

const char* Protocol::read_notice(std::string_view line, Notice& notice) const {
  const auto number = [&](auto& into) { return take_number(line, into) && word_ends(line); };
  if (!capabilities.announce) return "is allowed only with --can announce";
  word_ends(line);
  while (!take_word(line, Notice::words.at(notice.kind)))
    notice.kind = static_cast<Notice::Kind>(notice.kind + 1);
  if (notice.kind == Notice::grown)
    return number(notice.sheet.width.units) && number(notice.sheet.height.units) && line.empty()
               ? nullptr
               : R"(is not of the form "grown WIDTH HEIGHT")";
  if (!number(notice.piece)) return "does not give a piece's number";
  if (notice.kind == Notice::moved) return read_answer(line, {}, notice.answer);
  return line.empty() ? nullptr : R"(is not of the form "evicted PIECE")";
}

std::string quoted_line(std::string_view line) {
  constexpr std::size_t longest = 80;
  std::string text = "\"";
  for (const char c : line.substr(0, longest))
    text += c >= ' ' && c <= '~' ? std::string(1, c) : hex_escape(static_cast<unsigned char>(c));
  return text + (line.size() > longest ? "...\"" : "\"");
}

}  // namespace squarecheck
