// Every failure becomes the same kind of case file: saved as found, then shrunk and saved again.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "cli/output/files.hpp"
#include "properties/claims/catalog.hpp"

namespace squarecheck::cli {

struct Finding {
  const Claim* claim = nullptr;
  std::string misbehaviour;  ///< Its kind, if the packer gave no usable answer.
  bool documented = false;
  Sides sides;
  std::vector<std::string> explanation;
  std::string replay;  ///< The command; empty if the case could not be saved.
  fs::path path;
};

/// Case files are named after their contents, so that none ever replaces another.
class CaseFolder {
 public:
  /// `replay_flags` is what a replay needs and a case file may not hold: `--exec`.
  CaseFolder(fs::path folder, const Subject& subject, std::string replay_flags)
      : folder_(std::move(folder)), subject_(subject), replay_flags_(std::move(replay_flags)) {}

  /// Saves a case that is not shrunk yet.
  void keep_original(const Claim& claim, const Sides& sides, const std::string& remark = {});
  /// Saves `finding.sides`, and fills in the path and the command.
  void keep(Finding& finding);

  /// Keeps the original, shrinks it and keeps the result. If an outside packer misbehaves meanwhile, or the
  /// violation does not repeat, that is the finding.
  Finding shrink_and_keep(std::size_t part, const Sides& original);
  Finding shrink_and_keep(const Misbehaviour& seen);

  /// A failure to save must not hide the results, so it waits for this call, which throws it.
  void confirm_saved() const;

 private:
  fs::path save(const Claim& claim, const Sides& sides, const std::string& remark, std::string_view suffix);

  fs::path folder_;
  const Subject& subject_;
  std::string replay_flags_;
  std::string error_;
};

/// The case and its explanation, then the command that replays it.
std::vector<std::string> finding_lines(const Finding& finding, const Subject& subject);
/// The same under a heading, as text for a terminal.
std::string finding_text(const Finding& finding, const Subject& subject);

nlohmann::ordered_json misbehaviour_json(const Finding& finding, const Units& units);

/// The start of a command that the user can paste: the program as it was called.
void set_program_name(std::string_view name);
std::string replay_line(std::string_view what, std::string_view flags);

}  // namespace squarecheck::cli
