#include "engine/pipe/conversation.hpp"

#include <sys/wait.h>

#include <cstring>
#include <utility>

namespace squarecheck {
namespace {

constexpr std::size_t longest_answer = 256;
constexpr std::size_t most_notices = 1'000'000;
constexpr std::size_t old_transcript = std::size_t{8} << 20U;
constexpr std::size_t most_held_errors = std::size_t{1} << 16U;

// Time counts in short slices, each for no more than its length: a job that was suspended has not waited.
constexpr std::chrono::milliseconds slice{100};

// After `full`, a silence is no fault, and this much of it shows that the packer has stopped.
constexpr std::chrono::milliseconds least_wait_after_full{400};

}  // namespace

Conversation::Conversation(Adapter& adapter, const Protocol& protocol, Supervisor& supervisor)
    : adapter_(adapter), protocol_(protocol), supervisor_(supervisor), process_(adapter.command) {}

Conversation::~Conversation() {
  if (waiting_) {
    process_.kill_now();
  } else {
    process_.hang_up();
    pass_on_errors();
  }
}

void Conversation::start(Size sheet) {
  protocol_.start(outbox_, sheet_ = sheet);
  ++sheets_;
}

void Conversation::ask(std::span<Step> steps) {
  // Among many answers a stray line shows as one too many. Before a single one, it has to be looked for.
  std::string nothing;
  if (steps.size() == 1 && process_.exchange(nothing, inbox_, {}) == Process::Read::data) expect_silence();
  std::size_t asking = steps.size();
  while (asking > 0 && steps[asking - 1].answers().empty()) --asking;
  if (asking > 0) {
    request(steps.first(asking));
    begin_exchange();
    read_answers(steps);
    end_exchange();
  }
  request(steps.subspan(asking));
}

void Conversation::ask(std::span<SheetSteps> sheets) {
  for (SheetSteps& one : sheets) {
    start(one.sheet);
    request(one.steps);
  }
  const bool probes = unanswered_;
  Step probe(protocol_.capabilities.nearest(eps));
  if (probes) {
    start(sheet_);
    request({&probe, 1});
  }
  begin_exchange();
  for (SheetSteps& one : sheets) read_answers(one.steps);
  if (probes) read_answers({&probe, 1});
  end_exchange();
}

void Conversation::end_sheet() {
  if (unanswered_) ask(std::span<SheetSteps>());
}

void Conversation::ask_singly(const TestCase& given) {
  start(given.sheet);
  std::vector<Step> steps(given.events.begin(), given.events.end());
  if (protocol_.capabilities.batch) return ask(steps);
  Occupancy occupancy(given.sheet);
  for (Step& step : steps) {
    if (!step.event.applies_to(occupancy)) continue;
    step.prepare(occupancy);
    ask({&step, 1});
    step.enter_into(occupancy);
  }
}

bool Conversation::is_old() const { return transcript_.size() > old_transcript; }

void Conversation::request(std::span<Step> steps) {
  if (steps.empty()) return;
  for (const Step& step : steps) protocol_.request(outbox_, step.event);
  if (protocol_.capabilities.batch) outbox_ += "pack\n";
  unanswered_ = steps.back().answers().empty();
}

void Conversation::begin_exchange() {
  waiting_ = true;
  if (transcript_.size() < 2 * old_transcript) transcript_ += outbox_;
}

void Conversation::read_answers(std::span<Step> steps) {
  for (Step& step : steps) {
    batch_ = protocol_.capabilities.batch ? steps.size() : step.moved.size();
    step.notices.clear();
    for (Answer& answer : step.answers()) read_answer(step, answer);
  }
}

void Conversation::end_exchange() {
  if (!outbox_.empty()) fail(Misbehaviour::flood, "it answers without reading its input");
  expect_silence();
  waiting_ = false;
  pass_on_errors();
}

void Conversation::read_answer(Step& step, Answer& answer) {
  const Event& event = step.event;
  std::string_view line = next_line(event);
  const auto require = [&](const char* wrong) {
    if (wrong != nullptr)
      fail(Misbehaviour::rubbish,
           "it answered " + asked(event) + " with " + quoted_line(line) + ", which " + wrong);
  };
  for (; event.is<Put>() && Protocol::is_notice(line); line = next_line(event)) {
    if (step.notices.size() == most_notices)
      fail(Misbehaviour::flood, "its notices have no end: " + quoted_line(line));
    require(protocol_.read_notice(line, step.notices.emplace_back()));
  }
  require(protocol_.read_answer(line, event.piece(), answer));
  if (full_on_sheet_ == sheets_ && adapter_.after_full == AfterFull::unknown)
    adapter_.after_full = AfterFull::answers;
  full_on_sheet_ = answer.refused() ? sheets_ : 0;
  answered_ = true;
}

std::string Conversation::asked(const Event& event) const {
  return (protocol_.capabilities.batch ? "\"pack\" for " : "") + protocol_.quoted_request(event);
}

std::string_view Conversation::next_line(const Event& event) {
  for (Duration waited{};; wait_for_more(event, waited)) {
    const std::size_t end = inbox_.find('\n', taken_);
    const std::string_view line = std::string_view(inbox_).substr(taken_, end - taken_);
    if (line.size() > longest_answer)
      fail(Misbehaviour::flood, "it printed a line without end: " + quoted_line(line));
    if (end == std::string::npos) continue;
    taken_ = end + 1;
    longest_wait_ = std::max(longest_wait_, waited);
    return line;
  }
}

std::chrono::milliseconds Conversation::patience() const {
  // A batch or a repack is answered as a whole, so it gets the time once more for each hundred pieces.
  if (batch_ > 0) return adapter_.timeout * static_cast<std::int64_t>(1 + batch_ / 100);
  if (!protocol_.squares || full_on_sheet_ == 0 || adapter_.after_full == AfterFull::answers)
    return adapter_.timeout;
  const auto usual = std::chrono::ceil<std::chrono::milliseconds>(longest_wait_);
  return std::min(adapter_.timeout, least_wait_after_full + 4 * usual);
}

void Conversation::wait_for_more(const Event& event, Duration& waited) {
  const auto seconds = [](Duration time) {
    return decimal_text(std::chrono::floor<std::chrono::milliseconds>(time).count(), 3) + " s";
  };
  if (waited >= patience()) {
    fail(Misbehaviour::hang,
         "it did not answer " + asked(event) + " within " + seconds(patience()) +
             (!event.is<Put>() ? " (does it give one answer for each piece in place, and flush them?)"
              : batch_ > 1     ? concat(" (the batch has ", batch_, " pieces; --timeout gives it longer)")
                               : " (does it flush its output after each line?)"));
  }
  if (supervisor_.stopping() && !confirming && waited < slice) throw Abandoned{};

  const auto before = Supervisor::Clock::now();
  const Duration left = supervisor_.deadline() - before;
  if (left <= Duration{}) {
    if (waited >= adapter_.timeout / 2) {
      supervisor_.note([&](Supervisor::Notes& notes) {
        notes.silence = "the packer had not answered " + asked(event) + " for " + seconds(waited);
      });
    }
    throw Abandoned{};
  }

  inbox_.erase(0, std::exchange(taken_, 0));
  const auto wait =
      std::chrono::ceil<std::chrono::milliseconds>(std::min<Duration>({slice, adapter_.timeout, left}));
  if (process_.exchange(outbox_, inbox_, wait) == Process::Read::end) fail_for_exit(event);
  waited += std::min<Duration>(Supervisor::Clock::now() - before, slice);
  if (process_.error_text.size() > most_held_errors) pass_on_errors();
}

void Conversation::expect_silence() {
  inbox_.erase(0, std::exchange(taken_, 0));
  if (!inbox_.empty())
    fail(Misbehaviour::flood,
         "it printed " + quoted_line(inbox_.substr(0, inbox_.find('\n'))) + " without being asked");
}

void Conversation::pass_on_errors() {
  if (!process_.error_text.empty() && !supervisor_.shrinking()) supervisor_.on_stderr(process_.error_text);
  process_.error_text.clear();
}

void Conversation::fail(Misbehaviour::Kind kind, std::string what, int status) {
  process_.kill_now();
  process_.hang_up();
  const int code = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
  // A shell reports the signal that ended its command as 128 more.
  const bool by_signal = WIFSIGNALED(status) || (code > 128 && code < 160);
  throw Breakdown{kind, std::move(what), std::move(process_.error_text),
                  !answered_ && (code == 126 || code == 127), protocol_.squares && said_full() && !by_signal};
}

void Conversation::fail_for_exit(const Event& event) {
  const int status = process_.status();
  const std::string how = status < 0 ? "closed its output"
                          : WIFSIGNALED(status)
                              ? concat("was killed by a signal (", strsignal(WTERMSIG(status)), ')')
                              : concat("exited with status ", WEXITSTATUS(status));
  fail(Misbehaviour::crash, "it " + how + " instead of answering " + asked(event), std::max(status, 0));
}

}  // namespace squarecheck
