// Writing files so that none is ever half there. All of these throw std::runtime_error, naming the path.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "engine/base/system.hpp"

namespace squarecheck::cli {

namespace fs = std::filesystem;

/// After a crash or a full disk the path has either its old contents or all of the new ones.
/// Makes the folder if it is missing. A link is followed, a file keeps its mode, and a device is written to.
void write_file(const fs::path& path, std::string_view contents);

/// Whether it is a device or a pipe, which keeps all that is written to it.
bool is_stream(const fs::path& path);

/// Fails now, rather than after a long run, if the file or the folder cannot be written.
void require_writable(const fs::path& file);
void make_folder(const fs::path& folder);

/// Eight hexadecimal digits that depend on the text alone.
std::string fingerprint(std::string_view text);

/// Keeps a second run from writing the same files. The lock ends with the process, however that ends.
class Lock {
 public:
  explicit Lock(const fs::path& path);

 private:
  FileHandle file_;
};

}  // namespace squarecheck::cli
