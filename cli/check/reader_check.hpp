#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace squarecheck::cli {

/// Gives any bytes to every reader. Each must refuse them with an InputError or read them, with the same
/// result however the bytes are cut into pieces, and a case must survive being written and read again. What
/// went wrong, or nothing.
std::string reader_fault(std::span<const std::uint8_t> bytes);

}  // namespace squarecheck::cli
