#include "fuzz/channel.hpp"

#include <fcntl.h>
#include <sys/mman.h>

#include <sstream>

#include "adversaries/outside/process.hpp"

namespace squarecheck::fuzz {
namespace {

constexpr std::int64_t digit_base = Ratio::one;  // A budget travels as two digits of this base.

}  // namespace

std::string subject_code(const Subject& subject) {
  const Settings& settings = subject.settings;
  const Int128 budget = subject.budget_override.value_or(Area{-1}).units;
  std::ostringstream code;
  code << subject.packer << ' ' << subject.units.container.units << ' ' << subject.units.decimals << ' '
       << subject.units.pixels << ' ' << settings.r1.parts << ' ' << settings.r2.parts << ' '
       << settings.r3.parts << ' ' << settings.b0.parts << ' ' << static_cast<int>(settings.top_rule) << ' '
       << static_cast<std::int64_t>(budget / digit_base) << ' '
       << static_cast<std::int64_t>(budget % digit_base);
  return code.str();
}

Subject subject_from_code(const std::string& code) {
  Subject subject;
  Settings& settings = subject.settings;
  int top_rule = 0;
  std::int64_t high = 0;
  std::int64_t low = 0;
  std::istringstream words(code);
  words >> subject.packer >> subject.units.container.units >> subject.units.decimals >>
      subject.units.pixels >> settings.r1.parts >> settings.r2.parts >> settings.r3.parts >>
      settings.b0.parts >> top_rule >> high >> low;
  if (!words) throw std::invalid_argument(std::string(subject_variable) + " is damaged");
  settings.top_rule = static_cast<TopRule>(top_rule);
  if (low >= 0) subject.budget_override = Area{Int128{high} * digit_base + low};
  return subject;
}

std::shared_ptr<Counters> map_counters(const std::filesystem::path& path) {
  Descriptor file;
  file.reset(open(path.c_str(), O_RDWR | O_CLOEXEC));
  void* memory = mmap(nullptr, sizeof(Counters), PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0);
  if (memory == MAP_FAILED)
    throw std::system_error(errno, std::generic_category(), "cannot map " + path.string());
  return {static_cast<Counters*>(memory), [](Counters* counters) { munmap(counters, sizeof(Counters)); }};
}

}  // namespace squarecheck::fuzz
