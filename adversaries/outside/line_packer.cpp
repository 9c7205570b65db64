#include "adversaries/outside/line_packer.hpp"

#include <sys/wait.h>

#include <charconv>
#include <cstring>
#include <optional>

#include "adversaries/outside/process.hpp"

namespace squarecheck {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t longest_answer = 256;
// Sending a sequence twice shows whether the answers repeat. It is done for the first few, then now and then.
constexpr std::uint64_t rerun_interval = 32;

std::optional<Placement> parse_answer(std::string_view line) {
  const auto skip_blanks = [&] { line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size())); };
  const auto take_number = [&](Length& into) {
    const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), into.units);
    line.remove_prefix(static_cast<std::size_t>(end - line.data()));
    const bool ends_there = line.empty() || line.front() == ' ' || line.front() == '\t';
    skip_blanks();
    return error == std::errc{} && ends_there;
  };
  line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
  skip_blanks();
  if (line == "full") return Placement::refused(Refusal::full);
  Placement at;
  if (take_number(at.x) && take_number(at.y) && line.empty()) return at;
  return std::nullopt;
}

std::string answer_text(const Placement& at) {
  return quoted_line(at ? std::to_string(at.x.units) + ' ' + std::to_string(at.y.units) : "full");
}

class LinePacker final : public Packer {
 public:
  LinePacker(std::string command, Length container, std::chrono::milliseconds timeout)
      : command_(std::move(command)), container_(container), timeout_(timeout) {}

  void reset() override { sent_.clear(); }

  Step put(Length side) override {
    if (!process_) process_.emplace(command_);
    if (process_->read(unread_, {}) == Process::Read::data) fail_for_flood();
    const std::string start = sent_.empty() ? "new " + std::to_string(container_.units) + '\n' : "";
    sent_.push_back(side);
    if (!process_->write(start + request() + '\n')) fail("flood", "it answers without reading its input");
    const std::string line = read_line();
    const std::optional<Placement> at = parse_answer(line);
    if (!at) {
      fail("rubbish", "it answered " + quoted_line(request()) + " with " + quoted_line(line) +
                          ", which is neither two whole numbers nor \"full\"");
    }
    if (!unread_.empty()) fail_for_flood();
    answered_ = true;
    return {side, side, *at, {}};
  }

  void settle(std::span<Step> steps) override {
    if (++sequences_ > rerun_interval && sequences_ % rerun_interval != 0) return;
    reset();
    for (const Step& first : steps) {
      const Placement again = put(first.side).at;
      if (again == first.at) continue;
      fail("unrepeatable", "it answered " + quoted_line(request()) + " with " + answer_text(first.at) +
                               ", but with " + answer_text(again) + " when the same sequence was sent again");
    }
  }

 private:
  [[nodiscard]] std::string request() const { return "put " + std::to_string(sent_.back().units); }

  std::string read_line() {
    const Clock::time_point deadline = Clock::now() + timeout_;
    while (unread_.find('\n') == std::string::npos) {
      if (unread_.size() > longest_answer)
        fail("flood", "it printed a line without end: " + quoted_line(unread_));
      const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
      if (left.count() <= 0) {
        fail("hang", "it did not answer " + quoted_line(request()) + " within " +
                         decimal_text(timeout_.count(), 3) +
                         " s (does it flush its output after each line?)");
      }
      if (process_->read(unread_, left) == Process::Read::end) fail_for_exit();
    }
    std::string line = unread_.substr(0, unread_.find('\n'));
    unread_.erase(0, line.size() + 1);
    return line;
  }

  [[noreturn]] void fail_for_flood() {
    fail("flood",
         "it printed " + quoted_line(unread_.substr(0, unread_.find('\n'))) + " without being asked");
  }

  [[noreturn]] void fail_for_exit() {
    const int status = process_->status();
    std::string how = "closed its output";
    if (status >= 0 && WIFSIGNALED(status))
      how = std::string("was killed by a signal (") + strsignal(WTERMSIG(status)) + ')';
    if (status >= 0 && WIFEXITED(status)) {
      const int code = WEXITSTATUS(status);
      // The shell's own codes for "not executable" and "not found".
      if (!answered_ && (code == 126 || code == 127))
        throw std::invalid_argument("cannot run " + quoted_line(command_));
      how = "exited with status " + std::to_string(code);
    }
    fail("crash", "it " + how + " instead of answering " + quoted_line(request()));
  }

  [[noreturn]] void fail(const char* kind, const std::string& what) {
    process_.reset();
    unread_.clear();
    throw Misbehaviour(kind, what, sent_);
  }

  std::string command_;
  Length container_;
  std::chrono::milliseconds timeout_;
  std::optional<Process> process_;
  std::string unread_;
  Sides sent_;
  std::uint64_t sequences_ = 0;
  bool answered_ = false;
};

}  // namespace

std::unique_ptr<Packer> make_line_packer(std::string command, Length container,
                                         std::chrono::milliseconds timeout) {
  return std::make_unique<LinePacker>(std::move(command), container, timeout);
}

std::string quoted_line(std::string_view line) {
  constexpr std::size_t longest = 80;
  constexpr std::string_view hex = "0123456789abcdef";
  std::string text = "\"";
  for (const char c : line.substr(0, longest)) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= 0x20 && byte < 0x7f) {
      text += c;
    } else {
      text += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
    }
  }
  return text + (line.size() > longest ? "...\"" : "\"");
}

}  // namespace squarecheck
