#include "cli/output/report/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "cli/output/formats.hpp"
#include "cli/output/report/page.hpp"
#include "cli/output/report/stepper.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::string_view how_to_read = R"(<section id="legend">
<h2>How to read this</h2>
<dl>
<dt>holds</dt><dd>No sequence that was tried broke the claim. That is a test, not a proof.</dd>
<dt>erratum</dt><dd>A violation that is known and documented: the claim is false as its authors state it.</dd>
<dt>margin</dt><dd>An inequality's left side minus its right, as a share of the container or of a shelf. Below zero, it is violated.</dd>
<dt><code>eps</code></dt><dd>One grid unit, the least length there is. <code>0.25+eps</code> is just above a quarter.</dd>
<dt><code>*N</code></dt><dd>Repeats: <code>0.042*6</code> is six squares of that side, and <code>(a b)*3</code> is a and b three times over.</dd>
<dt>numbers</dt><dd>Pieces count from 0, as <code>free</code> names them. Steps and squares count from 1.</dd>
<dt>probe</dt><dd>A square that is not in your file. It is the cheapest that would be refused next, and is added to measure a margin.</dd>
</dl>
)";

std::string badge(const ClaimVerdict& entry) {
  const bool erratum = entry.verdict == Verdict::refuted && !entry.unexpected;
  return fmt::format(R"(<span class="badge {}">{}</span>)",
                     erratum ? "erratum" : name(std::min(entry.verdict, Verdict::unexercised)),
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

std::string list_html(const std::vector<std::string>& lines) {
  std::string items;
  for (const std::string& line : lines) items += fmt::format("<li>{}</li>", xml_escaped(line));
  return "<ul class=\"why\">" + items + "</ul>\n";
}

class RunWriter {
 public:
  RunWriter(const ReportedRun& run, std::string prefix) : run_(run), prefix_(std::move(prefix)) {}

  // The unexpected ones first.
  std::string findings() {
    std::string html;
    for (const bool documented : {false, true}) {
      for (const Finding& finding : run_.findings)
        html += finding.documented == documented ? finding_section(finding) : "";
    }
    if (!run_.findings.empty() || !run_.given) return html;
    const Claim& geometry = run_.subject.catalog()[general::geometry];
    return fmt::format(
        "<section class=\"finding\">\n<h2>{}</h2>\n{}</section>\n",
        run_.refusal.empty() ? "The packing" : "A piece is turned away",
        stepper_html({run_.subject, geometry, *run_.given, "The case"}, list_html(run_.refusal)));
  }

  std::string claims() {
    std::string html = fmt::format("<section>\n<h2>Every claim: {}</h2>\n<p>{}</p>\n",
                                   xml_escaped(run_.title), xml_escaped(subject_text(run_.subject)));
    for (const std::string& remark : run_.remarks) html += fmt::format("<p>{}</p>\n", xml_escaped(remark));
    html +=
        R"(<table class="verdicts"><thead><tr><th>claim</th><th class="wide">says</th><th>verdict</th>)"
        R"(<th class="wide number">exercised</th><th class="number">least margin</th></tr></thead><tbody>)";
    std::string sections;
    for (const ClaimVerdict& entry : run_.verdicts) {
      html += fmt::format(R"(<tr><td><a href="#{0}{1}">{1}</a></td><td class="wide">{2}</td><td>{3}</td>)"
                          R"(<td class="wide number">{4}</td><td class="number">{5}</td></tr>)"
                          "\n",
                          prefix_, entry.claim->id, xml_escaped(entry.claim->summary), badge(entry),
                          grouped(entry.record.met), entry.brief_margin());
      sections += claim_section(entry);
    }
    return html + "</tbody></table>\n</section>\n" + sections + traits();
  }

 private:
  std::string traits() {
    if (run_.traits.empty()) return "";
    std::string rows;
    std::string sections;
    for (const auto& [trait, verdict, counterexample] : run_.traits) {
      const bool broken = verdict == Verdict::refuted;
      const std::string mark = fmt::format(R"(<span class="badge {}">{}</span>)",
                                           broken ? "erratum" : name(std::min(verdict, Verdict::unexercised)),
                                           broken                      ? "broken"
                                           : verdict == Verdict::holds ? "kept"
                                                                       : name(verdict));
      rows += fmt::format(R"(<tr><td>{}</td><td class="wide">{}</td><td>{}</td></tr>)"
                          "\n",
                          trait->id, xml_escaped(trait->summary), mark);
      if (!broken) continue;
      sections +=
          fmt::format("<section id=\"{}\">\n<h3>{} {}</h3>\n<p class=\"statement\">{}</p>\n{}</section>\n",
                      anchor(trait->id), trait->id, mark, xml_escaped(trait->statement),
                      stepper_html({run_.subject, *trait, counterexample, "The case"}, ""));
    }
    return fmt::format(
        "<section>\n<h2>Traits</h2>\n<p>A trait is a promise that only some sound designs make. A broken one "
        "fails the run only if <code>--claim</code> names it.</p>\n<table "
        "class=\"verdicts\"><thead><tr><th>trait</th><th "
        "class=\"wide\">says</th><th>verdict</th></tr></thead><tbody>\n{}</tbody></table>\n</section>\n{}",
        rows, sections);
  }

  // The first section about a claim gets its id.
  std::string anchor(std::string_view id) {
    ids_.insert(id);
    return fmt::format("{}{}{}", prefix_, id, ids_.count(id) > 1 ? fmt::format("-{}", ids_.count(id)) : "");
  }

  std::string finding_section(const Finding& finding) {
    const std::string command = finding.replay.empty()
                                    ? ""
                                    : fmt::format("<p>Replay it: <code class=\"command\">{}</code></p>\n",
                                                  xml_escaped(finding.replay));
    if (finding.misbehaviour) {
      const std::vector<std::string> said = last_words_lines(finding.misbehaviour->last_words);
      std::string lines;
      for (const std::string& line : said) lines += xml_escaped(line) + '\n';
      return fmt::format(
          "<section>\n<h2>The packer misbehaved: {}</h2>\n{}<p><code>{}</code></p>\n{}{}</section>\n",
          finding.misbehaviour->name(), list_html(finding.explanation),
          xml_escaped(brief_case_text(finding.sent, run_.subject)),
          said.empty() ? "" : "<pre>" + lines + "</pre>\n", command);
    }
    const Part& part = run_.subject.part(finding.part);
    const std::string bound = part.left.empty() ? std::string(finding.claim->statement)
                                                : fmt::format("When {}: {} {} {}.", part.premise, part.left,
                                                              part.about_refusals ? ">" : "≥", part.right);
    return fmt::format(
        "<section id=\"{}\" class=\"finding\">\n<h2>{} <span class=\"badge {}</span></h2>\n<p "
        "class=\"statement\">{}</p>\n{}</section>\n",
        anchor(finding.claim->id), finding.claim->id,
        finding.documented ? "erratum\">refuted (erratum)" : "refuted\">refuted", xml_escaped(bound),
        stepper_html({run_.subject, *finding.claim, finding.sent, "The case", finding.part},
                     list_html(finding.explanation) + command));
  }

  std::string claim_section(const ClaimVerdict& entry) {
    const Claim& claim = *entry.claim;
    const bool shown_above = ids_.contains(claim.id);
    std::string html = fmt::format("<section id=\"{}\">\n<h3>{} {}</h3>\n<p class=\"statement\">{}</p>\n",
                                   anchor(claim.id), claim.id, badge(entry), xml_escaped(claim.statement));
    html += fmt::format("<p class=\"facts\">Exercised {}.", counted(entry.record.met, "time"));
    if (entry.record.least) html += fmt::format(" Least margin {}.", entry.brief_margin());
    if (!claim.label.empty()) html += fmt::format(" LaTeX label <code>{}</code>.", claim.label);
    html += "</p>\n";
    const Events& events = entry.witness().events;
    if (!events.empty() && !shown_above) {
      const bool probe = run_.given && std::mismatch(events.begin(), events.end(), run_.given->events.begin(),
                                                     run_.given->events.end())
                                               .first != events.end();
      html += stepper_html(
          {run_.subject, claim, entry.witness(), "The tightest witness", std::nullopt, probe}, "");
    }
    const MarginBins& bins = entry.record.bins;
    if (!run_.given && std::accumulate(bins.begin(), bins.end(), std::uint64_t{0}) > claim.parts.size())
      html += histogram(bins);
    return html + "</section>\n";
  }

  const ReportedRun& run_;
  std::string prefix_;
  std::multiset<std::string_view> ids_;
};

// A badge's class, and the words.
std::pair<std::string_view, std::string> verdict_of(const std::vector<ReportedRun>& runs,
                                                    const Status& status) {
  const Ending ending = status.ending();
  const std::string reason = status.reason();
  if (ending == Ending::error) return {"refuted", "Error: " + reason};
  if (ending == Ending::undecided) return {"unexercised", "Undecided: " + reason};
  std::set<std::string_view> unexpected;
  std::set<std::string_view> errata;

  for (const ReportedRun& run : runs) {
    for (const Finding& finding : run.findings) {
      if (finding.misbehaviour) return {"refuted", "The packer misbehaved: " + finding.misbehaviour->name()};
      (finding.documented ? errata : unexpected).insert(finding.claim->id);
    }
  }
  if (!unexpected.empty()) return {"refuted", fmt::format("Refuted: {}", fmt::join(unexpected, ", "))};
  if (errata.empty() && ending == Ending::failed) return {"refuted", "A fuzz input fails its own check"};
  const auto turns_away = [](const ReportedRun& run) {
    return !run.refusal.empty() && !run.subject.budget();
  };
  if (errata.empty() && std::any_of(runs.begin(), runs.end(), turns_away))
    return {"erratum", "A piece was turned away, and there is no budget to judge that by"};
  if (errata.empty()) return {"holds", "Nothing was refuted"};
  return {"erratum", fmt::format("Nothing unexpected. Refuted as documented: {}", fmt::join(errata, ", "))};
}

}  // namespace

std::string report_text(const std::vector<ReportedRun>& runs, const Status& status) {
  std::string findings;
  std::string claims;
  std::set<std::string> sources;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    RunWriter writer(runs[i], i == 0 ? "" : fmt::format("run-{}-", i + 1));
    for (const std::string_view line : split(runs[i].lead, '\n'))
      findings += line.empty() ? "" : fmt::format("<p>{}</p>\n", xml_escaped(line));
    const std::string found = writer.findings();
    if (!found.empty())
      findings += fmt::format("<p class=\"facts\">{}: {}. <a href=\"#legend\">How to read this</a></p>\n{}",
                              xml_escaped(runs[i].title), xml_escaped(subject_text(runs[i].subject)), found);
    claims += writer.claims();
    sources.insert(runs[i].subject.kind->source);
  }
  std::string legend(how_to_read);
  for (const std::string& source : sources) legend += fmt::format("<p>{}</p>\n", xml_escaped(source));
  const auto [state, verdict] = verdict_of(runs, status);
  return report_page(state, verdict, findings + claims + legend + "</section>\n");
}

}  // namespace squarecheck::cli
