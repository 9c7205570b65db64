#include "properties/pipe/line_packer.hpp"

#include <algorithm>
#include <utility>

#include "properties/pipe/batch_growth.hpp"
#include "properties/pipe/conversation.hpp"

namespace squarecheck {
namespace {

// Sending a sequence twice shows whether the answers repeat. It is done for the first few, then now and then.
constexpr std::uint64_t first_reruns = 8;
constexpr std::uint64_t rerun_interval = 32;
constexpr std::size_t longest_rerun = 512;
// This many pieces of it wait for their answers, as an online packer must.
constexpr std::size_t rerun_singly = 8;

// After this many failures that did not repeat, nothing is sent ahead. After twice as many, they are its own.
constexpr int tolerated_mishaps = 2;

class LinePacker final : public Packer {
 public:
  LinePacker(std::shared_ptr<Adapter> adapter, const Subject& subject)
      : adapter_(std::move(adapter)),
        supervisor_(subject.supervisor),
        protocol_{subject.only_squares(), subject.capabilities} {}

  void reset(Size sheet) override {
    if (!trace_.empty())
      last_was_refused_ = may_end_after(trace_.size()) ? sent_up_to(trace_.size()) : TestCase{};
    sheet_ = sheet;
    trace_.clear();
    started_ = ended_ = false;
  }

  void answer(Step& step) override { answer_all({&step, 1}); }
  [[nodiscard]] bool takes_ahead() const override { return true; }

  void answer_all(std::span<Step> steps) override {
    if (protocol_.capabilities.batch) return;
    if (mishaps_ < tolerated_mishaps && !ended_ && !stops_at_refusals()) return ask(steps);
    for (Step& step : steps) {
      ended_ = ended_ || (stops_at_refusals() && may_end_after(trace_.size()));
      ended_ ? leave_unasked({&step, 1}) : ask({&step, 1});
    }
  }

  bool answer_sheets(std::span<SheetSteps> sheets) override {
    if (mishaps_ >= tolerated_mishaps || (protocol_.squares && adapter_->after_full != AfterFull::answers))
      return false;
    if (!conversation_) launch();
    try {
      conversation_->ask(sheets);
      return true;
    } catch (const Breakdown&) {
      conversation_.reset();  // Sending the cases one by one will show whose fault it was.
      ++mishaps_;
      return false;
    } catch (const Abandoned&) {
      conversation_.reset();
      throw;
    }
  }

  void settle(std::span<Step> steps) override {
    if (steps.empty()) return;
    if (protocol_.capabilities.batch) ask(steps);
    check_that_answers_repeat(steps);
  }

  std::size_t settle_in_time(std::span<Step> steps) override {
    if (!protocol_.capabilities.batch || steps.empty()) return Packer::settle_in_time(steps);
    const std::size_t sent = grow_batch(steps.size(), adapter_->timeout / 4, [&](std::size_t pieces) {
      const auto start = Supervisor::Clock::now();
      reset(sheet_);
      ask(steps.first(pieces));
      return Supervisor::Clock::now() - start;
    });
    if (sent < steps.size()) supervisor_->note_cut_batch(sent);
    check_that_answers_repeat(steps.first(sent));
    return sent;
  }

 private:
  [[nodiscard]] bool stops_at_refusals() const { return adapter_->after_full > AfterFull::answers; }

  // Whether the protocol lets it end after so many steps of the trace.
  [[nodiscard]] bool may_end_after(std::size_t steps) const {
    return protocol_.squares && steps > 0 && trace_[steps - 1].refused();
  }

  void leave_unasked(std::span<Step> steps) {
    for (Step& step : steps) step.leave_unasked();
    supervisor_->note_end_at_refusal();
  }

  void check_that_answers_repeat(std::span<const Step> steps) {
    if (++sequences_ > first_reruns && sequences_ % rerun_interval != 0) return;
    if (!protocol_.capabilities.batch) steps = steps.first(std::min(steps.size(), longest_rerun));
    std::vector<Step> again(steps.begin(), steps.end());
    reset(sheet_);
    const std::size_t singly = protocol_.capabilities.batch ? 0 : std::min(rerun_singly, again.size());
    for (Step& step : std::span(again).first(singly)) answer(step);
    protocol_.capabilities.batch ? ask(again) : answer_all(std::span(again).subspan(singly));
    for (std::size_t i = 0; i < again.size() && !again[i].unasked; ++i) require_same(steps[i], again[i], i);
  }

  void ask(std::span<Step> steps) {
    try {
      converse(steps);
      trace_.insert(trace_.end(), steps.begin(), steps.end());
    } catch (const Breakdown& first) {
      recover(steps, first);
    }
  }

  void launch() {
    conversation_.emplace(*adapter_, protocol_, *supervisor_);
    started_ = false;
    last_was_refused_ = {};
  }

  void converse(std::span<Step> steps) {
    const bool used_up =
        adapter_->after_full == AfterFull::needs_a_new_process && !last_was_refused_.events.empty();
    if (!conversation_ || used_up) launch();
    if (!std::exchange(started_, true)) conversation_->start(sheet_);
    try {
      conversation_->ask(steps);
    } catch (const Abandoned&) {
      conversation_.reset();
      throw;
    }
  }

