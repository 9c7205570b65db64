#include "cli/output/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <boost/crc.hpp>
#include <random>

#include "cli/input/source.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

[[noreturn]] void cannot_write(const fs::path& path, int error) {
  throw std::runtime_error(
      fmt::format("cannot write {}: {}", printable(path.string()), std::generic_category().message(error)));
}

// The error number, or zero.
int write_all(const fs::path& path, int flags, std::string_view contents) {
  Descriptor file;
  file.reset(open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666));
  if (file.get() < 0) return errno;
  while (!contents.empty()) {
    const ssize_t count = write(file.get(), contents.data(), contents.size());
    if (count < 0) return errno;
    contents.remove_prefix(static_cast<std::size_t>(count));
  }
  return (flags & O_CREAT) == 0 || fsync(file.get()) == 0 ? 0 : errno;
}

// A device or a pipe cannot be replaced.
bool is_stream(const fs::path& path) {
  std::error_code unknown;
  return fs::is_other(path, unknown) || path == "/dev/stdout";
}

}  // namespace

void make_folder(const fs::path& folder) {
  if (folder.empty()) return;
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) cannot_write(folder, error.value());
  if (access(folder.c_str(), W_OK) != 0) cannot_write(folder, errno);
}

void require_writable(const fs::path& file) {
  if (is_stream(file)) return;
  std::error_code unknown;
  if (fs::is_directory(file, unknown) || !file.has_filename()) cannot_write(file, EISDIR);
  make_folder(file.has_parent_path() ? file.parent_path() : ".");
}

void write_file(const fs::path& path, std::string_view contents) {
  if (is_stream(path)) {
    std::fflush(stdout);
    if (const int error = write_all(path, O_APPEND, contents)) cannot_write(path, error);
    return;
  }
  require_writable(path);
  const fs::path target = fs::weakly_canonical(fs::absolute(path));
  // Shards on other machines may be writing the same finding into the same folder.
  const fs::path draft = target.parent_path() / fmt::format(".draft-{:08x}", std::random_device()());
  int error = write_all(draft, O_CREAT | O_EXCL, contents);
  if (error == 0 && rename(draft.c_str(), target.c_str()) != 0) error = errno;
  if (error == 0) return;
  unlink(draft.c_str());
  cannot_write(path, error);
}

std::string read_file(const fs::path& path, std::size_t most) {
  const ReadBytes read = open_bytes(path.string());
  std::string contents;
  std::array<char, 1U << 16U> chunk;
  while (const std::size_t count = read(chunk.data(), chunk.size())) {
    if (contents.append(chunk.data(), count).size() > most) {
      throw std::runtime_error(fmt::format("{} is longer than {} bytes", printable(path.string()), most));
    }
  }
  return contents;
}

std::string fingerprint(std::string_view text) {
  boost::crc_32_type crc;
  crc.process_bytes(text.data(), text.size());
  return fmt::format("{:08x}", crc.checksum());
}

Lock::Lock(const fs::path& path) {
  require_writable(path);
  file_.reset(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
  if (file_.get() < 0) cannot_write(path, errno);
  // Some network file systems have no locks, and the run may as well go on there.
  if (flock(file_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw std::runtime_error("another run is using " + printable(path.parent_path().string()));
  }
}

}  // namespace squarecheck::cli
