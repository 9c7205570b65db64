#include "adversaries/outside/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <thread>

namespace squarecheck {
namespace {

void open_pipe(Descriptor& read_end, Descriptor& write_end) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
  read_end.reset(ends[0]);
  write_end.reset(ends[1]);
}

// Group 0 starts a new group. An output of -1 leaves ours.
pid_t spawn_shell(std::string script, pid_t group, int input, int output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  if (output >= 0) posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  posix_spawnattr_setpgroup(&attributes, group);

  std::string shell = "/bin/sh";
  std::string flag = "-c";
  const std::array<char*, 4> arguments{shell.data(), flag.data(), script.data(), nullptr};
  pid_t pid = -1;
  const int error = posix_spawn(&pid, shell.c_str(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start /bin/sh");
  return pid;
}

// A negative number stands for every child in that group.
void reap(pid_t pid) {
  while (waitpid(pid, nullptr, 0) >= 0 || errno == EINTR) {
  }
}

}  // namespace

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:@";
  if (!text.empty() && text.find_first_not_of(plain) == std::string_view::npos) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + '\'';
}

void Descriptor::reset(int fd) {
  if (fd_ >= 0) close(fd_);
  fd_ = fd;
}

Process::Process(const std::string& command) {
  prctl(PR_SET_CHILD_SUBREAPER, 1);  // Its orphans come to us: a container's init may never reap them.
  Descriptor watched;
  Descriptor printed;
  open_pipe(watched, lifeline_);
  open_pipe(input_other_end_, input_);
  open_pipe(output_, printed);
  fcntl(input_.get(), F_SETFL, O_NONBLOCK);
  watchdog_ = spawn_shell("read -r _; kill -s KILL 0", 0, watched.get(), -1);
  child_ = spawn_shell(command, watchdog_, input_other_end_.get(), printed.get());
}

Process::~Process() {
  input_.reset();  // A well-behaved command ends by itself now.
  output_.reset();
  const bool ended = status() >= 0;
  kill(-watchdog_, SIGKILL);
  if (!ended) {
    kill(child_, SIGKILL);  // In case it has left the group.
    reap(child_);
  }
  reap(-watchdog_);
}

bool Process::write(std::string_view text) {
  return ::write(input_.get(), text.data(), text.size()) == static_cast<ssize_t>(text.size());
}

Process::Read Process::read(std::string& buffer, std::chrono::milliseconds patience) {
  pollfd waiting{output_.get(), POLLIN, 0};
  if (poll(&waiting, 1, static_cast<int>(patience.count())) <= 0) return Read::silence;
  std::array<char, 512> chunk;
  const ssize_t count = ::read(output_.get(), chunk.data(), chunk.size());
  if (count <= 0) return count == 0 ? Read::end : Read::silence;
  buffer.append(chunk.data(), static_cast<std::size_t>(count));
  return Read::data;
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
