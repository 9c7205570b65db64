#pragma once

#include "cli/arguments.hpp"

namespace squarecheck::cli {

/// What a workload is about: a subject that is held to one sheet, and the events of `--trace`, if that is
/// given.
struct Traced {
  Subject subject;
  std::shared_ptr<const Events> events{};
};

/// The flags override the trace's header. A log has the sheet of its first `new`, and its sheets are sent as
/// one.
Traced traced(const Arguments& arguments);

}  // namespace squarecheck::cli
