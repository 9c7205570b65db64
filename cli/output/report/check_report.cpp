#include "cli/output/report/check_report.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"
#include "cli/output/report/page.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t most_faulty_drawn = 20;
// With more files than this, pictures of the valid ones would only be in the way.
constexpr std::size_t few_files = 8;
// No further picture is begun once those of a group take this much.
constexpr std::size_t picture_bytes = 3'000'000;

std::string file_row(std::string_view name, std::string_view state, std::string_view verdict,
                     std::string_view words) {
  return fmt::format(R"(<tr><td>{}</td><td><span class="badge {}">{}</span></td><td>{}</td></tr>)"
                     "\n",
                     name, state, verdict, xml_escaped(words));
}

std::string file_table(std::string_view rows) {
  return fmt::format(
      "<table class=\"verdicts files\"><thead><tr><th>file</th><th>verdict</th><th>what was "
      "found</th></tr></thead><tbody>\n{}</tbody></table>\n",
      rows);
}

std::string file_section(const CheckedFile& file, std::string_view id, std::size_t bytes_left) {
  std::string faults;
  std::string hints;
  for (const std::string& line : file.fault_lines()) {
    constexpr std::string_view prefix = "invalid: ";
    if (line.starts_with(prefix))
      faults += fmt::format("<li>{}</li>\n", xml_escaped(line.substr(prefix.size())));
    else
      hints += fmt::format("<p class=\"hint\">{}</p>\n", xml_escaped(line));
  }
  for (const std::string& remark : file.notes)
    hints += fmt::format("<p class=\"hint\">Note: {}.</p>\n", xml_escaped(remark));
  std::string pictures;
  std::size_t drawn = 0;
  for (const Scene& scene : file.scenes()) {
    if (pictures.size() > bytes_left || (!file.valid() && scene.outlines.empty())) break;
    ++drawn;
    pictures += fmt::format("<figure><figcaption>{}</figcaption>{}</figure>\n", xml_escaped(scene.title),
                            svg_text({&scene, 1}, Painting::still));
  }
  if (drawn < file.placements.pages.size())
    hints += fmt::format("<p class=\"hint\">This shows {} of its {}.</p>\n", drawn,
                         counted(file.placements.pages.size(), "page"));
  return fmt::format(
      "<section id=\"{}\">\n<h2>{}</h2>\n<div class=\"beside\"><div class=\"picture\">{}</div>\n"
      "<div><p>{}</p>\n<ol class=\"faults\">\n{}</ol>\n{}</div></div>\n</section>\n",
      id, xml_escaped(file.name), pictures, xml_escaped(file.summary_lines().front()), faults, hints);
}

}  // namespace

void CheckReport::add(const CheckedFile& file) {
  faults_ += file.inspection.faults.size();
  more_faults_ = more_faults_ || file.inspection.more_faults;
  Group& group = file.valid() ? valid_ : faulty_;
  ++group.files;
  const std::string id = fmt::format("file-{}", valid_.files + faulty_.files);
  const bool drawn =
      group.drawn < (file.valid() ? few_files : most_faulty_drawn) && group.sections.size() < picture_bytes;
  if (drawn) {
    ++group.drawn;
    group.sections += file_section(file, id, picture_bytes - group.sections.size());
  }
  const std::string name = xml_escaped(file.name);
  const std::string line = file.valid() ? file.summary_lines().front() : file.fault_lines().front();
  std::string words = line.substr(line.find(": ") + 2);
  for (const std::string& remark : file.valid() ? file.notes : std::vector<std::string>())
    words += "; " + remark;
  group.rows += file.valid()
                    ? file_row(name, "holds", "valid", words)
                    : file_row(drawn ? fmt::format("<a href=\"#{}\">{}</a>", id, name) : name, "refuted",
                               counted(file.inspection.faults.size(), "fault") +
                                   (file.inspection.more_faults ? " or more" : ""),
                               words);
}

void CheckReport::add_unreadable(std::string_view name, std::string_view message) {
  ++unreadable_.files;
  unreadable_.rows += file_row(xml_escaped(name), "erratum", "not read", message);
}

std::string CheckReport::text(std::string_view summary) const {
  const std::size_t files = faulty_.files + unreadable_.files + valid_.files;
  const bool few = files <= few_files;
  std::string body = fmt::format("<p>{}.</p>\n", xml_escaped(summary));
  if (const std::string rows = faulty_.rows + unreadable_.rows + (few ? valid_.rows : ""); !rows.empty())
    body += file_table(rows);
  if (!few && valid_.files > 0)
    body += fmt::format("<details><summary>{}</summary>\n{}</details>\n", counted(valid_.files, "valid file"),
                        file_table(valid_.rows));
  if (faulty_.drawn + (few ? valid_.drawn : 0) < faulty_.files + valid_.files)
    body += "<p class=\"hint\">Not every file is drawn. To see another, check it alone.</p>\n";
  body += faulty_.sections + (few ? valid_.sections : "") +
          "<section><p class=\"hint\">An <dfn>alias</dfn> is a box identical to an earlier one on its page. "
          "<dfn>Fill</dfn> is the share of a page that its boxes cover. Point at a box for its name and "
          "place.</p></section>\n";
  if (faults_ > 0)
    return report_page("refuted",
                       fmt::format("Invalid: {}{} in {}", more_faults_ ? "more than " : "",
                                   counted(faults_, "fault"), counted(faulty_.files, "file")),
                       body);
  if (unreadable_.files > 0)
    return report_page("unexercised", "Undecided: not every file could be read", body);
  return report_page("holds", fmt::format("Valid: no fault in {}", counted(files, "file")), body);
}

}  // namespace squarecheck::cli
