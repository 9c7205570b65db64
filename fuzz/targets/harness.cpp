#include "fuzz/targets/harness.hpp"
#include "adversaries/packers/list.hpp"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>

namespace squarecheck::fuzz {
namespace {

[[noreturn]] void stop(const std::string& words) {
  std::fprintf(stderr, "squarecheck: %s\n", words.c_str());
  std::abort();
}

// From `subject_code`.
Subject subject_from_code(std::string_view code) {
  SubjectWords words;
  for (const std::string_view word : split(code, ';')) {
    if (!word.empty()) words.emplace_back(word.substr(0, word.find(':')), word.substr(word.find(':') + 1));
  }
  return subject_of(words, known_packers());
}

}  // namespace

Harness& Harness::instance() {
  static Harness harness;
  return harness;
}

Harness::Harness()
    : subject_(
          subject_from_code(std::getenv(subject_variable) != nullptr ? std::getenv(subject_variable) : "")) {
  const char* id = std::getenv(claim_variable);
  if (id != nullptr && *id != '\0' && (claim_ = subject_.catalog().find(id)) == nullptr) {
    std::fprintf(stderr, "squarecheck: %s names no claim\n", claim_variable);
    std::_Exit(2);
  }
  if (std::getenv(subject_variable) == nullptr) return;
  in_campaign_ = true;

  counters_ = map_counters(counters_file);
}

ClaimSet Harness::claims() const { return subject_.claims_with(claim_); }

void Harness::judge(Trial& trial, Target target, Bytes input) {
  ++counters_->runs;
  trial.visit_with_foreseen_refusals([&] {
    counters_->squares += trial.steps().size();
    for (std::size_t part = 0; part < trial.outcomes().size(); ++part) {
      const Outcome& outcome = trial.outcomes()[part];
      if (outcome.met != 0) counters_->met.at(part) += outcome.met;
      if (outcome.violated_after) report(part, *outcome.violated_after, target, input);
    }
  });
}

void Harness::report(std::size_t part, std::size_t squares, Target target, Bytes input) {
  ++counters_->violations.at(part);
  const Part& violated = subject_.part(part);
  if (reported_[part] || (claim_ == nullptr && violated.documented(subject_.settings))) return;
  if (!in_campaign_) {
    stop(std::string(violated.claim->id) + " is violated after " + std::to_string(squares) +
         " squares; `squarecheck replay` explains the artifact");
  }
  const std::string name = std::to_string(getpid()) + '-' + std::to_string(part);
  const std::filesystem::path folder = inbox_folder;
  const Bytes bytes = payload(input);
  std::ofstream file(folder / ('.' + name), std::ios::binary);
  file << tag(target) << std::string(bytes.begin(), bytes.end()) << std::flush;
  // If the disk is full, the next violation tries again.
  reported_[part] = file && std::rename((folder / ('.' + name)).c_str(), (folder / name).c_str()) == 0;
}

void Harness::require_no(std::string_view fault) {
  ++counters_->runs;
  if (!fault.empty()) stop(std::string(fault));
}

std::size_t mutate_tagged(Target target, std::uint8_t* data, std::size_t size, std::size_t max_size) {
  if (max_size < 3) return LLVMFuzzerMutate(data, size, max_size);
  if (size == 0 || !tagged_target(data[0])) {
    size = std::min(size + 1, max_size);
    std::memmove(data + 1, data, size - 1);
  }
  data[0] = tag(target);
  return 1 + LLVMFuzzerMutate(data + 1, size - 1, max_size - 1);
}

}  // namespace squarecheck::fuzz
