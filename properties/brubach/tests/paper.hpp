#pragma once

#include "adversaries/brubach/descriptor.hpp"
#include "properties/brubach/observer.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck::brubach {

inline Subject paper() { return Subject(descriptor()); }
inline const Claim& claim_named(std::string_view id) { return descriptor().catalog->named(id); }
inline const std::vector<Part>& all_parts() { return descriptor().catalog->parts(); }
inline const Ledger& ledger_of(const Trial& trial) { return brubach::ledger_of(*trial.observer()); }

inline Subject with_percent(std::size_t which, int percent, Subject subject = paper()) {
  subject.settings[which] = Ratio::percent(percent).parts;
  return subject;
}

}  // namespace squarecheck::brubach
