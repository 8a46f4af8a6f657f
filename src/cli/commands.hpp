// Each adds its subcommand, which sets the exit status when it has run.
#pragma once

#include <CLI/App.hpp>
#include <chrono>

namespace nestwright::cli {

enum Status : std::uint8_t { kDone = 0, kFailed = 1, kWrongUsage = 2, kNotAllPlaced = 3 };

struct Session {
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  Status status = kDone;

  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(); }
};

void add_inspect(CLI::App& program, Session& session);
void add_nest(CLI::App& program, Session& session);
void add_fill(CLI::App& program, Session& session);
void add_check(CLI::App& program, Session& session);
void add_solve(CLI::App& program, Session& session);

}  // namespace nestwright::cli
