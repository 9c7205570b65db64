#include <fmt/format.h>

#include <map>

#include "adversaries/packers/list.hpp"
#include "cli/command.hpp"
#include "cli/input/cases/sequence.hpp"
#include "cli/output/console.hpp"
#include "cli/output/json.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/placement_printer.hpp"
#include "cli/runs/findings.hpp"
#include "engine/events/free_space.hpp"
#include "engine/text/limits.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::cli {
namespace {

struct PackOptions {
  Format format;
  bool keep_going;
  bool draw;
  bool stream;  // Each line is answered before the next is read.
};

// Prints a packer's answers as they come. It holds the steps only while something needs them.
class Packing final : public Result, private Driver {
 public:
  Packing(const Subject& subject, const PackOptions& options)
      : Driver(subject.make_packer(), subject.sheet(),
               options.keep_going || !subject.online() ? AfterRefusal::go_on : AfterRefusal::stop,
               subject.online()),
        subject_(subject),
        options_(options),
        printer_(subject_, options.format),
        holds_all_(options.draw || !subject.online() || subject.outside),
        // A row says where its piece ends up, and whether it is freed, which only the end can tell.
        prints_at_end_(!subject.online() ||
                       (sheet_changes(subject.capabilities) && options.format != Format::text)) {
    start(subject.sheet(), false);
  }

  [[nodiscard]] std::uint64_t most_events() const {
    return holds_all_ ? limits::held_squares : limits::streamed_squares;
  }

  bool take(const EventRun& run) {
    if (!run.name.empty()) printer_.expect_names();
    for (std::uint64_t i = 0; i < run.count && !over(); ++i) {
      if (!run.name.empty()) names_[steps().size()] = run.name;
      if (!send(run.event) && !over())
        note(run.event.goes_by_age() ? "note: no piece is in place, so none is freed"
                                     : fmt::format("note: {} is not in place, so it is not {}",
                                                   run.event.account().first, run.event.account().second));
      if (holds_all_ || steps().size() <= most_steps_for_free_spot) continue;
      forget(false);
      has_forgotten_ = true;
    }
    if (options_.stream) catch_up();
    if (Watch::interrupted()) throw Abandoned{};
    return !over();
  }

  using Driver::finish;
  void note_misbehaviour(const Misbehaviour& seen) { misbehaviour_ = seen; }

  [[nodiscard]] std::string text() const override { return printer_.summary() + '\n'; }
  [[nodiscard]] std::string notes() const override { return {}; }
  [[nodiscard]] std::string csv() const override { return printer_.closing(); }
  [[nodiscard]] std::string json() const override {
    Json rest = status_json(status);
    if (misbehaviour_) rest["misbehaviour"] = misbehaviour_json(*misbehaviour_, subject_);
    return printer_.closing() + ", " + rest.dump(-1, ' ', false, Json::error_handler_t::replace).substr(1) +
           '\n';
  }
  [[nodiscard]] std::string svg() const override {
    std::vector<Scene> pages = packing_scenes(subject_, std::span(steps()).first(answered()), fault_);
    pages.front().title = subject_text(subject_);
    pages.front().caption = {printer_.summary()};
    return svg_text(pages);
  }

 private:
  void on_piece(const Step& step, const Area& /*area*/) override {
    if (!prints_at_end_) print_piece(answered() - 1, step, false);
  }

  void on_operation(const Step& step) override {
    if (!prints_at_end_) print_operation(answered() - 1, step);
    if (step.drops_a_piece() && !options_.keep_going) end();
    status.failed = status.failed || step.drops_a_piece();
  }

  void on_finish() override {
    printer_.set_sheet(current_sheet());
    for (std::size_t i = 0, piece = 0; prints_at_end_ && i < steps().size(); ++i) {
      Step step = steps()[i];
      const Stay* last = step.event.is<Put>() ? occupancy().stay_of(piece++) : nullptr;
      if (last != nullptr) static_cast<Answer&>(step) = *last;
      step.event.is<Put>() ? print_piece(i, step, last != nullptr && !last->in_place())
                           : print_operation(i, step);
      if (subject_.offline && step.refused()) break;
    }
    if (holds_all_) has_fault(steps().size());
    status.failed = status.failed || printer_.refused() > 0 || fault_;
  }

