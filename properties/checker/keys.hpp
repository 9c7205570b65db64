#pragma once

#include <cstdint>
#include <span>

namespace squarecheck::checker {

struct Key {
  std::int64_t value;
  std::size_t id;
};

void sort_by_value(std::span<Key> keys);

}  // namespace squarecheck::checker
