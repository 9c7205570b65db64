#include "adversaries/outside/conversation.hpp"

#include <sys/wait.h>

#include <cstring>
#include <utility>

#include "properties/subject/packer.hpp"

namespace squarecheck {
namespace {

constexpr std::size_t longest_answer = 256;

}  // namespace

Conversation::Conversation(const std::string& command, const Protocol& protocol,
                           std::chrono::milliseconds timeout, const std::atomic<bool>* overdue)
    : protocol_(protocol), timeout_(timeout), overdue_(overdue), process_(command) {
  yield_to_wakers();  // Otherwise every line that the packer flushes costs two context switches.
}

Conversation::~Conversation() {
  if (waiting_) process_.kill_now();
}

void Conversation::start(Size sheet) {
  outbox_.clear();
  protocol_.start(outbox_, sheet);
}

void Conversation::ask(std::span<Step> steps) {
  batch_ = protocol_.terms.batch ? steps.size() : 0;
  waiting_ = true;
  // Among many answers a stray line shows as one too many. Before a single one, it has to be looked for.
  std::string nothing;
  if (steps.size() == 1 && process_.exchange(nothing, inbox_, {}) == Process::Read::data) expect_silence();
  // What follows the last piece waits, since nothing would show what the packer made of it.
  std::size_t asking = steps.size();
  while (asking > 0 && steps[asking - 1].event.frees()) --asking;
  for (const Step& step : steps.first(asking)) protocol_.request(outbox_, step.event);
  if (protocol_.terms.batch) outbox_ += "pack\n";
  for (Step& step : steps.first(asking)) {
    if (step.event.frees()) continue;
    const std::string_view line = next_line(step.event);
    if (const char* wrong = protocol_.read_answer(line, step))
      throw Breakdown{"rubbish",
                      "it answered " + asked(step.event) + " with " + quoted_line(line) + ", which " + wrong};
    answered_ = true;
  }
  if (asking > 0 && !outbox_.empty()) throw Breakdown{"flood", "it answers without reading its input"};
  expect_silence();
  waiting_ = false;
  for (const Step& step : steps.subspan(asking)) protocol_.request(outbox_, step.event);
}

std::string Conversation::asked(const Event& event) const {
  return (protocol_.terms.batch ? "\"pack\" for " : "") + protocol_.quoted_request(event);
}

std::string_view Conversation::next_line(const Event& event) {
  // Time counts in short slices, each for no more than its length: a job that was suspended has not waited.
  constexpr std::chrono::milliseconds slice{100};
  std::chrono::steady_clock::duration waited{};
  while (true) {
    const std::size_t end = inbox_.find('\n', taken_);
    const std::string_view line = std::string_view(inbox_).substr(taken_, end - taken_);
    if (line.size() > longest_answer)
      throw Breakdown{"flood", "it printed a line without end: " + quoted_line(line)};
    if (end != std::string::npos) {
      taken_ = end + 1;
      return line;
    }
    // One that has been silent for a while may be hanging, and that is worth waiting to see.
    if (overdue_ != nullptr && *overdue_ && waited < slice) throw Abandoned{};
    // A batch is answered as a whole, so it gets the time once more for each hundred pieces.
    const auto allowed = timeout_ * static_cast<std::int64_t>(1 + batch_ / 100);
    if (waited >= allowed) {
      throw Breakdown{"hang", "it did not answer " + asked(event) + " within " +
                                  decimal_text(allowed.count(), 3) +
                                  (batch_ > 1 ? " s (the batch has " + std::to_string(batch_) +
                                                    " pieces; --timeout gives it longer)"
                                              : " s (does it flush its output after each line?)")};
    }
    inbox_.erase(0, std::exchange(taken_, 0));
    const auto before = std::chrono::steady_clock::now();
    if (process_.exchange(outbox_, inbox_, std::min(slice, timeout_)) == Process::Read::end)
      fail_for_exit(event);
    waited += std::min<std::chrono::steady_clock::duration>(std::chrono::steady_clock::now() - before, slice);
  }
}

void Conversation::expect_silence() {
  inbox_.erase(0, std::exchange(taken_, 0));
  if (!inbox_.empty())
    throw Breakdown{
        "flood", "it printed " + quoted_line(inbox_.substr(0, inbox_.find('\n'))) + " without being asked"};
}

void Conversation::fail_for_exit(const Event& event) {
  const int status = process_.status();
  std::string how = "closed its output";
  bool cannot_run = false;
  if (status >= 0 && WIFSIGNALED(status))
    how = std::string("was killed by a signal (") + strsignal(WTERMSIG(status)) + ')';
  if (status >= 0 && WIFEXITED(status)) {
    cannot_run = !answered_ && (WEXITSTATUS(status) == 126 || WEXITSTATUS(status) == 127);
    how = "exited with status " + std::to_string(WEXITSTATUS(status));
  }
  throw Breakdown{"crash", "it " + how + " instead of answering " + asked(event), cannot_run};
}

}  // namespace squarecheck