  // Finds out whether a breakdown is the packer's fault. If it is not, the steps get their answers.
  void recover(std::span<Step> steps, const Breakdown& first) {
    const bool on_first_sheet = conversation_->sheets() == 1;
    conversation_.reset();
    if (first.cannot_run) {
      supervisor_->on_stderr(first.last_words);
      throw std::invalid_argument("cannot run " + quoted_line(adapter_->command));
    }
    if (trace_.empty() && is_gone_after(std::exchange(last_was_refused_, {}))) {
      adapter_->after_full = AfterFull::needs_a_new_process;
      return answer_all(steps);
    }

    const std::size_t known = trace_.size();
    trace_.insert(trace_.end(), steps.begin(), steps.end());
    // A second try would be just the same, and shrinking makes hundreds of them.
    if (supervisor_->shrinking() && on_first_sheet && steps.size() == 1 && !may_end_after(known))
      throw blame(first, trace_.size());

    const std::size_t answered = std::max(known, send_again(known, first));
    ended_ = answered < trace_.size();
    trace_.resize(answered);
    std::copy(trace_.begin() + static_cast<std::ptrdiff_t>(known), trace_.end(), steps.begin());
    ended_ ? leave_unasked(steps.subspan(answered - known)) : note_mishap(first);
  }

  // Sends the whole trace to a new process, one step at a time. The first `known` steps have had answers.
  // Gives how many are answered now, which is fewer than all only if the packer ends at a refusal, as it may.
  std::size_t send_again(std::size_t known, const Breakdown& first) {
    launch();
    conversation_->confirming = true;
    const std::size_t stride = protocol_.capabilities.batch ? trace_.size() : 1;
    std::size_t answered = 0;
    try {
      for (; answered < trace_.size(); answered += stride) {
        const Step before = trace_[answered];
        converse(std::span(trace_).subspan(answered, stride));
        if (answered < known) require_same(before, trace_[answered], answered);
      }
      conversation_->confirming = false;
    } catch (const Breakdown& again) {
      conversation_.reset();
      if (!may_end_after(answered)) throw blame(again, answered + stride);
      AfterFull unknown = AfterFull::unknown;
      adapter_->after_full.compare_exchange_strong(unknown, AfterFull::waits_for_a_new_sheet);
    } catch (const Abandoned&) {
      if (may_end_after(answered) || supervisor_->shrinking()) throw;
      // Only a silence at the same place again bears the first one out.
      if (first.kind != "hang" || answered < known) {
        supervisor_->note_silence("there was no time to see whether this repeats: " + first.what);
        throw;
      }
      throw blame(first, answered + stride);
    }
    return answered;
  }

  // Whether a new process, too, fails on the next sheet after this case, which ends in a refusal.
  bool is_gone_after(const TestCase& refused) {
    if (refused.events.empty() || adapter_->after_full == AfterFull::answers) return false;
    Conversation probe(*adapter_, protocol_, *supervisor_);
    probe.confirming = true;
    std::size_t answered = 0;
    const auto send = [&](const Event& event) {
      Step step{event};
      probe.ask({&step, 1});
      ++answered;
    };
    try {
      probe.start(refused.sheet);
      std::for_each(refused.events.begin(), refused.events.end(), send);
      probe.start(refused.sheet);
      send(refused.events.front());
    } catch (const Breakdown&) {
      return answered == refused.events.size();
    }
    return false;
  }

  void note_mishap(Breakdown first) {
    first.what += ", but that did not repeat when the case was sent again";
    if (++mishaps_ > 2 * tolerated_mishaps) {
      mishaps_ = 0;
      first.what += "; it has failed so several times";
      throw blame(first, trace_.size());
    }
    if (supervisor_->shrinking()) return;
    supervisor_->on_stderr(first.last_words);
    supervisor_->on_note("the packer is not blamed for this " + first.kind + ": " + first.what);
  }

  void require_same(const Step& first, const Step& again, std::size_t index) const {
    if (first.same_answer(again)) return;
    const auto [one, other] = std::mismatch(first.moved.begin(), first.moved.end(), again.moved.begin());
    const bool moved = one != first.moved.end();
    throw blame(
        {"unrepeatable",
         "it answered " + protocol_.quoted_request(first.event) + " with " +
             Protocol::quoted_answer(moved ? *one : first) + ", but with " +
             Protocol::quoted_answer(moved ? *other : again) + " when the same sequence was sent again",
         {}},
        protocol_.capabilities.batch ? trace_.size() : index + 1);
  }

  [[nodiscard]] TestCase sent_up_to(std::size_t steps) const {
    TestCase sent{sheet_, {}};
    for (std::size_t i = 0; i < steps && i < trace_.size(); ++i) sent.events.push_back(trace_[i].event);
    return sent;
  }

  [[nodiscard]] Misbehaviour blame(const Breakdown& seen, std::size_t steps) const {
    TestCase sent = sent_up_to(steps);
    std::string what = seen.what;
    // What goes wrong at a request without an answer shows only at the next one.
    if (const std::size_t count = sent.events.size(); count > 1) {
      const Event& before = sent.events[count - 2];
      if (!before.is<Put>() && Step(trace_[count - 2]).answers().empty())
        what += concat("; the cause may be ", protocol_.quoted_request(before),
                       " before that, which must get no answer");
    }
    return {seen.kind, what, std::move(sent), seen.last_words};
  }

  std::shared_ptr<Adapter> adapter_;
  std::shared_ptr<Supervisor> supervisor_;
  Protocol protocol_;
  std::optional<Conversation> conversation_;
  Size sheet_;
  std::vector<Step> trace_;    // Since the last reset.
  bool started_ = false;       // The process has been told of that reset.
  bool ended_ = false;         // It has stopped at a refusal since then.
  TestCase last_was_refused_;  // The process's last case, if it may have stopped at the end of that.
  std::uint64_t sequences_ = 0;
  int mishaps_ = 0;
};

}  // namespace

const Descriptor& outside_descriptor() {
  static const Descriptor described{.name = "exec", .outside = true};
  return described;
}

std::unique_ptr<Packer> make_line_packer(std::shared_ptr<Adapter> adapter, const Subject& subject) {
  return std::make_unique<LinePacker>(std::move(adapter), subject);
}

}  // namespace squarecheck
