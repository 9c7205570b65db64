#pragma once

#include "properties/subject/descriptor.hpp"

namespace squarecheck::brubach {

/// The paper's packer: its settings, guarantee, claims and observer, aims and pictures. adversaries/brubach
/// adds its families and its proof.
const Descriptor& bare_descriptor();

}  // namespace squarecheck::brubach
