#include "cli/runs/checkpoint.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "adversaries/generators/exhaustive.hpp"
#include "cli/output/verdicts.hpp"
#include "cli/runs/stored.hpp"
#include "engine/events/event_words.hpp"
#include "engine/text/exact.hpp"
#include "engine/text/number.hpp"

namespace squarecheck::cli {
namespace {

Json witness_json(const Witness& witness, const Subject& subject) {
  return joined(
      {{{"case", witness.case_number}, {"generator", witness.generator}}, case_json(witness.sent, subject)});
}

TestCase case_of(const Json& json, const Subject& subject) {
  const bool rectangles = subject.shows_rectangles();
  const Size sheet = rectangles && subject.units.pixels
                         ? parse_sheet(json.at("sheet").get<std::string>(), true).container
                         : subject.sheet();
  if (!contradiction(subject.on(sheet)).empty()) throw BadValue("a case's sheet is out of range");
  TestCase sent{sheet, {}};
  bool rounded = false;
  Prefix prefix{sheet};
  for (const auto& word : json.at(rectangles ? "pieces" : "sides").get<std::vector<std::string>>())
    sent.events.emplace_back(parse_event(word, subject, prefix, rounded)).advance(prefix);
  return sent;
}

Witness witness_of(const Json& json, const Subject& subject, int generator) {
  return {stored_count(json.at("case")), case_of(json, subject), json.value("generator", generator)};
}

Json record_json(const Record& record, const Subject& subject) {
  Json json{{"exercised", record.met}, {"violations", record.violations}, {"bins", record.bins}};
  if (record.first_violation) json["first_violation"] = witness_json(*record.first_violation, subject);
  if (record.least) {
    json["slack"] = decimal_text(record.least->slack.units, 0);
    json["scale"] = decimal_text(record.least->scale.units, 0);
    json["tightest"] = witness_json(record.tightest, subject);
  }
  return json;
}

Area area_of(const Json& json, Area whole) {
  const Exact value = parse_exact(json.get<std::string>());
  if (value.denominator != 1 || abs(value.numerator) > BigInt(whole.units) * 64)
    throw BadValue("a margin is out of range");
  return {value.numerator.convert_to<Int128>()};
}

Record record_of(const Json& json, const Subject& subject, int generator) {
  Record record;
  record.met = stored_count(json.at("exercised"));
  // Older files have no count for the last origin.
  for (std::size_t i = 0;
       i < std::clamp(json.at("violations").size(), origin_names.size() - 1, origin_names.size()); ++i)
    record.violations.at(i) = stored_count(json.at("violations").at(i));
  for (std::size_t i = 0; i < record.bins.size(); ++i)
    record.bins.at(i) = stored_count(json.at("bins").at(i));
  if (json.contains("first_violation"))
    record.first_violation = witness_of(json["first_violation"], subject, generator);
  if (json.contains("slack")) {
    record.least = {area_of(json["slack"], subject.whole()), area_of(json.at("scale"), subject.whole())};
    if (record.least->scale <= Area{}) throw BadValue("a margin is out of range");
    record.tightest = witness_of(json.at("tightest"), subject, generator);
  }
  return record;
}

Misbehaviour misbehaviour_of(const Json& json, const Subject& subject) {
  const std::size_t kind = choose("misbehaviour", json.at("kind").get<std::string>(),
                                  {Misbehaviour::names.begin(), Misbehaviour::names.end()});
  Misbehaviour seen(static_cast<Misbehaviour::Kind>(kind), printable(json.at("message").get<std::string>()),
                    case_of(json, subject), json.value("last_words", ""));
  seen.conversation = json.value("conversation", "");
  return seen;
}

Json stored_json(const Misbehaviour& seen, const Subject& subject) {
  Json json = misbehaviour_json(seen, subject);
  if (!seen.last_words.empty()) json["last_words"] = as_utf8(seen.last_words);
  if (!seen.conversation.empty()) json["conversation"] = seen.conversation;
  return json;
}

// Reads the records of some claims into the tally, and gives those claims.
ClaimSet read_claims(const Json& json, Checkpoint& into, int generator) {
  const Catalog& catalog = into.subject.catalog();
  ClaimSet found = 0;
  for (const auto& entry : json.items()) {
    const Claim& claim = catalog[choose("claim", entry.key(), catalog.ids())];
    found |= claim.bit;
    for (std::size_t i = 0; i < claim.parts.size(); ++i)
      into.tally.parts[claim.parts[i]] = record_of(entry.value().at(i), into.subject, generator);
  }
  return found;
}

Json claims_json(const Checkpoint& checkpoint, ClaimSet claims) {
  Json json = Json::object();
  for (const Claim* claim : checkpoint.subject.catalog().in(claims)) {
    for (const std::size_t part : claim->parts)
      json[std::string(claim->id)].push_back(record_json(checkpoint.tally.parts[part], checkpoint.subject));
  }
  return json;
}

// Each place for a misbehaviour in a checkpoint, with its key.
template <class Run>
auto misbehaviours(Run& run) {
  return std::array{std::pair("misbehaviour", &run.misbehaviour), std::pair("unconfirmed", &run.unconfirmed),
                    std::pair("on_a_small_sheet", &run.set_aside.front()),
                    std::pair("on_a_large_sheet", &run.set_aside.back())};
}

void read_misbehaviours(const Json& json, Checkpoint& into) {
  for (const auto& [key, seen] : misbehaviours(into)) {
    if (json.contains(key)) *seen = misbehaviour_of(json[key], into.subject);
  }
  if (!json.contains("sheet_limits")) return;
  const auto side = [&](std::size_t i) {
    return Length{static_cast<std::int64_t>(
        std::min<std::uint64_t>(stored_count(json["sheet_limits"].at(i)), longest_outside_side.units))};
  };
  into.sheet_limits = {side(0), side(1)};
}

Checkpoint checkpoint_of(const Json& json) {
  Checkpoint found(stored_subject(json.at("subject")));
  const int generator = json.at("generator").get<int>();
  found.command = json.at("command").get<std::string>();
  found.seed = parse_count(json.at("seed").get<std::string>(), 0, UINT64_MAX);
  if (!json.at("cases").is_null()) found.cases = stored_count(json["cases"]);
  found.shard = {stored_count(json.at("shard")), stored_count(json.at("shards"))};
  if (found.shard.index >= found.shard.count) throw BadValue("the shard's number is out of range");
  found.tally.cases = stored_count(json.at("cases_done"));
  found.tally.squares = stored_count(json.at("squares"));
  found.exhaustive = json.contains("exhaustive") ? stored_count(json["exhaustive"]) : 0;
  if (found.exhaustive > Exhaustive::most_events)
    throw BadValue("the length of its sequences is out of range");
  for (const Json& count : json.value("exhausted", Json::array()))
    found.tally.exhausted.push_back(stored_count(count));
  for (std::size_t i = 0; i < counted_names.size() && json.contains("histories"); ++i)
    found.tally.longest.at(i) = stored_count(json["histories"].at(i));
  found.claims = read_claims(json.at("claims"), found, generator);
  found.traits = read_claims(json.value("traits", Json::object()), found, generator);
  if (found.claims == 0) throw BadValue("it has no claims");

  found.cut_short = printable(json.value("cut_short", ""));
  for (const std::string& sentence : json.value("left_out", std::vector<std::string>()))
    found.left_out.insert(printable(sentence));
  read_misbehaviours(json, found);
  return found;
}

}  // namespace

std::optional<std::string> Checkpoint::difference(const Checkpoint& other) const {
  const auto versus = [](std::string_view what, const auto& a, const auto& b) {
    return fmt::format("{} ({} against {})", what, a, b);
  };

  if (seed != other.seed) return versus("the seed", seed, other.seed);
  if (words_of(subject) != words_of(other.subject)) {
    return versus("what is tested", subject_text(subject), subject_text(other.subject));
  }
  if (exhaustive != other.exhaustive) return versus("--exhaustive", exhaustive, other.exhaustive);
  if (command != other.command) return "the command given to --exec";
  for (const Claim* claim : subject.catalog().in(judged() ^ other.judged())) {
    if (!claim->added_later || (claims & other.claims) == 0) return "the choice of claims";
  }
  if (shard.count != other.shard.count) return versus("the count of shards", shard.count, other.shard.count);
  return std::nullopt;
}

std::string checkpoint_name(const Shard& shard) {
  return fmt::format("shard-{}-of-{}.json", shard.index, shard.count);
}

std::vector<fs::path> checkpoints_in(const fs::path& folder) {
  std::error_code error;
  std::vector<fs::path> paths;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with("shard-") && name.ends_with(".json")) paths.push_back(entry.path());
  }
  if (error) throw InputError(fmt::format("cannot read {}: {}", printable(folder.string()), error.message()));
  std::sort(paths.begin(), paths.end());
  return paths;
}

