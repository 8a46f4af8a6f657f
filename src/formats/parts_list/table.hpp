// CSV as spreadsheets save it: in any encoding, with commas, semicolons, tabs or bars, and with quotes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nestwright::formats {

struct TableRow {
  std::size_t line;
  std::vector<std::string> cells;  // trimmed
};

// Without the rows that are empty. A quote that is never closed is an Error.
std::vector<TableRow> read_table(std::string_view text, char separator);

}  // namespace nestwright::formats
