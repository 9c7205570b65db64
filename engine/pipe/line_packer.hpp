// Drives somebody else's packer over the line protocol of docs/other-packers.md.
#pragma once

#include "engine/pipe/adapter.hpp"
#include "engine/text/source.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Any packer that is not built in. It has no way to run until a subject is given a maker.
const Descriptor& outside_descriptor();

/// The packer throws Misbehaviour, or std::invalid_argument if the shell cannot run the command at all.
/// Before it blames the command, it starts it anew and sends the case again, one piece at a time. If that
/// goes well, it does the same with all that the process had been sent.
std::unique_ptr<Packer> make_line_packer(std::shared_ptr<Adapter> adapter, const Subject& subject);

/// Sends a file of protocol lines to one process, and throws as above. The answers are not judged.
void replay_conversation(Adapter& adapter, const Subject& subject, Source& source);

}  // namespace squarecheck
