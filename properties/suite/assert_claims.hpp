#pragma once

#include "properties/suite/holds.hpp"
#include "properties/trial/tally.hpp"

namespace squarecheck {

/// The body of a property: on a generated case, no part of these claims is violated but for errata. Each part
/// is a premise.
inline void assert_claims(const Subject& subject, ClaimSet claims) {
  Trial trial(subject, claims);
  trial.run(*squares_for(subject).as("case"));
  Tally tally(subject);
  tally.add(trial, 0, Origin::generated);
  for (const Claim* claim : subject.catalog().in(claims)) {
    for (const std::size_t part : claim->parts) {
      premise(concat(claim->id, ": ", subject.part(part).premise), tally.parts[part].met > 0);
      const std::optional<Witness>& violation = tally.parts[part].first_violation;
      if (violation && !subject.documented(part))
        RC_FAIL(concat(claim->id, " is violated by ", folded_text(violation->sent.events, subject.units)));
    }
  }
}

}  // namespace squarecheck
