#include "cli/outputs.hpp"

#include <iostream>

#include "cli/output/console.hpp"

namespace squarecheck::cli {

bool flush_output() { return std::cout.flush() && std::fflush(stdout) == 0 && std::ferror(stdout) == 0; }

Outputs::Outputs(const Arguments& arguments)
    : format_(arguments.format()),
      svg_(arguments.output_file(flag::svg)),
      report_(arguments.output_file(flag::report)),
      junit_(arguments.output_file(flag::junit)) {
  if (junit_ && !is_stream(*junit_)) abort("the run did not come to an end");
}

void Outputs::abort(const std::string& error) const {
  try {
    write_junit(JunitSuite("no result"), {.error = error});
  } catch (const std::runtime_error&) {
    // The error at hand is the one to tell.
  }
}

void Outputs::write_junit(JunitSuite suite, const Status& status) const {
  if (!junit_) return;
  if (!status.reason().empty())
    suite.add("run", JunitSuite::Result::error, concat(name(status.ending()), ": ", status.reason()));
  try {
    write_file(*junit_, suite.text(std::chrono::steady_clock::now() - start_));
  } catch (const std::runtime_error&) {
    std::error_code kept;
    if (!is_stream(*junit_)) fs::remove(*junit_, kept);
    throw;
  }
}

void Outputs::write_files(Result& result) const {
  const auto attempt = [&](bool wanted, const auto& write) {
    try {
      if (wanted) write();
    } catch (const std::runtime_error& failure) {
      if (result.status.error.empty() || result.tells(result.status.error))
        result.status.error = failure.what();
    }
  };
  attempt(svg_.has_value(), [&] {
    const std::string picture = result.svg();
    picture.empty() ? note("note: there is no packing to draw, so --svg wrote nothing")
                    : write_file(*svg_, picture);
  });
  attempt(report_.has_value(), [&] { write_file(*report_, result.report()); });
  attempt(junit_.has_value(), [&] {
    write_junit(result.junit(),
                result.status.error.empty() || !result.tells(result.status.error) ? result.status : Status{});
  });
}

int Outputs::write(Result& result) const {
  Status& status = result.status;
  const std::string before = status.error;
  write_files(result);
  if (status.error != before) write_files(result);  // One tells of the other's failure.

  tell(format_, format_ == Format::text ? result.text() : result.notes());
  if (format_ != Format::text) tell(Format::text, format_ == Format::json ? result.json() : result.csv());
  if (!flush_output()) {
    status.error = "cannot write to standard output";
    write_files(result);
  }
  if (status.ending() == Ending::undecided && (format_ != Format::text || !result.tells(status.undecided)))
    note("undecided: " + status.undecided);
  if (!status.error.empty() && !result.tells(status.error)) note("squarecheck: " + status.error);
  return static_cast<int>(status.ending());
}

}  // namespace squarecheck::cli
