// One run of an outside packer's command: requests go out, and answers come back.
#pragma once

#include <atomic>
#include <span>

#include "adversaries/outside/process.hpp"
#include "adversaries/outside/protocol.hpp"

namespace squarecheck {

/// Why there was no usable answer. It says nothing yet about whose fault that is.
struct Breakdown {
  std::string kind;
  std::string what;
  bool cannot_run = false;  ///< The shell's own word that there is no such command.
};

/// Its functions throw Breakdown or Abandoned, after which it is of no more use.
class Conversation {
 public:
  Conversation(const std::string& command, const Protocol& protocol, std::chrono::milliseconds timeout,
               const std::atomic<bool>* overdue);

  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;
  ~Conversation();

  void start(Size sheet);
  /// Sends them all before it waits. A `free` has no answer, so it goes out with the next request that has
  /// one.
  void ask(std::span<Step> steps);

 private:
  std::string_view next_line(const Event& event);
  void expect_silence();
  [[noreturn]] void fail_for_exit(const Event& event);
  [[nodiscard]] std::string asked(const Event& event) const;

  const Protocol& protocol_;
  std::chrono::milliseconds timeout_;
  std::size_t batch_ = 0;  // The pieces that a batch packer is working on.
  const std::atomic<bool>* overdue_;
  Process process_;
  std::string outbox_;
  std::string inbox_;
  std::size_t taken_ = 0;  // Of the inbox.
  bool answered_ = false;
  bool waiting_ = false;
};

}  // namespace squarecheck
