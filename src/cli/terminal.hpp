// What a person at a terminal sees and presses.
#pragma once

#include <chrono>
#include <span>
#include <stop_token>
#include <string>
#include <thread>

#include "nestwright/model/nest.hpp"
#include "nestwright/model/run.hpp"

namespace nestwright::cli {

// While it lives, Ctrl-C and SIGTERM ask the work to stop. A second one ends the program.
class Interruption {
 public:
  explicit Interruption(std::stop_source stop = {});
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption();

  std::stop_token token() const { return stop_.get_token(); }

 private:
  std::stop_source stop_;
  std::jthread watcher_;
};

// One line on standard error, if that is a terminal. It takes over the run's `on_progress`. It wipes with spaces,
// because a console of Windows may show escape codes as they are.
class ProgressBar {
 public:
  explicit ProgressBar(Run& run);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { wipe(); }

  void wipe();

 private:
  void show(const Progress& progress);

  std::chrono::steady_clock::time_point shown_at_;
  std::string_view phase_;
  std::size_t columns_ = 1;  // that the bar has taken up
};

// Prints warnings on standard error.
class WarningPrinter {
 public:
  // The list must begin with those that were shown before.
  void show_new(const Diagnostics& diagnostics);

 private:
  std::size_t shown_ = 0;
};

// A table of the sheets, with the totals below it.
std::string summary_of(const Nest& nest);

}  // namespace nestwright::cli
