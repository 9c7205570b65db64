// A user's C++ type and test plan, as a subject.
#pragma once

#include "properties/subject/subject.hpp"
#include "squarecheck/own_packer.hpp"

namespace squarecheck::detail {

/// Throws std::invalid_argument unless it is above 0 and at most 1.
Area area_of_share(Share budget, Area whole);

/// Throws std::invalid_argument if the plan or the budget is out of range. If SQUARECHECK_TRACE names a
/// file, that holds the present case before the packer sees each event of it.
Subject own_subject(const OwnType& type, std::optional<Share> budget, const TestPlan& plan);

/// The subject's usual claims, and the traits that the plan names. Throws std::invalid_argument for any other
/// name.
ClaimSet planned_claims(const Subject& subject, const TestPlan& plan);

}  // namespace squarecheck::detail
