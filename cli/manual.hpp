#pragma once

#include <span>
#include <string>

#include "cli/command.hpp"

namespace squarecheck::cli {

/// A flag's help, with the choices that the packers bring.
std::string help_of(const Flag& flag);

std::string man_page(std::span<const Command> commands);
std::string bash_completion(std::span<const Command> commands);

}  // namespace squarecheck::cli
