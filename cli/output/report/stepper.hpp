#pragma once

#include <string>

#include "properties/subject/subject.hpp"

namespace squarecheck::cli {

struct Exhibit {
  const Subject& subject;
  const Claim& claim;
  const TestCase& shown;
  std::string_view what;              ///< Such as `The tightest witness`.
  std::optional<std::size_t> part{};  ///< The one to show, of the claim's.
  bool ends_with_probe = false;       ///< Its last square is not the user's.
};

/// The picture of a case, with the claim's inequality after each event. report.js makes it move. `beside` is
/// HTML.
std::string stepper_html(const Exhibit& exhibit, std::string_view beside);

}  // namespace squarecheck::cli
