#include "cli/output/console.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

namespace squarecheck::cli {
namespace {

std::atomic<std::time_t> asked_at = 0;

// `timeout` and launchers send one signal twice, so only a later one means "stop now".
extern "C" void on_signal(int number) {
  const std::time_t now = std::time(nullptr);
  if (!Supervisor::interrupted()) asked_at = now;
  Supervisor::interrupt();
  if (now - asked_at < 2) return;
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

void note(std::string_view text) {
  std::fflush(stdout);
  std::fputs((std::string(text) + '\n').c_str(), stderr);
}

void tell(Format format, std::string_view text) {
  if (format != Format::text) std::fflush(stdout);
  std::fwrite(text.data(), 1, text.size(), format == Format::text ? stdout : stderr);
}

Watch::Watch(std::optional<Duration> limit) : limit_(limit) {
  for (const int number : {SIGINT, SIGTERM}) std::signal(number, on_signal);
}

Watch::~Watch() { clear_line(); }

Watch::Duration Watch::elapsed() const {
  return std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now() - start_);
}

void Watch::show(const std::function<std::string()>& progress) {
  static const bool terminal = isatty(STDERR_FILENO) != 0;
  constexpr Duration interval{100};
  const Duration log_interval{logged_at_ == Duration{} ? 5'000 : 15'000};
  if (!terminal && elapsed() - logged_at_ >= log_interval) {
    logged_at_ = elapsed();
    note(std::to_string(logged_at_.count() / 1000) + " s  " + progress());
  }
  if (!terminal || (shown_at_ && elapsed() - *shown_at_ < interval)) return;
  shown_at_ = elapsed();
  std::fprintf(stderr, "\r\x1b[K%4lld s  %s", static_cast<long long>(elapsed().count() / 1000),
               progress().c_str());
}

void Watch::clear_line() {
  if (shown_at_) std::fputs("\r\x1b[K", stderr);
  shown_at_.reset();
}

}  // namespace squarecheck::cli
