// Drives somebody else's packer over the line protocol of docs/other-packers.md.
#pragma once

#include <chrono>
#include <memory>
#include <string>

#include "properties/packer.hpp"

namespace squarecheck {

/// The packer throws Misbehaviour of the kinds `crash`, `hang`, `rubbish`, `flood` and `unrepeatable`, and
/// std::invalid_argument if the shell cannot run the command at all.
std::unique_ptr<Packer> make_line_packer(std::string command, Length container,
                                         std::chrono::milliseconds timeout);

/// Somebody else's text, made safe to print: in quotes, cut short, with odd bytes as \xNN.
std::string quoted_line(std::string_view line);

}  // namespace squarecheck
