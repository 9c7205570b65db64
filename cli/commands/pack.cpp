#include <fmt/format.h>

#include <map>

#include "cli/command.hpp"
#include "cli/input/cases/sequence.hpp"
#include "cli/output/console.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/placement_printer.hpp"
#include "cli/packers/list.hpp"
#include "cli/runs/findings.hpp"
#include "properties/judge/explain.hpp"
#include "properties/subject/free_space.hpp"
#include "properties/text/limits.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t most_sent_ahead = 4096;

struct PackOptions {
  Format format;
  bool keep_going;
  bool draw;
  bool stream;  // Each line is answered before the next is read.
};

// Sends events to a packer and prints its answers. It holds the steps only while something needs them.
class Packing {
 public:
  Packing(const Subject& subject, const PackOptions& options)
      : subject_(subject),
        options_(options),
        packer_(subject.make_packer()),
        printer_(subject, options.format),
        holds_all_(options.draw || !subject.online() || subject.kind->outside),
        // A row says where its piece ends up, and whether it is freed, which only the end can tell.
        prints_at_end_(!subject.online() ||
                       (has_operations(subject.capabilities) && options.format != Format::text)) {
    packer_->reset(subject.sheet());
  }

  [[nodiscard]] std::uint64_t most_events() const {
    return holds_all_ ? limits::held_squares : limits::streamed_squares;
  }

  bool put(const EventRun& run) {
    if (!run.name.empty()) printer_.expect_names();
    for (std::uint64_t i = 0; i < run.count && !stopped_; ++i) {
      if (!run.event.is<Put>() && !applies(run.event)) continue;
      if (!run.name.empty()) names_[steps_.size()] = run.name;
      steps_.emplace_back(run.event).prepare(occupancy_);
      if (!packer_->takes_ahead() || steps_.size() - answered_ == most_sent_ahead) catch_up();
    }
    if (options_.stream) catch_up();
    return !stopped_;
  }

  /// Whether every piece was placed, and validly.
  bool finish() {
    catch_up();
    packer_->settle(steps_);
    if (has_operations(subject_.capabilities))
      printer_.set_sheet(occupancy_after(subject_.sheet(), steps_).now().sheet);
    if (prints_at_end_) print_all();
    if (holds_all_) has_fault(steps_.size());
    return printer_.refused() == 0 && !fault_ &&
           std::none_of(steps_.begin(), steps_.end(), std::mem_fn(&Step::drops_a_piece));
  }

  void close() { printer_.close(); }

  [[nodiscard]] std::vector<Scene> scenes() const {
    std::vector<Scene> pages = packing_scenes(subject_, std::span(steps_).first(answered_), fault_);
    pages.front().title = subject_text(subject_);
    pages.front().caption = {printer_.summary()};
    return pages;
  }

 private:
  bool applies(const Event& event) {
    catch_up();
    if (stopped_) return false;
    while (occupancy_.steps() < answered_) steps_[occupancy_.steps()].enter_into(occupancy_);
    if (event.applies_to(occupancy_)) return true;
    note(fmt::format("note: {} is not in place, so it is not {}", event.account().first,
                     event.account().second));
    return false;
  }

  void catch_up() {
    packer_->answer_all(std::span(steps_).subspan(answered_));
    for (; answered_ < steps_.size() && !stopped_; ++answered_) {
      if (!prints_at_end_) print(answered_, steps_[answered_], false);
      stopped_ = (steps_[answered_].refused() || steps_[answered_].drops_a_piece()) && !options_.keep_going;
    }
    // Past the steps in which a free spot is looked for, only the count matters.
    steps_.resize(answered_ = holds_all_ ? answered_ : std::min(answered_, most_steps_for_free_spot + 1));
    if (!prints_at_end_) names_.clear();
  }

  void print_all() {
    const Occupancy end = occupancy_after(subject_.sheet(), steps_);

    for (std::size_t i = 0, piece = 0; i < steps_.size(); ++i) {
      Step step = steps_[i];
      const Stay* last = step.event.is<Put>() ? end.stay_of(piece++) : nullptr;
      if (last != nullptr) static_cast<Answer&>(step) = *last;
      print(i, step, last != nullptr && !last->in_place());
      if (subject_.kind->offline && step.refused()) break;
    }
  }

