// Compiled apart from Boost.Geometry, which in Boost 1.91 declares a function with the name of the namespace
// `boost::sort`.
#include "keys.hpp"

#include <boost/sort/pdqsort/pdqsort.hpp>

namespace squarecheck::checker {

void sort_by_value(std::span<Key> keys) {
  boost::sort::pdqsort_branchless(keys.begin(), keys.end(),
                                  [](const Key& a, const Key& b) { return a.value < b.value; });
}

}  // namespace squarecheck::checker
