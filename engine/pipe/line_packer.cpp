#include "engine/pipe/line_packer.hpp"

#include <algorithm>
#include <utility>

#include "engine/pipe/batch_growth.hpp"
#include "engine/pipe/retry.hpp"

namespace squarecheck {
namespace {

// Sending a sequence twice shows whether the answers repeat. It is done for the first few, then now and then.
constexpr std::uint64_t first_reruns = 8;
constexpr std::uint64_t rerun_interval = 32;
constexpr std::size_t longest_rerun = 512;
// This many pieces of it wait for their answers, as an online packer must.
constexpr std::size_t rerun_singly = 8;

class LinePacker final : public Packer {
 public:
  LinePacker(std::shared_ptr<Adapter> adapter, const Contract& contract,
             std::shared_ptr<Supervisor> supervisor)
      : adapter_(std::move(adapter)),
        supervisor_(std::move(supervisor)),
        protocol_{contract.only_squares(), contract.capabilities} {}

  void reset(Size sheet) override {
    trace_.sheet = sheet;
    trace_.steps.clear();
    state_ = State::sheet_is_untold;
  }

  void answer(Step& step) override { answer_all({&step, 1}); }
  [[nodiscard]] bool takes_ahead() const override { return true; }

  void answer_all(std::span<Step> steps) override {
    if (protocol_.capabilities.batch || steps.empty()) return;
    if (steps.size() == 1 && steps[0].event.is<Repack>()) return repack(steps[0]);
    if (sends_ahead() && state_ != State::done_with_the_sheet && !stops_at_refusals()) return ask(steps);
    for (Step& step : steps) {
      if (stops_at_refusals() && !trace_.steps.empty() && trace_.steps.back().refused())
        state_ = State::done_with_the_sheet;
      state_ == State::done_with_the_sheet ? leave_unasked({&step, 1}) : ask({&step, 1});
    }
  }

  bool answer_sheets(std::span<SheetSteps> sheets) override {
    if (!sends_ahead() || (protocol_.squares && adapter_->after_full != AfterFull::answers)) return false;
    if (!conversation_ || conversation_->is_old()) launch();
    try {
      talk([&] { conversation_->ask(sheets); });
      return true;
    } catch (const Breakdown& first) {
      // If these cases are enough, sending them one by one will show which it was.
      const std::string transcript = conversation_->transcript();
      conversation_.reset();
      std::vector<TestCase> cases;
      for (const SheetSteps& one : sheets) cases.push_back(one.sent());
      if (repeat_conversation(*adapter_, protocol_, *supervisor_, cases)) return false;
      trace_ = sheets.back();
      act_on(first, {{}, repeat(first, transcript)}, transcript);
      return false;
    }
  }

  void settle(std::span<Step> steps) override {
    if (steps.empty()) return;
    if (protocol_.capabilities.batch) {
      steps = steps.first(ask_batch(steps));
    } else if (steps.back().answers().empty()) {
      ask({});
    }
    check_that_answers_repeat(steps);
  }

  // From then on one process answers, and a breakdown is not tried again. That is left to the caller.
  void forget() override {
    endless_ = true;
    trace_.steps.clear();
    if (conversation_) conversation_->forget();
  }
  [[nodiscard]] std::optional<Usage> usage() const override {
    return conversation_ ? conversation_->usage() : std::nullopt;
  }

 private:
  enum class State : std::uint8_t { sheet_is_untold, answering, done_with_the_sheet };

  [[nodiscard]] bool stops_at_refusals() const { return adapter_->after_full > AfterFull::answers; }
  [[nodiscard]] bool sends_ahead() const { return adapter_->mishaps < tolerated_mishaps; }

  void leave_unasked(std::span<Step> steps) {
    for (Step& step : steps) step.leave_unasked();
    supervisor_->note([](Supervisor::Notes& notes) { notes.ended_at_refusal = true; });
  }

