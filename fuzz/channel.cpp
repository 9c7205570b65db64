#include "fuzz/channel.hpp"

#include <fcntl.h>
#include <sys/mman.h>

#include "engine/base/system.hpp"
#include "properties/subject/words.hpp"

namespace squarecheck::fuzz {

std::string subject_code(const Subject& subject) {
  std::string code;
  for (const auto& [key, value] : words_of(subject)) code += concat(key, ':', value, ';');
  return code;
}

std::shared_ptr<Counters> map_counters(const std::filesystem::path& path) {
  FileHandle file;
  file.reset(open(path.c_str(), O_RDWR | O_CLOEXEC));
  void* memory = mmap(nullptr, sizeof(Counters), PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0);
  if (memory == MAP_FAILED)
    throw std::system_error(errno, std::generic_category(), "cannot map " + path.string());
  return {static_cast<Counters*>(memory), [](Counters* counters) { munmap(counters, sizeof(Counters)); }};
}

}  // namespace squarecheck::fuzz