  void print_operation(std::size_t index) {
    const Step& step = steps_[index];
    printer_.operation(step.event);
    if (step.moved.empty()) return;
    const Occupancy before = occupancy_after(subject_.sheet(), std::span(steps_).first(index));
    auto answer = step.moved.begin();
    for (const std::size_t piece : before.pieces_in_place()) printer_.moved(piece, *answer++);
  }

  void print(std::size_t index, const Step& step, bool freed) {
    const auto named = names_.find(index);
    const std::string_view name = named == names_.end() ? std::string_view() : named->second;
    if (!step.event.is<Put>()) return print_operation(index);
    if (step.at) return printer_.placed(step, name, freed);
    std::string reason(describe(step.at.refusal));
    if (subject_.kind->offline) {
      reason = "an offline packer refuses the sequence as a whole";
    } else if (subject_.online() && printer_.refused() == 0 && !(holds_all_ && has_fault(index))) {
      reason += "; " + free_spot_text(subject_, std::span(steps_).first(index + 1));
    }
    printer_.refusal(step, name, reason);
  }

  bool has_fault(std::size_t steps) {
    if (fault_) return true;
    fault_ = first_misplacement(occupancy_after(subject_.sheet(), std::span(steps_).first(steps)),
                                subject_.capabilities);
    if (fault_) note(fault_text(subject_, *fault_));
    return fault_.has_value();
  }

  const Subject& subject_;
  PackOptions options_;
  std::unique_ptr<Packer> packer_;
  PlacementPrinter printer_;
  bool holds_all_;
  bool prints_at_end_;
  bool stopped_ = false;
  std::vector<Step> steps_;
  std::size_t answered_ = 0;
  std::map<std::size_t, std::string> names_;  // By step, until it is printed.
  Occupancy occupancy_{subject_.sheet()};     // Up to the latest event that was no piece.
  std::optional<Misplacement> fault_;
};

ExitCode run_pack(const Arguments& arguments) {
  const std::string& path = arguments.operands.front();
  const Format format = arguments.format();
  const std::optional<fs::path> svg = arguments.output_file(flag::svg);
  Source source(path);
  const CaseHeader header = read_case_header(source, known_packers());
  Subject subject = arguments.subject(header.subject);
  subject.sheet_varies = false;
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  note_unused_edge(subject);
  const bool is_file = path != "-" && fs::is_regular_file(path);
  Packing packing(subject, {format, arguments.has(flag::keep_going), svg.has_value(), !is_file});

  // A file is read twice, so that a bad line anywhere in it is reported before anything is printed.
  std::vector<std::string> notes;
  const auto read = [&](Source& from, const CaseHeader& its_header,
                        const std::function<bool(const EventRun&)>& take) {
    std::vector<std::string> found = read_sequence(from, its_header, subject, packing.most_events(), take);
    if (notes.empty()) notes = std::move(found);
  };
  if (is_file) {
    Source rehearsal(path);
    read(rehearsal, read_case_header(rehearsal, known_packers()), [](const EventRun&) { return true; });
  }
  bool sound = false;
  try {
    read(source, header, [&](const EventRun& run) { return packing.put(run); });
    sound = packing.finish();
    for (const std::string& remark : notes) note("note: " + remark);
  } catch (Misbehaviour& seen) {
    note(finding_text(folder.shrink_and_keep(seen), subject));
  }
  packing.close();
  if (svg) write_file(*svg, svg_text(packing.scenes()));
  folder.confirm_saved();
  return sound ? exit_ok : exit_violation;
}

}  // namespace

Command pack_command() {
  using namespace flag;
  return {"pack",
          "FILE",
          "Place a sequence of squares or rectangles",
          "FILE holds sizes: a plain list, a CSV table, JSON or a case file. With - it reads standard input "
          "and answers each line at once. It stops at a refusal, keeping what it placed.",
          with_subject_flags({keep_going, svg, out, format}, false),
          {{"sides.txt --svg packing.svg", "Pack into the unit square and draw the result."},
           {"sprites.csv --pixels 4096 --format csv", "Pack an atlas, in the columns that `check` reads."}},
          run_pack};
}

}  // namespace squarecheck::cli
