#include "platform/terminal.hpp"

#include <fcntl.h>
#include <io.h>

#include <cstdio>
#include <iostream>

#include "platform/windows/console.hpp"
#include "platform/windows/wide.hpp"

namespace nestwright::platform {
namespace {

// Nothing unless the stream is a console. isatty() would also take NUL for one.
std::optional<DWORD> console_mode(DWORD stream) {
  DWORD mode = 0;
  return GetConsoleMode(GetStdHandle(stream), &mode) != 0 ? std::optional(mode) : std::nullopt;
}

// It keeps nothing back, so threads may share it. Each piece of text must be whole characters.
class ConsoleBuffer final : public std::streambuf {
 public:
  explicit ConsoleBuffer(DWORD stream) : console_(GetStdHandle(stream)) {}

 protected:
  std::streamsize xsputn(const char* bytes, std::streamsize size) override {
    const std::wstring text = wide({bytes, static_cast<std::size_t>(size)});
    DWORD written = 0;
    return WriteConsoleW(console_, text.data(), static_cast<DWORD>(text.size()), &written, nullptr) != 0 ? size : 0;
  }

  int_type overflow(int_type given) override {
    const char byte = traits_type::to_char_type(given);
    return given == traits_type::eof() || xsputn(&byte, 1) == 1 ? traits_type::not_eof(given) : traits_type::eof();
  }

 private:
  HANDLE console_;
};

}  // namespace

void prepare_standard_streams() {
  for (std::FILE* stream : {stdin, stdout, stderr}) {
    if (_fileno(stream) >= 0) _setmode(_fileno(stream), _O_BINARY);
  }
  // The buffers are never deleted, because the streams outlive all else.
  if (console_mode(STD_OUTPUT_HANDLE)) std::cout.rdbuf(new ConsoleBuffer(STD_OUTPUT_HANDLE));
  if (console_mode(STD_ERROR_HANDLE)) std::cerr.rdbuf(new ConsoleBuffer(STD_ERROR_HANDLE));
}

bool has_terminal() { return console_mode(STD_ERROR_HANDLE).has_value(); }

std::optional<std::string> ask_unseen(std::string_view prompt) {
  const std::optional<DWORD> usual = console_mode(STD_INPUT_HANDLE);
  if (!usual) return std::nullopt;
  HANDLE console = GetStdHandle(STD_INPUT_HANDLE);
  SetConsoleMode(console, ENABLE_LINE_INPUT | ENABLE_PROCESSED_INPUT);
  std::cerr << prompt;
  std::wstring line;
  wchar_t typed = 0;
  for (DWORD count = 0; ReadConsoleW(console, &typed, 1, &count, nullptr) != 0 && count == 1 && typed != L'\n';) {
    if (typed != L'\r') line += typed;
  }
  SetConsoleMode(console, *usual);
  std::cerr << '\n';
  return narrow(line);
}

}  // namespace nestwright::platform
