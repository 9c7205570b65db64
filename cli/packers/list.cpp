// The one place where general code names the packers.
#include "cli/packers/list.hpp"

#include "adversaries/brubach/descriptor.hpp"
#include "adversaries/lanes/descriptor.hpp"
#include "adversaries/outside/line_packer.hpp"
#include "adversaries/rivals/descriptors.hpp"

namespace squarecheck::cli {

Packers known_packers() {
  static const std::array all{
      &brubach::descriptor(),           &lanes::descriptor(),  &rivals::bricks_descriptor(),
      &rivals::moon_moser_descriptor(), &outside_descriptor(),
  };
  return all;
}

std::vector<std::string> built_in_names(Packers packers) {
  std::vector<std::string> names;
  for (const Descriptor* kind : packers) {
    if (!kind->outside) names.push_back(kind->name);
  }
  return names;
}

}  // namespace squarecheck::cli
