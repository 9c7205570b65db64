// Lets the fuzz targets know the packers, which only cli/ lists.
#include "cli/packers/list.hpp"
#include "fuzz/targets/harness.hpp"
#include "properties/case_file/subject_words.hpp"
#include "properties/text/text.hpp"

squarecheck::Subject squarecheck::fuzz::subject_from_code(std::string_view code) {
  SubjectWords words;
  for (const std::string_view word : split(code, ';')) {
    if (!word.empty()) words.emplace_back(word.substr(0, word.find(':')), word.substr(word.find(':') + 1));
  }
  return subject_of(words, cli::known_packers());
}
