#pragma once

#include "properties/brubach/ledger/ledger.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck::brubach {

std::shared_ptr<const Catalog> paper_claims();

std::unique_ptr<Observer> make_observer(const Subject& subject);

/// Of an observer that was made so.
const Ledger& ledger_of(const Observer& observer);

}  // namespace squarecheck::brubach
