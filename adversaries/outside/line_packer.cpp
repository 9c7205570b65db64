#include "adversaries/outside/line_packer.hpp"

#include <algorithm>
#include <optional>

#include "adversaries/outside/conversation.hpp"

namespace squarecheck {
namespace {

// Sending a sequence twice shows whether the answers repeat. It is done for the first few, then now and then.
constexpr std::uint64_t rerun_interval = 32;
constexpr std::size_t longest_rerun = 512;
constexpr std::size_t rerun_singly =
    8;  // This many pieces of it wait for their answers, as an online packer must.
// After this many failures that did not repeat, nothing is sent ahead. After twice as many, they are its own.
constexpr int tolerated_mishaps = 2;

class LinePacker final : public Packer {
 public:
  LinePacker(Adapter adapter, const Subject& subject)
      : adapter_(std::move(adapter)), protocol_{subject.wide(), subject.terms} {}

  void reset(Size sheet) override {
    sheet_ = sheet;
    trace_.clear();
    started_ = false;
  }

  void answer(Step& step) override { answer_all({&step, 1}); }
  [[nodiscard]] bool takes_ahead() const override { return true; }

  void answer_all(std::span<Step> steps) override {
    if (protocol_.terms.batch) return;
    if (mishaps_ < tolerated_mishaps && !ends_at_refusal_) return ask(steps);
    for (Step& step : steps) {
      if (ends_at_refusal_ && !trace_.empty() && trace_.back().refused()) {
        step.at = Placement::refused(Refusal::full);
        step.unasked = true;
      } else {
        ask({&step, 1});
      }
    }
  }

  void settle(std::span<Step> steps) override {
    if (steps.empty()) return;
    if (protocol_.terms.batch) ask(steps);
    if (++sequences_ > rerun_interval && sequences_ % rerun_interval != 0) return;
    if (!protocol_.terms.batch) steps = steps.first(std::min(steps.size(), longest_rerun));
    std::vector<Step> again(steps.begin(), steps.end());
    reset(sheet_);
    const std::size_t singly = protocol_.terms.batch ? 0 : std::min(rerun_singly, again.size());
    for (Step& step : std::span(again).first(singly)) answer(step);
    protocol_.terms.batch ? ask(again) : answer_all(std::span(again).subspan(singly));
    for (std::size_t i = 0; i < again.size(); ++i) require_same(steps[i], again[i], i);
  }

 private:
  void ask(std::span<Step> steps) {
    const std::size_t known = trace_.size();
    try {
      converse(steps);
      trace_.insert(trace_.end(), steps.begin(), steps.end());
      note_refusal(known);
    } catch (const Breakdown& first) {
      conversation_.reset();
      const Case refusing = std::exchange(refusing_, {});
      if (first.cannot_run) throw std::invalid_argument("cannot run " + quoted_line(adapter_.command));
      if (known == 0 && !exits_at_refusal_ && first.kind == "crash" && exits_after(refusing)) {
        ends_at_refusal_ = exits_at_refusal_ = true;
        return answer_all(steps);
      }
      trace_.insert(trace_.end(), steps.begin(), steps.end());
      if (!try_again(known)) return answer_all(steps);
      std::copy(trace_.begin() + static_cast<std::ptrdiff_t>(known), trace_.end(), steps.begin());
      note_mishap(first);
    }
  }

  void launch(const std::atomic<bool>* overdue) {
    conversation_.emplace(adapter_.command, protocol_, adapter_.timeout, overdue);
    started_ = false;
    refusing_ = {};
  }

  void converse(std::span<Step> steps) {
    if (!conversation_ || (exits_at_refusal_ && !refusing_.events.empty() && !started_))
      launch(adapter_.overdue.get());
    if (!std::exchange(started_, true)) conversation_->start(sheet_);
    try {
      conversation_->ask(steps);

    } catch (const Abandoned&) {
      conversation_.reset();
      throw;
    }
  }

