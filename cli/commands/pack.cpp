#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/input/limits.hpp"
#include "cli/input/sequence.hpp"
#include "cli/output/console.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/placement_printer.hpp"
#include "cli/runs/findings.hpp"
#include "properties/free_space.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {
namespace {

// Sends squares to a packer and prints its answers. It holds the steps only while something needs them.
class Packing {
 public:
  Packing(const Subject& subject, Format format, bool keep_going, bool draw)
      : subject_(subject),
        packer_(subject.make_packer()),
        printer_(subject, format),
        keep_going_(keep_going),
        holds_all_(draw || !packer_->online() || subject.packer == outside_name) {
    packer_->reset();
  }

  [[nodiscard]] std::uint64_t most_squares() const {
    return holds_all_ ? limits::held_squares : limits::streamed_squares;
  }

  bool put(const Run& run) {
    for (std::uint64_t i = 0; i < run.count; ++i) {
      const Step step = packer_->put(run.side);
      if (holds_all_ || steps_.size() <= most_steps_for_free_spot) steps_.push_back(step);
      if (packer_->online() && !answer(step)) return false;
    }
    return true;
  }

  /// Whether every square was placed, and validly.
  bool finish() {
    packer_->settle(steps_);
    for (std::size_t i = 0; !packer_->online() && i < steps_.size() && answer(steps_[i]);) ++i;
    if (holds_all_) check();
    return printer_.refused() == 0 && !fault_;
  }

  void close() { printer_.close(); }

  [[nodiscard]] Scene scene() const {
    Scene scene = packing_scene(subject_, steps_, fault_);
    scene.title = subject_text(subject_);
    scene.caption = {printer_.summary()};
    return scene;
  }

 private:
  bool answer(const Step& step) {
    if (step.at) {
      printer_.placed(step);
      return true;
    }
    std::string reason(describe(step.at.refusal));
    if (!packer_->online()) {
      reason = "an offline packer refuses the sequence as a whole";
    } else if (printer_.refused() == 0 && !(holds_all_ && check())) {
      reason += "; " + free_spot_text(steps_, subject_.side(), subject_.units);
    }
    printer_.refusal(step, reason);
    return keep_going_ && packer_->online();
  }

  // Whether the placements so far have a fault.
  bool check() {
    if (fault_) return true;
    std::vector<Step> placed;
    std::vector<checker::Box> boxes;
    for (const Step& step : steps_) {
      if (!step.at) continue;
      placed.push_back(step);
      boxes.push_back(box_of(step));
    }
    fault_ = checker::first_fault(boxes, subject_.side().units, subject_.side().units);
    if (fault_) note(fault_text(placed, *fault_, subject_.units));
    return fault_.has_value();
  }

  const Subject& subject_;
  std::unique_ptr<Packer> packer_;
  PlacementPrinter printer_;
  bool keep_going_;
  bool holds_all_;
  std::vector<Step> steps_;
  std::optional<checker::Fault> fault_;
};

ExitCode run_pack(const Arguments& arguments) {
  const std::string& path = arguments.operands.front();
  const Format format = arguments.format();
  const std::optional<fs::path> svg = arguments.output_file(flag::svg);
  Source source(path);
  const CaseHeader header = read_case_header(source);
  const Subject subject = arguments.subject(header.subject);
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  note_unused_edge(subject);
  Packing packing(subject, format, arguments.has(flag::keep_going), svg.has_value());

  // A file is read twice, so that a bad line anywhere in it is reported before anything is printed.
  if (path != "-" && fs::is_regular_file(path)) {
    Source rehearsal(path);
    read_sequence(rehearsal, read_case_header(rehearsal), subject.units, packing.most_squares(),
                  [](const Run&) { return true; });
  }
  bool sound = false;
  try {
    const auto put = [&](const Run& run) { return packing.put(run); };
    for (const std::string& remark :
         read_sequence(source, header, subject.units, packing.most_squares(), put)) {
      note("note: " + remark);
    }
    sound = packing.finish();
  } catch (const Misbehaviour& seen) {
    note(finding_text(folder.shrink_and_keep(seen), subject));
  }
  packing.close();
  if (svg) write_file(*svg, svg_text(packing.scene()));
  folder.confirm_saved();
  return sound ? exit_ok : exit_violation;
}

}  // namespace

Command pack_command() {
  using namespace flag;
  return {"pack",
          "FILE",
          "Place a sequence of squares",
          "FILE holds sides: a plain list, a CSV column, JSON or a case file. With - it reads standard input "
          "and answers "
          "each line at once. It stops at a refusal, keeping what it placed.",
          {keep_going, svg, packer, exec, timeout, set, container, pixels, out, format},
          {{"sides.txt --svg packing.svg", "Pack into the unit square and draw the result."},
           {"sprites.csv --pixels 4096 --format csv", "Pack an atlas, in the columns that `check` reads."}},
          run_pack};
}

}  // namespace squarecheck::cli