  void repack(Step& step) {
    if (paced && !repacks_in_time(*adapter_, protocol_, *supervisor_, trace_, step.moved.size())) {
      supervisor_->note([&](Supervisor::Notes& notes) { notes.longest_repack = adapter_->quick_repack; });
      return step.leave_unasked();
    }
    note_repack(*adapter_, step.moved.size(), timed_ask({&step, 1}));
  }

  // Gives how many of the steps were sent.
  std::size_t ask_batch(std::span<Step> steps) {
    const auto send = [&](std::size_t pieces) {
      reset(trace_.sheet);
      return timed_ask(steps.first(pieces));
    };
    if (!paced) send(steps.size());
    const std::size_t sent = paced ? grow_batch(steps.size(), adapter_->timeout / 4, send) : steps.size();
    if (sent == steps.size()) return sent;
    for (Step& step : steps.subspan(sent)) step.leave_unasked();
    supervisor_->note([&](Supervisor::Notes& notes) {
      notes.shortest_cut_batch = std::min(sent, notes.shortest_cut_batch.value_or(sent));
    });
    return sent;
  }

  void check_that_answers_repeat(std::span<const Step> steps) {
    if (endless_) return;
    if (++sequences_ > first_reruns && sequences_ % rerun_interval != 0) return;
    if (!protocol_.capabilities.batch) steps = steps.first(std::min(steps.size(), longest_rerun));
    std::vector<Step> again(steps.begin(), steps.end());
    reset(trace_.sheet);
    const std::size_t singly = protocol_.capabilities.batch ? 0 : std::min(rerun_singly, again.size());
    for (Step& step : std::span(again).first(singly)) answer(step);
    protocol_.capabilities.batch ? ask(again) : answer_all(std::span(again).subspan(singly));
    for (std::size_t i = 0; i < again.size() && !again[i].unasked; ++i) require_same(steps[i], again[i], i);
  }

  std::chrono::nanoseconds timed_ask(std::span<Step> steps) {
    const auto start = Supervisor::Clock::now();
    ask(steps);
    return Supervisor::Clock::now() - start;
  }

  // Without any steps, it ends the sheet.
  void ask(std::span<Step> steps) {
    try {
      converse(steps);
      trace_.steps.insert(trace_.steps.end(), steps.begin(), steps.end());
    } catch (const Breakdown& first) {
      recover(steps, first);
    }
  }

  void launch() { conversation_.emplace(*adapter_, protocol_, *supervisor_); }

  template <class Exchange>
  void talk(Exchange exchange) {
    try {
      exchange();
    } catch (const Abandoned&) {
      conversation_.reset();
      throw;
    }
  }

  void converse(std::span<Step> steps) {
    if (std::exchange(state_, State::answering) == State::sheet_is_untold) {
      if (!conversation_ || conversation_->is_old() ||
          (adapter_->after_full == AfterFull::needs_a_new_process && conversation_->said_full()))
        launch();
      conversation_->start(trace_.sheet);
    }
    talk([&] { steps.empty() ? conversation_->end_sheet() : conversation_->ask(steps); });
  }

