#include "cli/output/report/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cli/output/formats.hpp"
#include "cli/output/report/stepper.hpp"
#include "report_assets.hpp"

namespace squarecheck::cli {
namespace {

std::string badge(const ClaimVerdict& entry) {
  const bool erratum = entry.verdict == Verdict::refuted && !entry.unexpected;
  return fmt::format(R"(<span class="badge {}">{}</span>)", erratum ? "erratum" : name(entry.verdict),
                     entry.words());
}

std::string bin_name(std::size_t bin) {
  if (bin < 2) return bin == 0 ? "below 0" : "exactly 0";
  const std::size_t limit = bin - 2;
  if (limit == margin_bin_limits.size()) return fmt::format("{} or more", margin_bin_limits.back());
  return fmt::format("under 1e{:.0f}", std::log10(margin_bin_limits.at(limit)));
}

// The bars are logarithmic: the few tight cases matter more than the many loose ones.
std::string histogram(const MarginBins& bins) {
  const auto most = static_cast<double>(*std::max_element(bins.begin(), bins.end()));
  std::string rows;
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    rows += fmt::format(
        R"(<tr><th scope="row">{}</th><td><span class="bar{}" style="width:{:.1f}%"></span></td><td>{}</td></tr>)",
        bin_name(bin), bin == 0 ? " bad" : "",
        100 * std::log1p(static_cast<double>(bins.at(bin))) / std::log1p(std::max(most, 1.0)),
        grouped(bins.at(bin)));
  }
  return fmt::format(
      "<table class=\"plot\"><caption>Sequences by their least margin (logarithmic "
      "bars)</caption>{}</table>\n",
      rows);
}

std::string section(const ReportedRun& run, const ClaimVerdict& entry, std::string_view anchor) {
  const Claim& claim = *entry.claim;
  std::string html = fmt::format("<section id=\"{}\">\n<h3>{} {}</h3>\n<p class=\"statement\">{}</p>\n",
                                 anchor, claim.id, badge(entry), xml_escaped(claim.statement));
  html += fmt::format("<p class=\"facts\">Exercised {}.", counted(entry.record.met, "time"));
  if (entry.record.least) html += fmt::format(" Least margin {}.", entry.brief_margin());
  if (!claim.label.empty()) html += fmt::format(" LaTeX label <code>{}</code>.", claim.label);
  html += "</p>\n";
  if (!entry.witness().empty()) html += stepper_html(run.subject, claim, entry.witness());
  if (entry.record.least) html += histogram(entry.record.bins);
  return html + "</section>\n";
}

std::string run_html(const ReportedRun& run, std::string_view prefix) {
  std::string html =
      fmt::format("<h2>{}</h2>\n<p>{}</p>\n", xml_escaped(run.title), xml_escaped(subject_text(run.subject)));
  for (const std::string& remark : run.remarks) html += fmt::format("<p>{}</p>\n", xml_escaped(remark));
  html +=
      "<table class=\"verdicts\"><thead><tr><th>claim</th><th class=\"wide\">says</th><th>verdict</th>"
      "<th class=\"wide number\">exercised</th><th class=\"number\">least margin</th></tr></thead><tbody>\n";
  std::string sections;
  for (const ClaimVerdict& entry : run.verdicts) {
    const std::string anchor = fmt::format("{}{}", prefix, entry.claim->id);
    html += fmt::format(R"(<tr><td><a href="#{}">{}</a></td><td class="wide">{}</td><td>{}</td>)"
                        R"(<td class="wide number">{}</td><td class="number">{}</td></tr>)"
                        "\n",
                        anchor, entry.claim->id, xml_escaped(entry.claim->summary), badge(entry),
                        grouped(entry.record.met), entry.brief_margin());
    sections += section(run, entry, anchor);
  }
  return html + "</tbody></table>\n" + sections;
}

}  // namespace

std::string report_text(const std::vector<ReportedRun>& runs) {
  std::string body;
  for (std::size_t i = 0; i < runs.size(); ++i)
    body += run_html(runs[i], i == 0 ? "" : fmt::format("run-{}-", i + 1));
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>squarecheck report</title>
<style>
{}</style>
</head>
<body>
<main>
<h1>squarecheck report</h1>
<p>The numbered claims are from B. Brubach, <cite>Improved Online Square-into-Square Packing</cite>, arXiv 1401.5583.
&ldquo;Holds&rdquo; means that no sequence tried here broke a claim; it is not a proof. A margin is an inequality's left
side minus its right, as a share of the container or of a shelf.</p>
<p>A is the area so far and S its small and very small part. Q is the width of what closes a shelf, l_u the longer used
length of a pair of shelves, and M the length of the medium squares in that half.</p>
{}</main>
<script>
{}</script>
</body>
</html>
)",
                     report_css, body, report_js);
}

}  // namespace squarecheck::cli
