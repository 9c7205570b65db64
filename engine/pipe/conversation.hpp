// One run of an outside packer's command: requests go out, and answers come back.
#pragma once

#include <span>

#include "engine/driver/supervisor.hpp"
#include "engine/pipe/breakdown.hpp"
#include "engine/pipe/process.hpp"
#include "engine/pipe/protocol.hpp"

namespace squarecheck {

/// Its functions throw Breakdown or Abandoned, after which it is of no more use.
class Conversation {
 public:
  Conversation(Adapter& adapter, const Protocol& protocol, Supervisor& supervisor);
  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;
  ~Conversation();

  void start(Size sheet);
  /// Sends them all before it waits. A request that has no answer goes out with the next one that has.
  void ask(std::span<Step> steps);
  /// The same for whole sequences, each on a sheet of its own. `start` must follow.
  void ask(std::span<SheetSteps> sheets);
  /// Sends the requests that still wait. Only an answer shows that the packer lived through them, so it is
  /// then offered one piece on a new sheet. `start` must follow.
  void end_sheet();
  /// A whole sequence, waiting for each answer. `start` must follow.
  void ask_singly(const TestCase& given);

  /// All the lines that it has been sent, unless one sequence alone was too long to keep.
  [[nodiscard]] const std::string& transcript() const { return transcript_; }
  /// Whether it is time for a new process, so that a transcript stays whole and can be repeated soon.
  [[nodiscard]] bool is_old() const;
  [[nodiscard]] std::optional<Usage> usage() const { return process_.usage(); }
  void forget() { transcript_.clear(); }
  [[nodiscard]] bool said_full() const { return full_on_sheet_ != 0; }
  [[nodiscard]] std::uint64_t sheets() const { return sheets_; }
  /// Set it to wait for answers even when the run is stopping, because a verdict depends on them.
  bool confirming = false;

 private:
  using Duration = Supervisor::Clock::duration;

  void request(std::span<Step> steps);
  void begin_exchange();
  void read_answers(std::span<Step> steps);
  void end_exchange();
  void read_answer(Step& step, Answer& answer);
  std::string_view next_line(const Event& event);
  void wait_for_more(const Event& event, Duration& waited);
  [[nodiscard]] std::chrono::milliseconds patience() const;
  void expect_silence();
  void pass_on_errors();
  [[noreturn]] void fail(Misbehaviour::Kind kind, std::string what, int status = 0);
  [[noreturn]] void fail_for_exit(const Event& event);
  [[nodiscard]] std::string asked(const Event& event) const;

  Adapter& adapter_;
  const Protocol& protocol_;
  Supervisor& supervisor_;
  Process process_;
  std::string outbox_;
  std::string inbox_;
  std::string transcript_;
  Size sheet_;
  bool unanswered_ = false;  // The last request is one without an answer.
  std::size_t taken_ = 0;    // Of the inbox.
  std::size_t batch_ = 0;    // The pieces that it is packing all at once.
  std::uint64_t sheets_ = 0;
  std::uint64_t full_on_sheet_ = 0;  // If its last answer was `full`, the count of sheets then.
  Duration longest_wait_{};
  bool answered_ = false;
  bool waiting_ = false;
};

}  // namespace squarecheck
