#include "cli/output/report/check_report.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"
#include "cli/output/report/page.hpp"

namespace squarecheck::cli {

void CheckReport::add(const CheckedFile& file) {
  ++files_;
  faulty_files_ += file.valid() ? 0U : 1U;
  faults_ += file.judgement.faults.size();
  more_faults_ = more_faults_ || file.judgement.more_faults;
  std::string words =
      fmt::format("<p>{}</p>\n<ol class=\"faults\">\n", xml_escaped(file.summary_lines().front()));
  std::string hints;
  for (const std::string& line : file.fault_lines()) {
    constexpr std::string_view prefix = "invalid: ";
    if (line.starts_with(prefix))
      words += fmt::format("<li>{}</li>\n", xml_escaped(line.substr(prefix.size())));
    else
      hints += fmt::format("<p class=\"hint\">{}</p>\n", xml_escaped(line));
  }
  for (const std::string& remark : file.notes)
    hints += fmt::format("<p class=\"hint\">Note: {}.</p>\n", xml_escaped(remark));
  std::string pictures;
  for (const Scene& scene : file.scenes())
    pictures += fmt::format("<figure><figcaption>{}</figcaption>{}</figure>\n", xml_escaped(scene.title),
                            svg_text({&scene, 1}, true));
  (file.valid() ? valid_ : faulty_) += fmt::format(
      "<section>\n<h2>{}</h2>\n<div class=\"beside\"><div "
      "class=\"picture\">{}</div>\n<div>{}</ol>\n{}</div></div>\n</section>\n",
      xml_escaped(file.name), pictures, words, hints);
}

void CheckReport::add_unreadable(std::string_view message) {
  unreadable_ += fmt::format("<p class=\"unread\">Not read: {}</p>\n", xml_escaped(message));
}

std::string CheckReport::text() const {
  const std::string body =
      unreadable_ + faulty_ + valid_ +
      "<section><p class=\"hint\">An <dfn>alias</dfn> is a box identical to an earlier one on its page. "
      "<dfn>Fill</dfn> is the "
      "share of a page that its boxes cover. Point at a box for its name and place.</p></section>\n";
  if (faults_ > 0)
    return report_page("refuted",
                       fmt::format("Invalid: {}{} in {}", more_faults_ ? "more than " : "",
                                   counted(faults_, "fault"), counted(faulty_files_, "file")),
                       body);
  if (!unreadable_.empty())
    return report_page("unexercised", "Undecided: not every file could be read", body);
  return report_page("holds", fmt::format("Valid: no fault in {}", counted(files_, "file")), body);
}

}  // namespace squarecheck::cli
