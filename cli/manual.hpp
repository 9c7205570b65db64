#pragma once

#include <span>
#include <string>

#include "cli/command.hpp"

namespace squarecheck::cli {

std::string man_page(std::span<const Command> commands);
std::string bash_completion(std::span<const Command> commands);

}  // namespace squarecheck::cli
