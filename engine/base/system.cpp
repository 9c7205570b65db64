#include "engine/base/system.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <sstream>
#include <system_error>
#include <thread>

#if defined(__linux__) && !defined(SQUARECHECK_POSIX_ONLY)
#define SQUARECHECK_LINUX
#include <sched.h>
#include <sys/prctl.h>
#endif

namespace squarecheck {

void FileHandle::reset(int fd) {
  if (fd_ >= 0) close(fd_);
  fd_ = fd;
}

void open_pipe(FileHandle& read_end, FileHandle& write_end) {
  std::array<int, 2> ends{};
#ifdef SQUARECHECK_LINUX
  const bool opened = pipe2(ends.data(), O_CLOEXEC) == 0;
#else
  const bool opened = pipe(ends.data()) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
                      fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
#endif
  if (!opened) throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
  read_end.reset(ends[0]);
  write_end.reset(ends[1]);
}

void fill_standard_streams() {
  // Each is opened the wrong way round, so that using it still fails. Only notes may be lost.
  for (const auto& [stream, mode] :
       {std::pair{STDIN_FILENO, O_WRONLY}, {STDOUT_FILENO, O_RDONLY}, {STDERR_FILENO, O_WRONLY}}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", mode);
  }
}

void adopt_orphans() {
#ifdef SQUARECHECK_LINUX
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

unsigned available_cores() {
#ifdef SQUARECHECK_LINUX
  cpu_set_t cores{};
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return static_cast<unsigned>(CPU_COUNT(&cores));
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

std::filesystem::path own_program(std::string_view called_as) {
  std::error_code unknown;
#ifdef SQUARECHECK_LINUX
  if (auto path = std::filesystem::read_symlink("/proc/self/exe", unknown); !unknown) return path;
#endif
  const char* search_path = std::getenv("PATH");
  if (called_as.find('/') == std::string_view::npos && search_path != nullptr) {
    std::istringstream folders(search_path);
    for (std::string folder; std::getline(folders, folder, ':');) {
      const std::filesystem::path path = std::filesystem::path(folder) / called_as;
      if (std::filesystem::is_regular_file(path, unknown) && access(path.c_str(), X_OK) == 0)
        return std::filesystem::canonical(path, unknown);
    }
  }
  return std::filesystem::canonical(called_as, unknown);
}

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:@";
  if (!text.empty() && text.find_first_not_of(plain) == std::string_view::npos) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + '\'';
}

}  // namespace squarecheck
