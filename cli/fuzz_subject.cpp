// Lets the fuzz targets know the packers, which only cli/ lists.
#include "cli/input/cases/subject_words.hpp"
#include "cli/input/text/text.hpp"
#include "fuzz/targets/harness.hpp"

squarecheck::Subject squarecheck::fuzz::subject_from_code(std::string_view code) {
  SubjectWords words;
  for (const std::string_view word : cli::split(code, ';')) {
    if (!word.empty()) words.emplace_back(word.substr(0, word.find(':')), word.substr(word.find(':') + 1));
  }
  return cli::subject_of(words);
}
