#include "cli/output/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <boost/crc.hpp>
#include <optional>
#include <random>

#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

[[noreturn]] void cannot_write(const fs::path& path, int error) {
  throw std::runtime_error(
      fmt::format("cannot write {}: {}", printable(path.string()), std::generic_category().message(error)));
}

// The error number, or zero.
int write_all(const FileHandle& file, std::string_view contents) {
  if (file.get() < 0) return errno;
  while (!contents.empty()) {
    const ssize_t count = write(file.get(), contents.data(), contents.size());
    if (count < 0 && errno != EINTR) return errno;
    contents.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  }
  return 0;
}

// What a path leads to, through links to files that do not exist yet too.
struct Destination {
  fs::path file;
  std::optional<int> descriptor;  // If it is one of our own, such as /dev/stderr.

  explicit Destination(const fs::path& path) : file(fs::absolute(path)) {
    constexpr int most_links = 40;
    std::error_code unknown;
    for (int links = 0;; ++links) {
      const std::string name = file.filename().string();
      const bool numbered =
          !name.empty() && name.size() < 6 && std::all_of(name.begin(), name.end(), is_digit);
      if (numbered && fs::equivalent(file.parent_path(), "/dev/fd", unknown)) descriptor = std::stoi(name);
      if (descriptor || !fs::is_symlink(file, unknown)) return;
      if (links == most_links) cannot_write(path, ELOOP);
      file = file.parent_path() / fs::read_symlink(file);
    }
  }

  // A device or a pipe cannot be replaced.
  [[nodiscard]] bool is_stream() const {
    std::error_code unknown;
    return descriptor || fs::is_other(file, unknown);
  }
};

int write_to_stream(const Destination& to, std::string_view contents) {
  std::fflush(stdout);
  FileHandle stream;
  stream.reset(to.descriptor ? dup(*to.descriptor) : open(to.file.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  return write_all(stream, contents);
}

int write_draft(const fs::path& draft, const fs::path& replaced, std::string_view contents) {
  struct stat old {};
  const bool exists = stat(replaced.c_str(), &old) == 0;
  FileHandle file;
  file.reset(open(draft.c_str(), O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL, exists ? 0600 : 0666));
  if (const int error = write_all(file, contents)) return error;
  // Only root can keep another's ownership, and some file systems have no modes: the contents matter more.
  if (exists && fchown(file.get(), old.st_uid, old.st_gid) != 0) errno = 0;
  if (exists) fchmod(file.get(), old.st_mode & 07777U);
  return fsync(file.get()) == 0 ? 0 : errno;
}

// A rename is on the disk only once its folder is. Not every file system can sync one.
int sync_folder(const fs::path& folder) {
  FileHandle handle;
  handle.reset(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  return handle.get() < 0 || fsync(handle.get()) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

}  // namespace

bool is_stream(const fs::path& path) { return Destination(path).is_stream(); }

void make_folder(const fs::path& folder) {
  if (folder.empty()) return;
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) cannot_write(folder, error.value());
  if (access(folder.c_str(), W_OK) != 0) cannot_write(folder, errno);
}

void require_writable(const fs::path& file) {
  if (!file.has_filename()) cannot_write(file, EISDIR);
  const Destination to(file);
  if (to.is_stream()) return;
  std::error_code unknown;
  if (fs::is_directory(to.file, unknown)) cannot_write(file, EISDIR);
  if (access(to.file.c_str(), W_OK) != 0 && errno == EACCES) cannot_write(file, EACCES);
  make_folder(to.file == fs::absolute(file) && file.has_parent_path() ? file.parent_path()
                                                                      : to.file.parent_path());
}

void write_file(const fs::path& path, std::string_view contents) {
  require_writable(path);
  const Destination to(path);
  if (to.is_stream()) {
    if (const int error = write_to_stream(to, contents)) cannot_write(path, error);
    return;
  }
  // Shards on other machines may be writing the same finding into the same folder.
  const fs::path draft = to.file.parent_path() / fmt::format(".draft-{:08x}", std::random_device()());
  int error = write_draft(draft, to.file, contents);
  if (error == 0)
    error = rename(draft.c_str(), to.file.c_str()) == 0 ? sync_folder(to.file.parent_path()) : errno;
  if (error == 0) return;
  unlink(draft.c_str());
  cannot_write(path, error);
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
  if (flock(file_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw std::runtime_error("another run is using " + printable(path.parent_path().string()));
}

}  // namespace squarecheck::cli
