#include <fmt/format.h>

#include <algorithm>

#include "cli/check/atlas_files.hpp"
#include "cli/check/baseline.hpp"
#include "cli/check/shared_images.hpp"
#include "cli/command.hpp"
#include "cli/input/atlases/marks.hpp"
#include "cli/input/atlases/png_size.hpp"
#include "cli/output/checked_file.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/junit.hpp"
#include "cli/output/report/check_report.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

Exact parse_distance(const std::string& text) {
  Exact distance = parse_exact(text);
  if (distance.numerator < 0) throw BadValue(in_quotes(text) + " is negative");
  return distance;
}

bool is_folder(const std::string& operand) {
  std::error_code absent;
  return operand != "-" && fs::is_directory(operand, absent);
}

// Checks one file after another, and gathers what the formats and the report need.
class Checker final : public Result {
 public:
  explicit Checker(const Arguments& arguments)
      : arguments_(arguments),
        format_(arguments.format()),
        has_folder_(std::any_of(arguments.operands.begin(), arguments.operands.end(), is_folder)),
        several_(arguments.operands.size() > 1 || has_folder_) {
    arguments.forbid_both(flag::sheet_container, flag::sheet_pixels);
    arguments.forbid_both(flag::aliases, flag::no_aliases);
    if (arguments.has(flag::svg) && several_)
      throw InputError("--svg draws one file; --report shows several");
    const auto distance = [&](const Flag& flag) {
      return arguments.get(flag, parse_distance).value_or(Exact{});
    };
    distances_ = {distance(flag::tolerance), distance(flag::padding), distance(flag::border)};
    const bool pixels = arguments.has(flag::sheet_pixels);
    options_.sheet = arguments.get(pixels ? flag::sheet_pixels : flag::sheet_container,
                                   [&](const std::string& text) { return parse_sheet(text, pixels); });
    const auto when = [](const std::string& word) {
      return choose("moment", word, {"before", "after"}) == 0 ? Turned::before : Turned::after;
    };
    options_.turned = arguments.get(flag::turned, when).value_or(Turned::unknown);
    arguments.forbid_both(flag::baseline, flag::write_baseline);
    if (arguments.has(flag::baseline)) baseline_ = Baseline::read(arguments.all(flag::baseline).back());
    if (new_baseline_) baseline_ = Baseline::to_write(*new_baseline_);
  }

  void check_all() {
    for (const std::string& operand : arguments_.operands)
      going_on_after_errors(operand,
                            [&] { is_folder(operand) ? check_folder(operand) : check_file(operand); });
    clear_progress();
    std::vector<JudgedFile*> sharing;
    for (CheckedFile& file : waiting_) sharing.push_back(&file);
    judge_together(sharing);
    for (CheckedFile& file : waiting_) going_on_after_errors(file.name, [&] { show(file); });
    if (Watch::interrupted()) {
      status.undecided = "it was stopped before it had checked every file";
    } else if (new_baseline_) {
      write_file(*new_baseline_, baseline_->text());
      note("the faults are recorded in " + printable(new_baseline_->string()));
    } else if (baseline_) {
      stale_ = baseline_->stale();
      for (const std::string& entry : stale_)
        note("note: this entry of the baseline no longer applies: " + entry);
    }
  }

  [[nodiscard]] std::string text() const override { return has_folder_ ? summary() + '\n' : ""; }
  [[nodiscard]] std::string json() const override {
    if (!several_ && (unreadable_ > 0 || results_.empty())) return "";
    Json json = several_ ? Json{{"valid", status.ending() == Ending::passed},
                                {"files", results_},
                                {"passed_over", passed_over_}}
                         : results_.front();
    if (baseline_) json["stale"] = stale_;
    return json_text(json);
  }
  [[nodiscard]] std::string csv() const override {
    return several_ || unreadable_ == 0 ? concat(CheckedFile::csv_header, rows_) : "";
  }
  [[nodiscard]] bool tells(const std::string& reason) const override { return reason == unread; }
  [[nodiscard]] JunitSuite junit() const override { return suite_; }
  [[nodiscard]] std::string report() const override { return page_.text(summary()); }
  [[nodiscard]] std::string svg() const override { return picture_; }

 private:
  static constexpr std::string_view unread = "a file was not read";