  void print_operation(std::size_t index, const Step& step) {
    while (printed_.steps() < index) steps()[printed_.steps()].enter_into(printed_);
    printer_.operation(step.event);
    for (std::size_t i = 0; i < step.moved.size(); ++i)
      printer_.moved(printed_.pieces_in_place()[i], step.moved[i]);
    step.enter_into(printed_);
    printer_.set_in_place(printed_.now());
  }

  void print_notices(std::size_t index, const Step& step) {
    for (const Notice& notice : step.notices) {
      if (notice.kind == Notice::moved) printer_.moved(notice.piece, notice.answer);
      if (notice.kind != Notice::moved)
        printer_.operation(notice.kind == Notice::grown ? Event(Grow(notice.sheet))
                                                        : Event(Free(notice.piece)));
    }
    while (printed_.steps() < index) steps()[printed_.steps()].enter_into(printed_);
    apply_notices(step.notices, printed_);
    printer_.set_in_place(printed_.now());
    printed_.add(step.piece(), steps()[index]);
    printed_.end_step();
  }

  void print_piece(std::size_t index, const Step& step, bool freed) {
    if (!step.notices.empty()) print_notices(index, step);
    const auto named = names_.empty() ? decltype(names_)::node_type() : names_.extract(index);
    const std::string_view name = named ? named.mapped() : std::string_view();
    if (step.at) return printer_.placed(step, name, freed);
    std::string reason(describe(step.at.refusal));
    if (subject_.offline) {
      reason = "an offline packer refuses the sequence as a whole";
    } else if (subject_.online() && printer_.refused() == 0 && !(holds_all_ && has_fault(index))) {
      reason += "; " + (has_forgotten_ ? too_many_for_a_free_spot
                                       : free_spot_text(subject_, std::span(steps()).first(index + 1)));
    }
    printer_.refusal(step, name, reason);
  }

  bool has_fault(std::size_t count) {
    if (fault_) return true;
    fault_ = first_misplacement(occupancy_after(subject_.sheet(), std::span(steps()).first(count)),
                                subject_.capabilities);
    if (fault_) note(fault_text(subject_, *fault_));
    return fault_.has_value();
  }

  Subject subject_;
  PackOptions options_;
  PlacementPrinter printer_;
  bool holds_all_;
  bool prints_at_end_;
  bool has_forgotten_ = false;
  std::map<std::size_t, std::string> names_;  // By step, until it is printed.
  Occupancy printed_{subject_.sheet()};       // Up to the latest operation that was printed.
  std::optional<Misplacement> fault_;
  std::optional<Misbehaviour> misbehaviour_;
};

std::unique_ptr<Result> run_pack(const Arguments& arguments) {
  const std::string& path = arguments.operands.front();
  Source source(path);
  const CaseHeader header = read_case_header(source, known_packers());
  Subject subject = arguments.subject(header.subject);
  subject.sheet_varies = false;
  CaseFolder folder(arguments.out(), subject, arguments.replay_flags());
  note_unused_edge(subject);
  const bool is_file = path != "-" && fs::is_regular_file(path);
  auto packing = std::make_unique<Packing>(
      subject,
      PackOptions{arguments.format(), arguments.has(flag::keep_going), arguments.has(flag::svg), !is_file});

  // A file is read twice, so that a bad line anywhere in it is reported before anything is printed.
  std::vector<std::string> notes;
  const auto read = [&](Source& from, const CaseHeader& its_header,
                        const std::function<bool(const EventRun&)>& take) {
    std::vector<std::string> found = read_sequence(from, its_header, subject, packing->most_events(), take);
    if (notes.empty()) notes = std::move(found);
  };
  if (is_file) {
    Source rehearsal(path);
    read(rehearsal, read_case_header(rehearsal, known_packers()), [](const EventRun&) { return true; });
  }

  // Waiting for a line of standard input must end at the first Ctrl-C.
  const std::unique_ptr<Watch> watch = is_file ? std::make_unique<Watch>() : nullptr;
  try {
    read(source, header, [&](const EventRun& run) { return packing->take(run); });
    packing->finish();
    for (const std::string& remark : notes) note("note: " + remark);
  } catch (Misbehaviour& seen) {
    note(finding_text(folder.shrink_and_keep(seen), subject));
    packing->note_misbehaviour(seen);
    packing->status.failed = true;
  } catch (const Abandoned&) {
    packing->status.undecided = "the run was interrupted";
  }
  for (const std::string& sentence : subject.supervisor->notes().left_out()) {
    if (arguments.has(flag::keep_going)) note("note: " + sentence);
  }
  folder.keep_unconfirmed(packing->status);
  return packing;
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
