// The faults that a project has accepted. docs/files.md has the format.
#pragma once

#include <set>

#include "cli/check/inspection.hpp"

namespace squarecheck::cli {

/// A fault is known by its file, page, kind and rectangles. So lines may move, and sprites may be renamed.
class Baseline {
 public:
  /// An empty one, which will be kept in `file`. Paths count from there. Throws InputError if that is some
  /// other kind of file.
  static Baseline to_write(const std::filesystem::path& file);
  /// Throws InputError.
  static Baseline read(const std::filesystem::path& file);

  /// Takes the known faults out of the file's inspection. One that is to be written first comes to know them
  /// all. Throws InputError if there are too many.
  void forgive(JudgedFile& file);
  /// Says that the file was looked at, and holds no atlas.
  void pass_over(const std::filesystem::path& file) { seen_.insert(place_of(file)); }

  /// The entries that met no fault, of the files that were looked at or are gone.
  [[nodiscard]] std::vector<std::string> stale() const;
  [[nodiscard]] std::string text() const;

 private:
  struct Entry {
    std::string names;  // For people only.
    bool met = false;
  };

  explicit Baseline(const std::filesystem::path& file, bool learns);
  [[nodiscard]] std::string place_of(const std::filesystem::path& file) const;

  std::filesystem::path folder_;
  bool learns_;
  std::multimap<std::string, Entry> entries_;
  std::set<std::string> seen_;
};

}  // namespace squarecheck::cli
