// Every failure becomes the same kind of case file: saved as found, then shrunk and saved again.
#pragma once

#include <string>
#include <vector>

#include "cli/output/finding.hpp"
#include "properties/subject/words.hpp"
#include "properties/trial/result.hpp"

namespace squarecheck::cli {

/// Case files are named after their contents, so that none ever replaces another.
class CaseFolder {
 public:
  /// `replay_flags` is what a replay needs and a case file may not hold: `--exec`.
  CaseFolder(fs::path folder, const Subject& subject, std::string replay_flags)
      : folder_(std::move(folder)), subject_(subject), replay_flags_(std::move(replay_flags)) {}

  /// Saves a case that is not shrunk yet.
  fs::path keep_original(const Claim& claim, const TestCase& sent, const std::string& remark = {});
  /// Saves a case that breaks no claim, and gives its path.
  fs::path keep_example(std::string_view name, const TestCase& sent, const std::string& remark) {
    return save(name, case_text(subject_, 0, sent, printable(remark)), "");
  }
  /// Saves `finding.sent`, and fills in the path and the command.
  void keep(Finding& finding);

  /// Keeps the original, shrinks it and keeps the result. Throws Misbehaviour if the violation does not
  /// repeat. The first misbehaviour that shrinking meets is left in `met`, if that is given and empty.
  Finding shrink_and_keep(std::size_t part, const TestCase& original,
                          std::optional<Misbehaviour>* met = nullptr);
  /// The same, leaving the shrunk misbehaviour in `seen`. Prints what the packer said as it failed.
  Finding shrink_and_keep(Misbehaviour& seen);

  /// Saves the conversation of a misbehaviour that did not repeat, and names the file in the run's reason.
  void keep_unconfirmed(RunResult& run);
  /// For a command without a run: enters that, and any failure to save, into its status.
  void keep_unconfirmed(Status& status);
  /// Does so for all that a run found, and enters into the run what comes of that.
  std::vector<Finding> shrink_and_keep(RunResult& run);

  /// A failure to save must not hide the results, so it waits here. Empty if there was none.
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  fs::path save(std::string_view name, const std::string& text, std::string_view suffix);
  fs::path save_conversation(const Misbehaviour& seen);

  fs::path folder_;
  const Subject& subject_;
  std::string replay_flags_;
  std::string error_;
};

}  // namespace squarecheck::cli
