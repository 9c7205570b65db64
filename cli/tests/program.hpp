// Runs the real program from a shell, in a folder of its own.
#pragma once

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "engine/base/system.hpp"

namespace squarecheck::cli {

struct Ran {
  int code = -1;
  std::string out;
  std::string err;

  [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out); }
};

class Program : public ::testing::Test {
 protected:
  Program() {
    std::string name = (std::filesystem::temp_directory_path() / "squarecheck-test-XXXXXX").string();
    folder = mkdtemp(name.data());
  }
  ~Program() override { std::filesystem::remove_all(folder); }

  /// In the script, `squarecheck` is the program and $SOURCE the project's root.
  [[nodiscard]] Ran sh(const std::string& script) const {
    const std::string bin = std::filesystem::path(PROGRAM).parent_path().string();
    const int status = std::system(("cd " + shell_word(folder.string()) + " && PATH=" + shell_word(bin) +
                                    ":$PATH SOURCE=" + shell_word(SOURCE_DIR) + " bash -o pipefail -c " +
                                    shell_word(script) + " </dev/null >.out 2>.err")
                                       .c_str());
    return {WEXITSTATUS(status), read(".out"), read(".err")};
  }

  /// Expects the script to exit with `code`, having printed each of `words` on either stream.
  Ran expect(int code, const std::string& script, std::initializer_list<std::string_view> words = {}) const {
    Ran ran = sh(script);
    const std::string all = ran.out + ran.err;
    EXPECT_EQ(ran.code, code) << script << '\n' << all.substr(0, 4000);
    for (const std::string_view word : words)
      EXPECT_NE(all.find(word), std::string::npos) << script << "\nlacks: " << word << '\n'
                                                   << all.substr(0, 4000);
    return ran;
  }

  void write(const std::string& name, std::string_view text) const { std::ofstream(folder / name) << text; }
  [[nodiscard]] std::string read(const std::string& name) const {
    std::ostringstream text;
    text << std::ifstream(folder / name).rdbuf();
    return text.str();
  }

  std::filesystem::path folder;
};

}  // namespace squarecheck::cli
