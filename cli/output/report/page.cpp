#include "cli/output/report/page.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"
#include "engine/text/text.hpp"
#include "report_assets.hpp"

namespace squarecheck::cli {

std::string report_page(std::string_view state, std::string_view verdict, std::string_view body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>squarecheck report: {1}</title>
<style>
{2}</style>
</head>
<body>
<main>
<h1 class="badge {0}">{1}</h1>
{3}</main>
<script>
{4}</script>
</body>
</html>
)",
                     state, xml_escaped(verdict), report_css, body, report_js);
}

std::string report_page(const Status& status, std::string_view text, std::string_view body,
                        std::string_view caveat) {
  constexpr std::array states{"holds", "refuted", "refuted", "unexercised"};
  constexpr std::array verdicts{"Nothing was refuted", "Failed", "Error: ", "Undecided: "};
  const auto ending = static_cast<std::size_t>(status.ending());
  std::string lines;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = std::min(text.find('\n', at), text.size());
    lines += xml_escaped(text.substr(at, end - at)) + '\n';
  }
  const bool qualified = status.ending() == Ending::passed && !caveat.empty();
  return report_page(qualified ? states.back() : states.at(ending),
                     concat(verdicts.at(ending), qualified ? caveat : status.reason()),
                     fmt::format("<pre>{}</pre>\n{}", lines, body));
}

}  // namespace squarecheck::cli