  // Finds out whether a breakdown is the packer's fault. If it is not, the steps get their answers.
  void recover(std::span<Step> steps, const Breakdown& first) {
    const bool on_first_sheet = conversation_->sheets() <= (steps.empty() ? 2 : 1);
    const std::string transcript = conversation_->transcript();
    conversation_.reset();
    if (first.cannot_run) {
      supervisor_->on_stderr(first.last_words);
      throw std::invalid_argument("cannot run " + quoted_line(adapter_->command));
    }
    if (endless_ && first.may_be_done &&
        adapter_->after_full.exchange(AfterFull::needs_a_new_process) != AfterFull::needs_a_new_process) {
      state_ = State::sheet_is_untold;  // A packer of squares has ended with its last sheet.
      return ask(steps);
    }
    if (endless_) throw Misbehaviour(first.kind, first.what, {trace_.sheet, {}}, first.last_words);
    const std::size_t known = trace_.steps.size();
    trace_.steps.insert(trace_.steps.end(), steps.begin(), steps.end());
    // A second try would be just the same, and shrinking makes hundreds of them.
    if (supervisor_->shrinking() && on_first_sheet && steps.size() <= 1 && !first.may_be_done)
      throw blame(first, known + 1);

    Retries retries;
    std::size_t answered = 0;
    retries.of_the_case = send_again(first, known, steps.empty(), answered);
    if (!retries.of_the_case && !on_first_sheet) retries.of_the_conversation = repeat(first, transcript);
    act_on(first, retries, transcript, protocol_.capabilities.batch ? trace_.steps.size() : answered + 1);
    trace_.steps.resize(answered = std::max(known, answered));
    std::copy(trace_.steps.begin() + static_cast<std::ptrdiff_t>(known), trace_.steps.end(), steps.begin());
    if (retries.of_the_case) leave_unasked(steps.subspan(answered - known));
  }

  // Sends the whole trace to a new process, one step at a time. The first `known` steps have had answers.
  std::optional<Breakdown> send_again(const Breakdown& first, std::size_t known, bool ends_sheet,
                                      std::size_t& answered) {
    launch();
    conversation_->confirming = true;
    state_ = State::sheet_is_untold;
    const std::size_t stride = protocol_.capabilities.batch ? trace_.steps.size() : 1;
    try {
      for (; answered < trace_.steps.size(); answered += stride) {
        const Step before = trace_.steps[answered];
        converse(std::span(trace_.steps).subspan(answered, stride));
        if (answered < known) require_same(before, trace_.steps[answered], answered);
      }
      if (ends_sheet) converse({});
      conversation_->confirming = false;
      return std::nullopt;
    } catch (const Breakdown& again) {
      conversation_.reset();
      return again;
    } catch (const Abandoned&) {
      // Only a silence at the same place again bears the first one out.
      if (first.kind != Misbehaviour::hang || answered < known || first.may_be_done ||
          supervisor_->shrinking())
        give_up_on(first);
      return first;
    }
  }

  std::optional<Breakdown> repeat(const Breakdown& first, const std::string& transcript) {
    Source source("the conversation", bytes_in_memory(transcript));
    try {
      const auto again =
          repeat_conversation(*adapter_, protocol_, *supervisor_, protocol_.read_requests(source));
      return again ? std::optional(again->breakdown) : std::nullopt;
    } catch (const Abandoned&) {
      conversation_.reset();
      give_up_on(first);
    }
  }

  [[noreturn]] void give_up_on(const Breakdown& first) {
    if (!first.may_be_done && !supervisor_->shrinking()) {
      supervisor_->note([&](Supervisor::Notes& notes) {
        notes.silence = "there was no time to see whether this repeats: " + first.what;
      });
    }
    throw Abandoned{};
  }

