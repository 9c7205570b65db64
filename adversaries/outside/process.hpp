// A shell command, run as a child that we talk to through its standard input and output.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <string>
#include <string_view>

namespace squarecheck {

/// Quotes the text, where needed, so that a shell takes it as one word.
std::string shell_word(std::string_view text);

/// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  [[nodiscard]] int get() const { return fd_; }
  void reset(int fd = -1);

 private:
  int fd_ = -1;
};

/// The command gets a process group of its own. That group is killed when this object goes, and also if the
/// whole program is killed: a small watchdog in the group waits for a pipe from us to close.
class Process {
 public:
  /// Throws std::system_error if no process can be started.
  explicit Process(const std::string& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// False if the command has stopped reading its input.
  bool write(std::string_view text);

  enum class Read : std::uint8_t { data, silence, end };
  /// Appends what the command has printed, waiting at most `patience` for it.
  Read read(std::string& buffer, std::chrono::milliseconds patience);

  /// Waits a moment for the command to end. Its wait status, or -1 if it is still running.
  int status();

 private:
  Descriptor lifeline_;
  Descriptor input_;
  Descriptor input_other_end_;  // Kept open, so that writing to a dead command raises no SIGPIPE.
  Descriptor output_;
  pid_t watchdog_ = -1;
  pid_t child_ = -1;
  int status_ = -1;
};

}  // namespace squarecheck
