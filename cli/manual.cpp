#include "cli/manual.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "adversaries/packers/list.hpp"
#include "fuzz/inputs.hpp"
#include "properties/subject/case_header.hpp"

namespace squarecheck::cli {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    if (c == '-') escaped += '\\';
    escaped += c == '\'' ? "\\(aq" : std::string(1, c);
  }
  return escaped;
}

}  // namespace

std::string help_of(const Flag& flag) {
  std::string help(flag.help);
  if (flag.name == flag::packer.name)
    help += fmt::format(" {}", fmt::join(built_in_names(known_packers()), ", "));
  for (const Descriptor* kind : flag.name == flag::set.name ? known_packers() : Packers()) {
    for (const Setting& setting : kind->settings)
      help += ' ' + setting.name + (&setting == &kind->settings.back() ? " (" + kind->name + ')' : ",");
  }
  return help;
}

std::string man_page(std::span<const Command> commands) {
  std::string page = fmt::format(
      ".TH SQUARECHECK 1 \"\" \"squarecheck {}\"\n.SH NAME\nsquarecheck \\- {}\n"
      ".SH SYNOPSIS\n.B squarecheck\n.I command\n.RI [ flags ]\n"
      ".SH DESCRIPTION\nsquarecheck tries to break the claims of B. Brubach,\n"
      ".IR \"Improved Online Square-into-Square Packing\" ,\narXiv 1401.5583, and finds the worst cases of "
      "other packers.\n"
      "Results go to standard output, progress and notes to standard error.\n.SH COMMANDS\n",
      SQUARECHECK_VERSION, program_summary);
  for (const Command& command : commands) {
    page += fmt::format(".SS {} {}\n{}.\n{}\n", command.name, command.operands, roff(command.summary),
                        roff(command.description));
    for (const Flag& flag : command.flags) {
      page +=
          fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(flag.name), flag.value, roff(help_of(flag)));
    }
    for (const Example& example : command.examples) {
      page += fmt::format(".TP\n$ squarecheck {} {}\n{}\n", command.name, roff(example.arguments),
                          roff(example.purpose));
    }
  }
  return page +
         fmt::format(".SH EXIT STATUS\n{}\n.SH SEE ALSO\nThe manual in share/doc/squarecheck.", exit_codes);
}

std::string bash_completion(std::span<const Command> commands) {
  std::string settings;
  std::string setting_words;
  for (const Descriptor* kind : known_packers()) {
    for (const Setting& setting : kind->settings) {
      settings += setting.name + "= ";
      if (!setting.words.empty())
        setting_words += fmt::format("{}) words='{}' ;; ", setting.name, fmt::join(setting.words, " "));
    }
  }
  std::string can;
  for (const auto& ability : abilities) can += concat(' ', ability.first);
  std::string names;
  std::string flags;
  for (const Command& command : commands) {
    names += fmt::format("{} ", command.name);
    flags += fmt::format("    {}) words='", command.name);
    for (const Flag& flag : command.flags) flags += fmt::format("{} ", flag.name);
    flags += "--help' ;;\n";
  }
  return fmt::format(R"(# shellcheck shell=bash
_squarecheck() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=
  case ${{COMP_WORDS[1]}} in
{}  esac
  [[ $word == -* ]] || words=
  case ${{COMP_WORDS[COMP_CWORD - 1]}} in
    --claim) words='{}' ;;
    --packer) words='{}' ;;
    --target) words='{}' ;;
    --classes) words='{}' ;;
    --set) words='{}' ;;
    --pieces) words='squares rectangles' ;;
    --can) words='rotate{}' ;;
    --turned) words='before after' ;;
    =) case ${{COMP_WORDS[COMP_CWORD - 2]}} in {}esac ;;
    --format) words='text json csv' ;;
  esac
  ((COMP_CWORD > 1)) || words='{}--help --version'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  [[ ${{COMPREPLY[0]-}} != *= ]] || compopt -o nospace 2>/dev/null
}}
complete -o default -F _squarecheck squarecheck)",
                     flags, fmt::join(all_claim_ids(known_packers()), " "),
                     fmt::join(built_in_names(known_packers()), " "), fmt::join(fuzz::target_names, " "),
                     fmt::join(group::names, " "), settings, can, setting_words, names);
}

}  // namespace squarecheck::cli
