#include "cli/output/report/page.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"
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

}  // namespace squarecheck::cli