void save_checkpoint(const Checkpoint& checkpoint, const fs::path& folder) {
  // An older version would overlook these, and so misread the run.
  const bool is_new = checkpoint.exhaustive > 0 || checkpoint.sheet_limits;
  const bool has_histories = checkpoint.tally.longest != Counts{} || checkpoint.any_misbehaviour() != nullptr;
  const int least_format = has_histories && checkpoint.subject.capabilities.free ? 4 : is_new ? 3 : 1;
  Json json{{"format", std::max(least_format, stored_format(checkpoint.subject, checkpoint.claims))},
            {"generator", checkpoint.subject.kind->generator_version},
            {"subject", subject_json(checkpoint.subject)},
            {"command", checkpoint.command},
            {"seed", std::to_string(checkpoint.seed)},
            {"cases", checkpoint.cases ? Json(*checkpoint.cases) : Json()},
            {"shard", checkpoint.shard.index},
            {"shards", checkpoint.shard.count},
            {"cases_done", checkpoint.tally.cases},
            {"squares", checkpoint.tally.squares}};
  json["claims"] = claims_json(checkpoint, checkpoint.reported());
  if (checkpoint.traits != 0) json["traits"] = claims_json(checkpoint, checkpoint.traits);
  if (checkpoint.tally.longest != Counts{}) json["histories"] = checkpoint.tally.longest;
  if (checkpoint.exhaustive > 0) json["exhaustive"] = checkpoint.exhaustive;
  if (!checkpoint.tally.exhausted.empty()) json["exhausted"] = checkpoint.tally.exhausted;
  for (const auto& [key, seen] : misbehaviours(checkpoint)) {
    if (*seen) json[key] = stored_json(**seen, checkpoint.subject);
  }
  if (const auto& limits = checkpoint.sheet_limits)
    json["sheet_limits"] = {limits->least.units, limits->greatest.units};

  if (!checkpoint.cut_short.empty()) json["cut_short"] = checkpoint.cut_short;
  if (!checkpoint.left_out.empty()) json["left_out"] = checkpoint.left_out;
  write_file(folder / checkpoint_name(checkpoint.shard), json.dump() + '\n');
}

Checkpoint load_checkpoint(const fs::path& path) { return load_stored(path, checkpoint_of); }

}  // namespace squarecheck::cli
