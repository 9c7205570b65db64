// All that the project asks of the operating system beyond POSIX. Each call has a plain POSIX fallback, which
// defining SQUARECHECK_POSIX_ONLY selects on Linux too.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace squarecheck {

/// Owns a file descriptor.
class FileHandle {
 public:
  FileHandle() = default;
  FileHandle(const FileHandle&) = delete;
  FileHandle& operator=(const FileHandle&) = delete;
  ~FileHandle() { reset(); }

  [[nodiscard]] int get() const { return fd_; }
  void reset(int fd = -1);

 private:
  int fd_ = -1;
};

/// Neither end survives an exec. Throws std::system_error.
void open_pipe(FileHandle& read_end, FileHandle& write_end);

/// Occupies standard input, output and error where they are closed. Otherwise the next files and pipes would
/// get their numbers, and be taken for them.
void fill_standard_streams();

/// Makes our children's orphans ours to reap, where the system can: a container's init may never do it.
void adopt_orphans();

/// The cores that this process may run on.
unsigned available_cores();

/// The running program's file. `called_as` is its argv[0].
std::filesystem::path own_program(std::string_view called_as);

/// Quotes the text, where needed, so that a shell takes it as one word.
std::string shell_word(std::string_view text);

}  // namespace squarecheck
