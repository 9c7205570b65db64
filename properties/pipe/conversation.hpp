// One run of an outside packer's command: requests go out, and answers come back.
#pragma once

#include <span>

#include "properties/pipe/adapter.hpp"
#include "properties/pipe/process.hpp"
#include "properties/pipe/protocol.hpp"
#include "properties/subject/supervisor.hpp"

namespace squarecheck {

/// Why there was no usable answer. It says nothing yet about whose fault that is.
struct Breakdown {
  std::string kind;
  std::string what;
  std::string last_words;   ///< Its standard error since the last request that went well.
  bool cannot_run = false;  ///< The shell's own word that there is no such command.
};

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

  [[nodiscard]] std::uint64_t sheets() const { return sheets_; }
  /// Set it to wait for answers even when the run is overdue, because a verdict depends on them.
  bool confirming = false;

 private:
  using Duration = Supervisor::Clock::duration;

  std::size_t request(std::span<Step> steps);
  void read_answers(std::span<Step> steps);
  void end_exchange(bool asked_anything);
  void read_answer(const Event& event, Answer& answer);
  std::string_view next_line(const Event& event);
  void wait_for_more(const Event& event, Duration& waited);
  [[nodiscard]] std::chrono::milliseconds patience() const;
  void expect_silence();
  void pass_on_errors();
  [[noreturn]] void fail(std::string kind, std::string what, bool cannot_run = false);
  [[noreturn]] void fail_for_exit(const Event& event);
  [[nodiscard]] std::string asked(const Event& event) const;

  Adapter& adapter_;
  const Protocol& protocol_;
  Supervisor& supervisor_;
  Process process_;
  std::string outbox_;
  std::string inbox_;
  std::size_t taken_ = 0;  // Of the inbox.
  std::size_t batch_ = 0;  // The pieces that a batch packer is working on.
  std::uint64_t sheets_ = 0;
  std::uint64_t full_on_sheet_ = 0;  // If its last answer was `full`, the count of sheets then.
  Duration longest_wait_{};
  bool answered_ = false;
  bool waiting_ = false;
};

}  // namespace squarecheck
