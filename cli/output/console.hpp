// Notes, progress, the clock and Ctrl-C.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "cli/output/formats.hpp"
#include "engine/driver/supervisor.hpp"

namespace squarecheck::cli {

void note(std::string_view text);

/// Words for people. They are the result in the text format, and notes beside JSON or CSV.
void tell(Format format, std::string_view text);

/// Watches over a long piece of work. From then on, the first Ctrl-C or SIGTERM only asks the program to say
/// what it has.
class Watch {
 public:
  using Duration = std::chrono::milliseconds;

  explicit Watch(std::optional<Duration> limit = std::nullopt);
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  [[nodiscard]] Duration elapsed() const;
  [[nodiscard]] std::optional<Duration> limit() const { return limit_; }
  [[nodiscard]] static bool interrupted() { return Supervisor::interrupted(); }
  [[nodiscard]] bool go_on() const { return !interrupted() && (!limit_ || elapsed() < *limit_); }

  /// On a terminal, shows this on one line that the next call overwrites. In a log, it adds a line now and
  /// then.
  void show(const std::function<std::string()>& progress);
  void clear_line();

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::optional<Duration> limit_;
  std::optional<Duration> shown_at_;
  Duration logged_at_{};
};

}  // namespace squarecheck::cli
