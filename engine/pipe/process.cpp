#include "engine/pipe/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <mutex>
#include <system_error>
#include <thread>

extern "C" char** environ;  // NOLINT(readability-redundant-declaration): POSIX has it in no header.

namespace squarecheck {
namespace {

constexpr int lifeline_fd = 9;

// The watchdog is a grandchild, so that the command does not find a child that it never started.
constexpr const char* launcher =
    R"(( (read -r _ <&9; kill -s KILL 0) </dev/null >/dev/null 2>&1 & ); exec /bin/sh -c "$1" 9<&-)";

pid_t spawn_shell(std::string command, int input, int output, int errors, int lifeline) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO);
  posix_spawn_file_actions_adddup2(&actions, lifeline, lifeline_fd);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
#ifdef POSIX_SPAWN_SETSID
  constexpr int own_group = POSIX_SPAWN_SETSID;
#else
  constexpr int own_group = POSIX_SPAWN_SETPGROUP;
#endif
  posix_spawnattr_setflags(&attributes, own_group | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

  std::string shell = "/bin/sh";
  std::string flag = "-c";
  std::string script = launcher;
  const std::array<char*, 6> arguments{shell.data(), flag.data(),    script.data(),
                                       shell.data(), command.data(), nullptr};
  pid_t pid = -1;
  const int error = posix_spawn(&pid, shell.c_str(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start /bin/sh");
  return pid;
}

}  // namespace

Process::Process(const std::string& command) {
  // Where a pipe cannot be made close-on-exec at once, no other thread may spawn meanwhile.
  static std::mutex spawning;
  const std::scoped_lock lock(spawning);
  adopt_orphans();
  FileHandle watched;
  FileHandle printed;
  FileHandle complained;
  open_pipe(watched, lifeline_);
  open_pipe(input_other_end_, input_);
  open_pipe(output_, printed);
  open_pipe(errors_, complained);
  fcntl(input_.get(), F_SETFL, O_NONBLOCK);
  fcntl(errors_.get(), F_SETFL, O_NONBLOCK);
  child_ = spawn_shell(command, input_other_end_.get(), printed.get(), complained.get(), watched.get());
}

void Process::hang_up() {
  if (input_.get() < 0) return;
  input_.reset();
  output_.reset();
  status();
  read_errors();
}

Process::~Process() {
  hang_up();
  kill(-child_, SIGKILL);
  while (waitpid(-child_, nullptr, 0) >= 0 || errno == EINTR) {
  }
}

void Process::kill_now() const { kill(-child_, SIGKILL); }

Process::Read Process::exchange(std::string& outbox, std::string& inbox, std::chrono::milliseconds patience) {
  if (!outbox.empty()) {
    const ssize_t sent = write(input_.get(), outbox.data(), outbox.size());
    if (sent > 0) outbox.erase(0, static_cast<std::size_t>(sent));
  }
  std::array<pollfd, 3> waiting{{{output_.get(), POLLIN, 0},
                                 {errors_.get(), POLLIN, 0},
                                 {outbox.empty() ? -1 : input_.get(), POLLOUT, 0}}};
  if (poll(waiting.data(), waiting.size(), static_cast<int>(patience.count())) <= 0) return Read::silence;
  if (waiting[1].revents != 0) read_errors();
  if (waiting[0].revents == 0) return Read::silence;

  std::array<char, 1U << 15U> chunk;
  const ssize_t count = read(output_.get(), chunk.data(), chunk.size());
  if (count <= 0) return count == 0 ? Read::end : Read::silence;
  inbox.append(chunk.data(), static_cast<std::size_t>(count));
  return Read::data;
}

void Process::read_errors() {
  std::array<char, 1U << 16U> chunk;  // All that a pipe holds.
  const ssize_t count = read(errors_.get(), chunk.data(), chunk.size());
  if (count == 0) errors_.reset();
  if (count > 0) error_text.append(chunk.data(), static_cast<std::size_t>(count));
}

int Process::status() {
  using namespace std::chrono_literals;
  for (auto pause = 100us; status_ < 0 && pause < 60ms; pause *= 2) {
    int found = 0;
    if (waitpid(child_, &found, WNOHANG) == child_) {
      status_ = found;
    } else {
      std::this_thread::sleep_for(pause);
    }
  }
  return status_;
}

}  // namespace squarecheck