  [[nodiscard]] std::string summary() const {
    return fmt::format("{} valid, {} invalid, {} not read{}", counted(valid_, "file"), grouped(invalid_),
                       grouped(unreadable_),
                       has_folder_ ? "; passed over " + counted(passed_over_, "file that is no atlas",
                                                                "files that are no atlases")
                                   : "") +
           (excluded_ > 0 ? "; excluded " + counted(excluded_, "path") : "");
  }

  // One file that cannot be read does not keep the others from being checked.
  template <class Work>
  void going_on_after_errors(const std::string& path, Work work) {
    try {
      work();
    } catch (const InputError& error) {
      ++unreadable_;
      clear_progress();
      status.error = unread;
      note(std::string("squarecheck: ") + error.what());
      results_.push_back({{"valid", nullptr}, {"file", printable(path)}, {"error", error.what()}});
      page_.add_unreadable(path, error.what());
      suite_.add(path, JunitSuite::Result::error, error.what());
    }
  }

  void clear_progress() {
    if (watch_) watch_->clear_line();
  }

  void list(const std::string& path, std::string_view what) {
    if (!arguments_.has(flag::verbose)) return;
    clear_progress();
    tell(format_, concat(printable(path), ": ", what, '\n'));
  }

  [[nodiscard]] ReadOptions options_for(const std::string& path) const {
    return {options_.sheet, options_.turned, path == "-" ? "" : path};
  }

  void check_file(const std::string& path) {
    if (is_excluded(path, fs::path(path).filename(), arguments_.all(flag::exclude))) {
      ++excluded_;
      return list(path, "excluded");
    }
    Source source(path);
    enter(judged(source, read_placements(source, options_for(path))));
  }

  void check_folder(const std::string& folder) {
    const Listing found = files_below(folder, arguments_.all(flag::exclude));
    if (!watch_) watch_.emplace();
    excluded_ += found.excluded.size();
    for (const std::string& path : found.excluded) list(path, "excluded");
    const std::size_t before = passed_over_;
    for (std::size_t i = 0; i < found.files.size() && watch_->go_on(); ++i) {
      watch_->show([&] { return fmt::format("{} of {}", grouped(i), counted(found.files.size(), "file")); });
      going_on_after_errors(found.files[i], [&] { check_if_atlas(found.files[i]); });
    }
    // A job that checks the wrong folder must not pass.
    if (passed_over_ - before == found.files.size())
      throw InputError(fmt::format("{} holds no atlas among its {}{}", printable(folder),
                                   counted(found.files.size(), "file"),
                                   found.excluded.empty() ? "" : ", apart from what is excluded"));
  }

  void check_if_atlas(const std::string& path) {
    Source source(path);
    if (is_lfs_pointer(source.first_bytes(32)) &&
        is_one_of(lower_case(fs::path(path).extension().string()),
                  {".atlas", ".fnt", ".json", ".plist", ".xml", ".tres"}))
      note("note: " + source.name() +
           " is a Git LFS pointer, and may stand for an atlas; `git lfs pull` fetches it");
    auto read = read_if_atlas(source, options_for(path));
    if (auto* placements = std::get_if<Placements>(&read))
      return enter(judged(source, std::move(*placements)));
    ++passed_over_;
    if (baseline_) baseline_->pass_over(path);
    list(path, "passed over: " + std::get<std::string>(read));
  }

  void enter(CheckedFile file) {
    if (may_share_an_image(file.placements)) return waiting_.push_back(std::move(file));
    clear_progress();
    show(file);
  }

  [[nodiscard]] CheckedFile judged(const Source& source, Placements placements) const {
    CheckedFile file{{source.name(), std::move(placements), distances_}};
    file.aliases_allowed =
        arguments_.has(flag::aliases) || (file.placements.is_atlas && !arguments_.has(flag::no_aliases));
    compare_with_images(file.placements);
    file.notes = file.placements.notes;
    file.inspection = judge(file.placements, distances_, file.aliases_allowed,
                            baseline_ ? most_faults_in_all : most_faults_listed);
    if (file.placements.boxes.empty()) file.notes.emplace_back("it holds no placements");
    const auto is_overlap = [](const Flaw& flaw) { return flaw.kind == checker::FaultKind::overlap; };
    if (!file.placements.overlap_note.empty() &&
        std::any_of(file.inspection.faults.begin(), file.inspection.faults.end(), is_overlap))
      file.notes.push_back(file.placements.overlap_note);
    if (!file.valid() && source.guessed_code_page())
      file.notes.emplace_back(
          "the file is not Unicode, so names are shown as Windows-1252; go by the line numbers");
    if (!file.placements.meshes.empty() &&
        (distances_.padding.numerator > 0 || distances_.tolerance.numerator > 0))
      file.notes.emplace_back(
          "frames with a mesh are judged by their triangles alone, without padding or tolerance");
    return file;
  }

