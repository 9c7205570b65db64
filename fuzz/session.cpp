#include "fuzz/session.hpp"

#include <algorithm>
#include <fstream>

namespace squarecheck::fuzz {
namespace {

namespace fs = std::filesystem;

constexpr unsigned crashes_per_worker = 8;

std::vector<fs::path> files_in(const fs::path& folder) {
  std::vector<fs::path> paths;
  std::error_code absent;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, absent)) {
    if (!entry.path().filename().string().starts_with('.')) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

// libFuzzer starts its workers through a shell and quotes nothing, so no path of the user's may be among its
// arguments: it runs in the folder, and is found through PATH.
std::string command_for(const SessionPlan& plan) {
  const std::string target(name(plan.target));
  std::string command = "cd " + shell_word(fs::absolute(plan.folder / "work").string()) +
                        " && export PATH=" + shell_word(fs::absolute(plan.programs).string()) +
                        ":\"$PATH\" " + subject_variable + '=' + shell_word(subject_code(plan.subject)) +
                        ' ' + claim_variable + '=' + std::string(plan.claim != nullptr ? plan.claim->id : "");
  command += " && exec " + program_name(plan.target) + " -workers=" + std::to_string(plan.jobs) +
             " -jobs=" + std::to_string(plan.jobs * crashes_per_worker) +
             " -max_len=1024 -len_control=20 -timeout=25 -verbosity=0 -artifact_prefix=../artifacts/" +
             target + '-';
  // Workers with one seed would all do the same.
  if (plan.seed && plan.jobs == 1) command += " -seed=" + std::to_string(*plan.seed % INT32_MAX + 1);
  return command + " ../corpus/" + target + " >>libfuzzer.log 2>&1";
}

}  // namespace

std::string program_name(Target target) { return "squarecheck-fuzz-" + std::string(name(target)); }

Session::Session(const SessionPlan& plan) {
  const fs::path work = plan.folder / "work";
  for (const fs::path& folder :
       {work / inbox_folder, plan.folder / "artifacts", plan.folder / "corpus" / name(plan.target)}) {
    fs::create_directories(folder);
  }
  // Real zeros, in a new file: a full disk fails here and not in a mapped page, and no stray process shares
  // it.
  fs::remove(work / counters_file);
  if (!(std::ofstream(work / counters_file) << std::string(sizeof(Counters), '\0') << std::flush)) {
    throw std::system_error(errno, std::generic_category(),
                            "cannot write " + (work / counters_file).string());
  }
  counters_ = map_counters(work / counters_file);
  process_.emplace(command_for(plan));
}

bool Session::running() { return process_ && process_->status() < 0; }

std::vector<fs::path> inbox(const fs::path& folder) { return files_in(folder / "work" / inbox_folder); }
std::vector<fs::path> artifacts(const fs::path& folder) {
  std::vector<fs::path> paths = files_in(folder / "artifacts");
  std::erase_if(paths, [](const fs::path& path) {
    return path.filename().string().find("slow-unit-") != std::string::npos;
  });
  return paths;
}

}  // namespace squarecheck::fuzz
