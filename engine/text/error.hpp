#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace squarecheck {

/// Bad usage or input: the program prints the message and exits with 2.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  InputError(std::string_view file, std::uint64_t line, std::string_view cause)
      : std::runtime_error(std::string(file) + ':' + std::to_string(line) + ": " + std::string(cause)) {}
};

/// What is wrong with one value. The caller knows the file and line, or the flag, and makes it an InputError.
class BadValue : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace squarecheck
