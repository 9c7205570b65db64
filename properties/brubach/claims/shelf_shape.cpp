#include "properties/brubach/claims/shelf_shape.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace squarecheck::brubach {

Area ShelfShape::assigned(std::int64_t n, Length extra, bool round_up) const {
  const Int128 scaled = Int128{height.units} * ratio.parts;  // h r, times Ratio::one.
  const Length least = ratio.of(height);
  if (Int128{least.units} * Ratio::one == scaled) return assigned_area(length, least, n, extra);

  using Wide = boost::multiprecision::int512_t;
  const Wide one = Ratio::one;
  const Wide exact = assigned_area<Wide>(length.units * one, scaled, n, extra.units * one);
  Wide whole = exact / (one * one);
  const Wide rest = exact - whole * one * one;
  if (round_up && rest > 0) ++whole;
  if (!round_up && rest < 0) --whole;
  return {whole.convert_to<Int128>()};
}

}  // namespace squarecheck::brubach
