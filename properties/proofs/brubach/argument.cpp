#include "properties/proofs/brubach/argument.hpp"

#include "engine/packers/brubach/rules.hpp"
#include "properties/brubach/ledger/settings.hpp"
#include "properties/proofs/brubach/steps.hpp"

namespace squarecheck::brubach {
namespace {

proof::Proof prove_foundations(const SymbolicRules& rules, const Subject& subject,
                               const proof::Effort& effort) {
  proof::Obligations all;
  add_buffers(all, rules, layout_of(subject));
  add_columns(all, subject);
  return all.check(effort);
}

proof::Proof prove_for(const Containers& containers, const SymbolicRules& rules, const Subject& subject,
                       const proof::Effort& effort) {
  proof::Obligations all;
  const Moves moves(rules, containers);
  add_induction(all, rules, containers, moves);
  add_geometry(all, rules, containers, moves);
  add_lemmas(all, subject, containers, moves);
  return all.check(effort);
}

// For every container if that can be, and else for the subject's.
proof::Proof prove_reading(const SymbolicRules& rules, const Subject& subject, const proof::Effort& effort) {
  proof::Effort hasty = effort;
  hasty.stop_at_failure = true;
  proof::Proof proof = prove_for(any_container(settings_of(subject.settings)), rules, subject, hasty);
  if (proof.status() != proof::Status::failed) return proof;
  proof = prove_for(one_container(layout_of(subject)), rules, subject, effort);
  proof.every_container = false;
  return proof;
}

}  // namespace

proof::Argument argument_about(const SymbolicRules& rules, const Subject& subject, bool reading_chosen) {
  proof::Argument whole{
      {{"",
        subject,
        {},
        [=](const proof::Effort& effort) { return prove_foundations(rules, subject, effort); }}},
      "every container whose side is a multiple of 8",
      models(rules)};
  const std::vector<std::string>& readings = subject.kind->settings[setting::top_rule].words;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    Subject read = subject;
    read.settings[setting::top_rule] = static_cast<std::int64_t>(i);
    if (reading_chosen && read.settings != subject.settings) continue;
    whole.sections.push_back({readings[i] + '/', read, setting::top_rule, [=](const proof::Effort& effort) {
                                return prove_reading(rules, read, effort);
                              }});
  }
  return whole;
}

proof::Argument argument(const Subject& subject, bool reading_chosen) {
  return argument_about(SymbolicRules::of<rules::Rules<Symbol>>(), subject, reading_chosen);
}

}  // namespace squarecheck::brubach
