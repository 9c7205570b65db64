#include "cli/runs/campaign.hpp"

#include <fmt/format.h>

#include "cli/output/verdicts.hpp"
#include "cli/runs/stored.hpp"
#include "properties/subject/case_header.hpp"

namespace squarecheck::cli {
namespace {

constexpr const char* file_name = "campaign.json";

Campaign campaign_of(const Json& json) {
  Campaign campaign(stored_subject(json.at("subject")));
  for (const auto& entry : json.at("targets").items()) {
    const Json& totals = entry.value();
    campaign.targets.at(
        choose("target", entry.key(), {fuzz::target_names.begin(), fuzz::target_names.end()})) = {
        stored_count(totals.at("runs")), stored_count(totals.at("squares")),
        stored_count(totals.at("milliseconds"))};
  }
  for (const auto& entry : json.at("claims").items()) {
    const Claim* claim = stored_claim(entry.key(), campaign.subject);
    for (std::size_t i = 0; claim != nullptr && i < claim->parts.size(); ++i) {
      const Json& totals = entry.value().at(i);
      campaign.parts[claim->parts[i]] = {stored_count(totals.at("exercised")),
                                         stored_count(totals.at("violations")),
                                         fs::path(totals.at("file").get<std::string>()).filename().string()};
    }
  }
  return campaign;
}

}  // namespace

void Campaign::add(fuzz::Target target, const fuzz::Counters& counters, std::chrono::milliseconds time) {
  TargetTotals& totals = targets.at(static_cast<std::size_t>(target));
  totals.runs += counters.runs;
  totals.squares += counters.squares;
  totals.milliseconds += static_cast<std::uint64_t>(time.count());
  for (std::size_t part = 0; part < parts.size(); ++part) {
    parts[part].exercised += counters.met.at(part);
    parts[part].violations += counters.violations.at(part);
  }
}

void save_campaign(const Campaign& campaign, const fs::path& folder) {
  Json json{{"format", stored_format(campaign.subject)}, {"subject", subject_json(campaign.subject)}};
  for (std::size_t i = 0; i < campaign.targets.size(); ++i) {
    const Campaign::TargetTotals& totals = campaign.targets.at(i);
    json["targets"][std::string(fuzz::target_names.at(i))] = {
        {"runs", totals.runs}, {"squares", totals.squares}, {"milliseconds", totals.milliseconds}};
  }
  for (std::size_t part = 0; part < campaign.parts.size(); ++part) {
    const Campaign::PartTotals& totals = campaign.parts[part];
    json["claims"][std::string(campaign.subject.part(part).claim->id)].push_back(
        {{"exercised", totals.exercised}, {"violations", totals.violations}, {"file", totals.file}});
  }
  write_file(folder / file_name, json_text(json));
}

bool holds_campaign(const fs::path& folder, const Subject& subject) {
  try {
    return words_of(load_stored(folder / file_name, campaign_of).subject) == words_of(subject);
  } catch (const InputError&) {
    return false;
  }
}

Campaign open_campaign(const Subject& subject, const fs::path& folder) {
  if (!fs::exists(folder / file_name)) return Campaign(subject);
  Campaign campaign = load_stored(folder / file_name, campaign_of);
  if (words_of(campaign.subject) != words_of(subject)) {
    throw InputError(fmt::format("{} holds a campaign about {}; choose another folder with --out",
                                 printable(folder.string()), subject_text(campaign.subject)));
  }
  return campaign;
}

}  // namespace squarecheck::cli