  void show(CheckedFile& file) {
    if (baseline_) baseline_->forgive(file);
    file.inspection.keep_first_faults(most_faults_listed);
    const std::string prefix = several_ ? file.name + ": " : "";
    for (const std::string& line : file.fault_lines()) tell(format_, prefix + line + '\n');
    for (const std::string& line :
         format_ == Format::text ? file.summary_lines() : std::vector<std::string>())
      fmt::print("{}{}\n", line.starts_with(' ') ? "" : prefix, line);
    for (const std::string& remark : file.notes) note(fmt::format("note: {}: {}", file.name, remark));
    if (format_ == Format::json) results_.push_back(file.json());
    if (format_ == Format::csv) rows_ += file.csv_rows();
    if (arguments_.has(flag::svg)) picture_ = svg_text(file.scenes());
    if (arguments_.has(flag::report)) page_.add(file);
    if (arguments_.has(flag::junit)) {
      std::vector<std::string> lines = file.fault_lines();
      for (const std::string& remark : file.notes) lines.push_back("note: " + remark);
      suite_.add(file.name, file.valid() ? JunitSuite::Result::passed : JunitSuite::Result::failed,
                 file.summary_lines().front(), lines);
    }
    ++(file.valid() ? valid_ : invalid_);
    status.failed = invalid_ > 0;
  }

  const Arguments& arguments_;
  Format format_;
  bool has_folder_;
  bool several_;
  Distances distances_;
  ReadOptions options_;
  std::optional<fs::path> new_baseline_ = arguments_.output_file(flag::write_baseline);
  std::optional<Baseline> baseline_;
  std::vector<std::string> stale_;
  std::vector<CheckedFile> waiting_;  // For the other files that may cut from their images.
  std::optional<Watch> watch_;
  Json results_ = Json::array();
  std::string rows_;
  CheckReport page_;
  JunitSuite suite_{"check"};
  std::string picture_;
  std::size_t valid_ = 0;
  std::size_t invalid_ = 0;
  std::size_t unreadable_ = 0;
  std::size_t passed_over_ = 0;
  std::size_t excluded_ = 0;
};

std::unique_ptr<Result> run_check(const Arguments& arguments) {
  auto checker = std::make_unique<Checker>(arguments);
  checker->check_all();
  return checker;
}

}  // namespace

Command check_command() {
  using namespace flag;
  return {
      "check",
      "FILE|FOLDER...",
      "Judge anybody's atlas or table of placements",
      "Each FILE is an atlas (TexturePacker, Aseprite, Phaser, Unity, Godot, Starling, libGDX, Spine, "
      "BMFont, cocos2d, DragonBones, MonoGame.Extended, LayaAir, Kivy, MapLibre or msdf-atlas-gen), or "
      "CSV, JSON or JSON Lines with x, y and side (or w and h); - reads standard input. In a FOLDER, "
      "files without the marks of an atlas are passed over. Numbers are judged exactly as written. Boxes may "
      "touch. Identical frames of an atlas are aliases, which are counted and not blamed.",
      {padding, border, tolerance, aliases, no_aliases, turned, exclude, baseline, write_baseline, verbose,
       svg, report, junit, sheet_container, sheet_pixels, format},
      {{"atlas.json --svg atlas.svg", "Check a sprite sheet, and draw its faults."},
       {"assets --padding 2 --junit atlases.xml --report atlases.html",
        "Check every atlas in a folder, as a CI job would."},
       {"assets --write-baseline atlases.baseline",
        "Accept today's faults. With --baseline, only new ones then fail."},
       {"glyphs.csv --pixels 2048x1024", "Check a table of pixels."},
       {"uv.csv --tolerance 1e-9", "Forgive floating-point rounding."}},
      run_check};
}

}  // namespace squarecheck::cli