  // A fault on the case shows within so many `steps`.
  void act_on(const Breakdown& first, const Retries& retries, const std::string& transcript,
              std::size_t steps = 0) {
    const auto over_its_life = [&](const Breakdown& seen, std::string_view remark) {
      Misbehaviour whole(seen.kind, concat(seen.what, remark), trace_.sent(), seen.last_words);
      whole.conversation = transcript;
      return whole;
    };
    AfterFull unknown = AfterFull::unknown;
    switch (diagnose(first, retries, adapter_->after_full, adapter_->mishaps)) {
      case Diagnosis::done_with_the_sheet:
        state_ = State::done_with_the_sheet;
        adapter_->after_full.compare_exchange_strong(unknown, AfterFull::waits_for_a_new_sheet);
        return;
      case Diagnosis::done_for_good: adapter_->after_full = AfterFull::needs_a_new_process; return;
      case Diagnosis::faulty_on_the_case: throw blame(*retries.of_the_case, steps);
      case Diagnosis::faulty_with_age:
        throw over_its_life(
            *retries.of_the_conversation,
            "; that takes the earlier sheets too, so something in its process outlives `new`");
      case Diagnosis::unreliable:
        throw over_its_life(first,
                            ", and it has failed so several times, though never twice on the same lines");
      case Diagnosis::unconfirmed:
        supervisor_->note([&](Supervisor::Notes& notes) {
          if (!notes.unconfirmed) notes.unconfirmed = over_its_life(first, "");
        });
        break;
      case Diagnosis::stalled: break;
    }
    ++adapter_->mishaps;
    if (supervisor_->shrinking() || Supervisor::interrupted()) return;
    supervisor_->on_stderr(first.last_words);
    supervisor_->on_note(concat("the packer is not blamed for this ", Misbehaviour::names.at(first.kind),
                                ": ", first.what, ", but that did not repeat when all was sent again"));
  }

  void require_same(const Step& first, const Step& again, std::size_t index) const {
    if (first.same_answer(again)) return;
    if (first.notices != again.notices)
      throw blame(
          {Misbehaviour::unrepeatable, "it gave other notices for " + protocol_.quoted_request(first.event) +
                                           " when the same sequence was sent again"},
          index + 1);
    const auto [one, other] = std::mismatch(first.moved.begin(), first.moved.end(), again.moved.begin());
    const bool moved = one != first.moved.end();
    throw blame(
        {Misbehaviour::unrepeatable, "it answered " + protocol_.quoted_request(first.event) + " with " +
                                         quoted_line(answer_line(moved ? *one : first)) + ", but with " +
                                         quoted_line(answer_line(moved ? *other : again)) +
                                         " when the same sequence was sent again"},
        protocol_.capabilities.batch ? trace_.steps.size() : index + 1);
  }

  // The last of so many steps showed it. One past the trace is the piece that was offered to end the sheet.
  [[nodiscard]] Misbehaviour blame(const Breakdown& seen, std::size_t steps) const {
    std::string what = seen.what + (steps > trace_.steps.size() ? " on the next sheet" : "");
    // What goes wrong at a request without an answer shows only at the next one.
    if (steps > 1 && Step(trace_.steps[steps - 2]).answers().empty())
      what += concat("; the cause may be ", protocol_.quoted_request(trace_.steps[steps - 2].event),
                     " before that, which must get no answer");
    return {seen.kind, what, trace_.sent(steps), seen.last_words};
  }

  std::shared_ptr<Adapter> adapter_;
  std::shared_ptr<Supervisor> supervisor_;
  Protocol protocol_;
  std::optional<Conversation> conversation_;
  SheetSteps trace_;  // Since the last reset.
  State state_ = State::sheet_is_untold;
  std::uint64_t sequences_ = 0;
  bool endless_ = false;
};

}  // namespace

void replay_conversation(Adapter& adapter, const Contract& contract, Supervisor& supervisor, Source& source) {
  const Protocol protocol{contract.only_squares(), contract.capabilities};
  const std::vector<TestCase> cases = protocol.read_requests(source);
  const std::optional<Repeated> again = repeat_conversation(adapter, protocol, supervisor, cases);
  if (!again) return;
  const Breakdown& seen = again->breakdown;
  if (seen.cannot_run) throw std::invalid_argument("cannot run " + quoted_line(adapter.command));
  throw Misbehaviour(seen.kind, concat(seen.what, ", on sheet ", again->in_case + 1, " of ", cases.size()),
                     cases[again->in_case], seen.last_words);
}

std::unique_ptr<Packer> make_line_packer(std::shared_ptr<Adapter> adapter, const Contract& contract,
                                         std::shared_ptr<Supervisor> supervisor) {
  return std::make_unique<LinePacker>(std::move(adapter), contract, std::move(supervisor));
}

}  // namespace squarecheck