  // Sends the whole trace to a new process, of which the first `known` steps have had answers. False if the
  // packer turns out to end at a refusal, as one in narrow lines may: then the trace is those steps again.
  bool try_again(std::size_t known) {
    launch(nullptr);
    std::size_t sent = 0;
    try {
      if (protocol_.terms.batch) {
        sent = trace_.size() - 1;
        converse(trace_);
        return true;
      }
      for (; sent < trace_.size(); ++sent) {
        const Step first = trace_[sent];
        converse({&trace_[sent], 1});
        if (sent < known) require_same(first, trace_[sent], sent);
      }
      return true;
    } catch (const Breakdown& again) {
      conversation_.reset();
      const auto before = std::span(trace_).first(sent);
      if (protocol_.wide ||
          std::none_of(before.begin(), before.end(), [](const Step& step) { return step.refused(); }))
        throw blame(again.kind, again.what, sent);
    }
    ends_at_refusal_ = true;
    trace_.resize(known);
    std::vector<Step> answered = trace_;
    reset(sheet_);
    answer_all(answered);
    return false;
  }

  void note_refusal(std::size_t from) {
    if (protocol_.wide || !refusing_.events.empty()) return;
    for (std::size_t i = from; i < trace_.size(); ++i) {
      if (!trace_[i].refused()) continue;
      refusing_ = sent_up_to(i);
      return;
    }
  }

  // Whether a new process, too, is gone for the next sheet after this case.
  bool exits_after(const Case& refusing) {
    if (refusing.events.empty()) return false;
    Conversation probe(adapter_.command, protocol_, adapter_.timeout, nullptr);
    std::size_t answered = 0;
    const auto send = [&](const Event& event) {
      Step step{event, {}};
      probe.ask({&step, 1});
      ++answered;
    };
    try {
      probe.start(refusing.sheet);
      std::for_each(refusing.events.begin(), refusing.events.end(), send);
      probe.start(refusing.sheet);
      send(refusing.events.front());
    } catch (const Breakdown&) {
      return answered == refusing.events.size();
    }
    return false;
  }

  void note_mishap(const Breakdown& first) {
    const std::string words = first.what + ", but that did not repeat when the case was sent again";
    if (++mishaps_ > 2 * tolerated_mishaps) {
      mishaps_ = 0;
      throw blame(first.kind, words + "; it has failed so several times", trace_.size() - 1);
    }
    if (adapter_.on_mishap) adapter_.on_mishap(first.kind + ": " + words);
  }

  void require_same(const Step& first, const Step& again, std::size_t index) const {
    if (first.same_answer(again)) return;
    throw blame("unrepeatable",
                "it answered " + protocol_.quoted_request(first.event) + " with " +
                    Protocol::quoted_answer(first) + ", but with " + Protocol::quoted_answer(again) +
                    " when the same sequence was sent again",
                protocol_.terms.batch ? trace_.size() - 1 : index);
  }

  [[nodiscard]] Case sent_up_to(std::size_t last) const {
    Case sent{sheet_, {}};
    for (std::size_t i = 0; i <= last && i < trace_.size(); ++i) sent.events.push_back(trace_[i].event);
    return sent;
  }

  [[nodiscard]] Misbehaviour blame(const std::string& kind, const std::string& what, std::size_t last) const {
    return {kind, what, sent_up_to(last)};
  }

  Adapter adapter_;
  Protocol protocol_;
  std::optional<Conversation> conversation_;
  Size sheet_;
  std::vector<Step> trace_;  // Since the last reset.
  bool started_ = false;     // The process has been told of that reset.
  std::uint64_t sequences_ = 0;
  int mishaps_ = 0;
  Case refusing_;  // In narrow lines: a case that ends in a refusal, and that this process has been sent.
  bool ends_at_refusal_ = false;
  bool exits_at_refusal_ = false;
};

}  // namespace

const Descriptor& outside_descriptor() {
  static const Descriptor described{.name = "exec", .outside = true};
  return described;
}

std::unique_ptr<Packer> make_line_packer(const Adapter& adapter, const Subject& subject) {
  return std::make_unique<LinePacker>(adapter, subject);
}

}  // namespace squarecheck
