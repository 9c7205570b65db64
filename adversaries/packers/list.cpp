// The one place where general code names the packers.
#include "adversaries/packers/list.hpp"

#include "adversaries/brubach/descriptor.hpp"
#include "adversaries/hybrid/descriptors.hpp"
#include "adversaries/lanes/descriptor.hpp"
#include "adversaries/rectangles/descriptor.hpp"
#include "adversaries/rivals/descriptors.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

Packers known_packers() {
  static const std::array all{
      &brubach::descriptor(),           &lanes::descriptor(),
      &rectangles::descriptor(),        &hybrid::descriptor(),
      &hybrid::squares_descriptor(),    &rivals::bricks_descriptor(),
      &rivals::moon_moser_descriptor(), &outside_descriptor(),
  };
  return all;
}

}  // namespace squarecheck
