// A shell command, run as a child that we talk to through its standard input and output.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <string>

#include "engine/base/system.hpp"
#include "engine/base/usage.hpp"

namespace squarecheck {

/// The command gets a session of its own, so that no terminal can stop it, and every signal as by default.
/// All of its group is killed when this object goes, and also if the whole program is killed: a small
/// watchdog in the group waits for a pipe from us to close.
class Process {
 public:
  /// Throws std::system_error if no process can be started.
  explicit Process(const std::string& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  enum class Read : std::uint8_t { data, silence, end };
  /// Sends as much of `outbox` as the command takes, and appends to `inbox` what it has printed, waiting at
  /// most `patience` for that. Doing both at once is what keeps two full pipes from blocking each other.
  Read exchange(std::string& outbox, std::string& inbox, std::chrono::milliseconds patience);

  /// Ends it in the middle of its work, before it can complain of a closed pipe.
  void kill_now() const;

  /// Waits a moment for the command to end. Its wait status, or -1 if it is still running.
  int status();

  /// Closes its input, on which a well-behaved command ends, and waits a moment for that.
  void hang_up();

  [[nodiscard]] std::optional<Usage> usage() const { return usage_of(child_); }

  /// What it has written to its standard error, for the caller to take.
  std::string error_text;

 private:
  void read_errors();
  FileHandle lifeline_;
  FileHandle input_;
  FileHandle input_other_end_;  // Kept open, so that writing to a dead command raises no SIGPIPE.
  FileHandle output_;
  FileHandle errors_;
  pid_t child_ = -1;
  int status_ = -1;
};

}  // namespace squarecheck
