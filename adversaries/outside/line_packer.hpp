// Drives somebody else's packer over the line protocol of docs/other-packers.md.
#pragma once

#include <atomic>
#include <chrono>
#include <memory>
#include <string>

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Any packer that is not built in. It has no way to run until a subject is given a maker.
const Descriptor& outside_descriptor();

struct Adapter {
  std::string command;
  std::chrono::milliseconds timeout{5000};
  /// While this is set, a wait for an answer ends in `Abandoned`.
  std::shared_ptr<const std::atomic<bool>> overdue{};
  /// Gets the words for a failure that did not repeat. It may be called on any thread.
  std::function<void(const std::string&)> on_mishap{};
};

/// The packer throws Misbehaviour of the kinds `crash`, `hang`, `rubbish`, `flood` and `unrepeatable`, and
/// std::invalid_argument if the shell cannot run the command at all. Before it blames the command, it starts
/// it anew and sends the case again, one piece at a time.
std::unique_ptr<Packer> make_line_packer(const Adapter& adapter, const Subject& subject);

}  // namespace squarecheck
