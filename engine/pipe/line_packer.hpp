// Drives somebody else's packer over the line protocol of docs/testing/other-packers.md.
#pragma once

#include <memory>

#include "engine/driver/packer.hpp"
#include "engine/driver/supervisor.hpp"
#include "engine/events/contract.hpp"
#include "engine/pipe/adapter.hpp"
#include "engine/text/source.hpp"

namespace squarecheck {

/// The packer throws Misbehaviour, or std::invalid_argument if the shell cannot run the command at all.
/// Before it blames the command, it starts it anew and sends the case again, one piece at a time. If that
/// goes well, it does the same with all that the process had been sent.
std::unique_ptr<Packer> make_line_packer(std::shared_ptr<Adapter> adapter, const Contract& contract,
                                         std::shared_ptr<Supervisor> supervisor);

/// Sends a file of protocol lines to one process, and throws as above. The answers are not judged.
void replay_conversation(Adapter& adapter, const Contract& contract, Supervisor& supervisor, Source& source);

}  // namespace squarecheck
