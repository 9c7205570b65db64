#include <fmt/format.h>

#include <algorithm>

#include "cli/command.hpp"
#include "cli/input/atlases/png_size.hpp"
#include "cli/output/checked_file.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/report/check_report.hpp"
#include "properties/text/number.hpp"
#include "properties/text/text.hpp"

namespace squarecheck::cli {
namespace {

Exact parse_distance(const std::string& text) {
  Exact distance = parse_exact(text);
  if (distance.numerator < 0) throw BadValue(in_quotes(text) + " is negative");
  return distance;
}

// Checks one file after another, and gathers what the formats and the report need.
class Checker {
 public:
  explicit Checker(const Arguments& arguments)
      : arguments_(arguments),
        format_(arguments.format()),
        svg_(arguments.output_file(flag::svg)),
        report_(arguments.output_file(flag::report)),
        several_(arguments.operands.size() > 1) {
    arguments.forbid_both(flag::sheet_container, flag::sheet_pixels);
    arguments.forbid_both(flag::aliases, flag::no_aliases);
    if (svg_ && several_) throw InputError("--svg draws one file; --report shows several");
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
  }

  // One file that cannot be read does not keep the others from being checked.
  void check(const std::string& path) {
    try {
      show(judged(path));
    } catch (const InputError& error) {
      if (!several_) throw;
      note(std::string("squarecheck: ") + error.what());
      results_.push_back({{"valid", nullptr}, {"file", printable(path)}, {"error", error.what()}});
      page_.add_unreadable(error.what());
      code_ = exit_bad_input;
    }
  }

  ExitCode finish() {
    if (format_ == Format::json)
      print_json(several_ ? Json{{"valid", code_ == exit_ok}, {"files", results_}} : results_.front());
    if (format_ == Format::csv) fmt::print("{}{}", CheckedFile::csv_header, rows_);
    if (report_) write_file(*report_, page_.text());
    return code_;
  }

 private:
  [[nodiscard]] CheckedFile judged(const std::string& path) const {
    Source source(path);
    ReadOptions options = options_;
    if (path != "-") options.path = path;
    CheckedFile file{source.name(), read_placements(source, options), distances_};
    file.aliases_allowed =
        arguments_.has(flag::aliases) || (file.placements.is_atlas && !arguments_.has(flag::no_aliases));
    compare_with_images(file.placements);
    file.notes = file.placements.notes;
    file.judgement = judge(file.placements, distances_, file.aliases_allowed);
    if (file.placements.boxes.empty()) file.notes.emplace_back("it holds no placements");
    const auto is_overlap = [](const Flaw& flaw) { return flaw.kind == checker::FaultKind::overlap; };
    if (!file.placements.overlap_note.empty() &&
        std::any_of(file.judgement.faults.begin(), file.judgement.faults.end(), is_overlap))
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

  void show(const CheckedFile& file) {
    const std::string prefix = several_ ? file.name + ": " : "";
    for (const std::string& line : file.fault_lines()) tell(format_, prefix + line + '\n');
    for (const std::string& line :
         format_ == Format::text ? file.summary_lines() : std::vector<std::string>())
      fmt::print("{}{}\n", line.starts_with(' ') ? "" : prefix, line);
    for (const std::string& remark : file.notes) note(fmt::format("note: {}: {}", file.name, remark));
    if (format_ == Format::json) results_.push_back(file.json());
    if (format_ == Format::csv) rows_ += file.csv_rows();
    if (svg_) write_file(*svg_, svg_text(file.scenes()));
    if (report_) page_.add(file);
    if (!file.valid()) code_ = std::max(code_, exit_violation);
  }

  const Arguments& arguments_;
  Format format_;
  std::optional<fs::path> svg_;
  std::optional<fs::path> report_;
  bool several_;
  Distances distances_;
  ReadOptions options_;
  Json results_ = Json::array();
  std::string rows_;
  CheckReport page_;
  ExitCode code_ = exit_ok;
};

ExitCode run_check(const Arguments& arguments) {
  Checker checker(arguments);
  for (const std::string& path : arguments.operands) checker.check(path);
  return checker.finish();
}

}  // namespace

Command check_command() {
  using namespace flag;
  return {
      "check",
      "FILE...",
      "Judge anybody's atlas or table of placements",
      "Each FILE is an atlas (TexturePacker, Aseprite, Phaser, Unity, Godot, Starling, libGDX, Spine, "
      "BMFont, "
      "cocos2d, DragonBones, MonoGame.Extended, LayaAir, Kivy, MapLibre or msdf-atlas-gen), or CSV, JSON or "
      "JSON Lines with x, y and side (or w and h); - reads standard input. Numbers are judged exactly as "
      "written. Boxes may touch. Identical frames of an atlas are aliases, which are counted and not blamed.",
      {padding, border, tolerance, aliases, no_aliases, turned, svg, report, sheet_container, sheet_pixels,
       format},
      {{"atlas.json --svg atlas.svg", "Check a sprite sheet, and draw its faults."},
       {"assets/*.atlas --padding 2 --report atlases.html",
        "Check many at once, as a pre-commit hook would."},
       {"glyphs.csv --pixels 2048x1024", "Check a table of pixels."},
       {"uv.csv --tolerance 1e-9", "Forgive floating-point rounding."}},
      run_check};
}

}  // namespace squarecheck::cli
