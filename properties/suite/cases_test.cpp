// What holds of cases, whichever packer they are for.
#include "adversaries/faults/planted_fault.hpp"
#include "adversaries/shrink/shrink.hpp"
#include "adversaries/shrink/simpler.hpp"
#include "properties/subject/case_header.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck {
namespace {

const PlantedFault& one_of(const std::vector<PlantedFault>& packers) {
  const PlantedFault& chosen = packers[*from_to<std::size_t>(0, packers.size() - 1).as("packer")];
  RC_LOG() << chosen.name << '\n';
  return chosen;
}

TEST(CaseProperty, SurvivesItsFile) {
  const std::vector<PlantedFault> packers = sound_hosts();
  EXPECT_TRUE(holds("a case that is written and read again has the same header and events", [&] {
    const Subject& subject = one_of(packers).subject;
    const TestCase given = *gen::cases(subject);
    premise("it has an event that is no piece",
            !std::all_of(given.events.begin(), given.events.end(), std::mem_fn(&Event::is<Put>)));
    premise("it has a run of equal events",
            std::adjacent_find(given.events.begin(), given.events.end()) != given.events.end());

    const std::string text = case_text(subject, subject.catalog()[general::geometry].bit, given);
    Source source("the case", bytes_in_memory(text));
    const CaseHeader header = read_case_header(source, std::array{subject.kind});
    const Subject stored = subject_of(header.subject, std::array{subject.kind});
    RC_ASSERT(stored.capabilities == subject.capabilities);
    RC_ASSERT((TestCase{stored.sheet(), read_events(source, header, stored)}) == given);
  }));
}

TEST(CaseProperty, ShrinksToOneThatFailsAlike) {
  const std::vector<PlantedFault> packers = host_faults();
  EXPECT_TRUE(holds("shrinking keeps the same failure, and never makes a case less simple", [&] {
    const PlantedFault& fault = one_of(packers);
    const Claim& claim = fault.subject.catalog().named(fault.claim);
    const TestCase given = *rc::gen::scale(0.3, gen::cases(fault.subject));
    Trial trial(fault.subject, claim.bit);
    const FailureTest fails = violation_of(trial, claim.parts.front());
    if (!premise("the case fails", fails(given).has_value())) return;

    const TestCase shrunk = shrink(given, fault.subject, fails, 2000);
    premise("it loses events", shrunk.events.size() < given.events.size());
    RC_ASSERT(fails(shrunk).has_value());
    RC_ASSERT(shrunk.events.size() <= given.events.size());
    RC_ASSERT(!is_simpler(given, shrunk, fault.subject, fault.subject.simpler()));
  }));
}

}  // namespace
}  // namespace squarecheck
