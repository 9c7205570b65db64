#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <iostream>

#include "cli/command.hpp"
#include "cli/manual.hpp"
#include "cli/output/console.hpp"
#include "cli/output/finding.hpp"
#include "cli/outputs.hpp"
#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

std::string help_footer(const Command& command) {
  std::string text;
  for (const std::string& line : wrapped(command.description, 100)) text += line + '\n';
  text += "\nExamples:";
  for (const Example& example : command.examples) {
    text += fmt::format("\n  squarecheck {} {}\n      {}", command.name, example.arguments, example.purpose);
  }
  return text;
}

// CLI11 only splits the words: it would read `010` as 8, and wrap `-1` into a huge count.
void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App* sub = app.add_subcommand(std::string(command.name), std::string(command.summary));

  if (!command.operands.empty()) {
    const std::string name(command.operands.substr(0, command.operands.find('.')));
    CLI::Option* option = sub->add_option(name, arguments.operands)->required()->type_name("");
    if (name == command.operands) option->expected(1);
  }
  for (const Flag& flag : command.flags) {
    std::vector<std::string>& values = arguments.values[flag.name];
    if (flag.value.empty()) {
      sub->add_flag_callback(
          std::string(flag.name), [&values] { values.emplace_back(); }, help_of(flag));
      continue;
    }
    const auto keep = [&values](const CLI::results_t& given) {
      values = given;
      return true;
    };
    sub->add_option(std::string(flag.name), keep, help_of(flag))
        ->type_name(std::string(flag.value))
        ->multi_option_policy(flag.repeats ? CLI::MultiOptionPolicy::TakeAll : CLI::MultiOptionPolicy::Throw);
  }
}

// CLI11 takes an operand such as `[ui]` for a list. A zero byte, which no argument can hold, hides its
// bracket.
void parse_words(CLI::App& app, std::vector<std::string> words, std::vector<Arguments>& arguments) {
  for (std::string& word : words) {
    if (word.starts_with('[') && word.ends_with(']')) word += '\0';
  }
  app.parse(std::vector(words.rbegin(), words.rend()));
  for (Arguments& given : arguments) {
    for (std::string& word : given.operands) std::erase(word, '\0');
    for (auto& flag : given.values) {
      for (std::string& word : flag.second) std::erase(word, '\0');
    }
  }
}

int flushed(int code) {
  if (!flush_output()) throw std::runtime_error("cannot write to standard output");
  return code;
}

int run(int argc, char** argv) {
  const std::vector<Command> commands{verify_command(), soak_command(),   compare_command(), pack_command(),
                                      check_command(),  attack_command(), replay_command(),  fuzz_command(),
                                      prove_command(),  merge_command()};
  CLI::App app("squarecheck: " + std::string(program_summary), "squarecheck");
  app.set_version_flag("--version", "squarecheck " SQUARECHECK_VERSION);
  app.add_flag_callback(
      "--man", [&] { throw CLI::CallForVersion(man_page(commands), 0); }, "Print the man page");
  app.add_flag_callback(
      "--completion", [&] { throw CLI::CallForVersion(bash_completion(commands), 0); },
      "Print the completion script for bash");
  app.require_subcommand(0, 1);
  const auto footer = [&] {
    if (app.get_subcommands().empty())
      return fmt::format(
          "Examples:\n  squarecheck verify\n  squarecheck attack --set r1=0.67\n"
          "  squarecheck COMMAND --help\n\nExit codes:\n  {}",
          exit_codes);
    const auto chosen = std::find_if(commands.begin(), commands.end(), [&](const Command& one) {
      return one.name == app.get_subcommands().front()->get_name();
    });
    return help_footer(*chosen);
  };
  // Newer versions of CLI11 would reflow a footer of their own.
  const auto help = [&] {
    const std::string text = app.help();
    return concat(text.substr(0, text.find_last_not_of('\n') + 1), "\n\n", footer(), '\n');
  };
  std::vector<Arguments> arguments(commands.size());
  std::vector<std::string> names;
  for (std::size_t i = 0; i < commands.size(); ++i) {
    declare(app, commands[i], arguments[i]);
    names.emplace_back(commands[i].name);
  }

  if (argc > 1 && argv[1][0] != '-') choose("command", argv[1], names);
  try {
    parse_words(app, {argv + std::min(argc, 1), argv + argc}, arguments);
  } catch (const CLI::CallForHelp&) {
    tell(Format::text, help());
    return flushed(0);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) return flushed(app.exit(error));
    const std::string chosen =
        app.get_subcommands().empty() ? "" : app.get_subcommands().front()->get_name() + ' ';
    throw InputError(fmt::format("{}; see squarecheck {}--help", printable(error.what()), chosen));
  }
  if (app.get_subcommands().empty()) {
    note(help());
    return static_cast<int>(squarecheck::Ending::error);
  }
  const std::size_t chosen = choose("command", app.get_subcommands().front()->get_name(), names);
  const Outputs outputs(arguments[chosen]);
  try {
    return outputs.write(*commands[chosen].run(arguments[chosen]));
  } catch (const std::exception& error) {
    outputs.abort(error.what());
    throw;
  }
}

}  // namespace
}  // namespace squarecheck::cli

int main(int argc, char** argv) {
  using namespace squarecheck::cli;
  squarecheck::fill_standard_streams();
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file sizes is then an error like a full disk.
  try {
    // A wrapper script gives its own name, so that printed commands work as they stand.
    const char* wrapper = std::getenv("SQUARECHECK_PROGRAM_NAME");
    if (argc > 0) set_program_name(wrapper != nullptr ? wrapper : argv[0], argv[0]);
    return run(argc, argv);
  } catch (const std::exception& error) {
    note(std::string("squarecheck: ") + error.what());
    return static_cast<int>(squarecheck::Ending::error);
  }
}
