#include "platform/process.hpp"

#include <windows.h>
// These need windows.h before them.
#include <objbase.h>
#include <psapi.h>
#include <shellapi.h>

#include <array>
#include <atomic>
#include <csignal>
#include <memory>

#include "nestwright/model/error.hpp"
#include "platform/terminal.hpp"
#include "platform/windows/console.hpp"
#include "platform/windows/wide.hpp"

namespace nestwright::platform {
namespace {

std::atomic<void (*)(int)> interruption_handler = nullptr;

// Windows calls it on a thread of its own.
BOOL WINAPI on_console_event(DWORD event) {
  const auto handler = interruption_handler.load();
  if (handler == nullptr) return FALSE;
  const bool is_key = event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
  handler(is_key ? SIGINT : SIGTERM);
  // When the window is closed, the process ends as soon as this returns, and otherwise after five seconds.
  if (!is_key) Sleep(INFINITE);
  return TRUE;
}

void open_in_browser(const std::string& url) {
  CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);  // as ShellExecute's manual asks
  ShellExecuteW(nullptr, L"open", wide(url).c_str(), nullptr, nullptr, SW_SHOWNORMAL);
}

}  // namespace

std::vector<std::string> start_program(int /*argc*/, char** /*argv*/) {
  prepare_standard_streams();
  // Paths are made from strings in the active code page. Older releases overlook the manifest that makes it UTF-8.
  if (GetACP() != CP_UTF8) throw Error("this program needs Windows 10 of May 2019 (version 1903), or a later Windows");
  SetErrorMode(SEM_FAILCRITICALERRORS);  // a drive with no disk in it is an error, and brings up no dialog
  // The C library may have expanded the wildcards in argv by rules of its own.
  int count = 0;
  const std::unique_ptr<wchar_t*, decltype(&LocalFree)> words(CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(narrow(words.get()[i]));
  return arguments;
}

// A console that a shell has opened has the shell in it too.
std::optional<Desktop> desktop() {
  std::array<DWORD, 2> processes{};
  if (!has_terminal() || GetConsoleProcessList(processes.data(), processes.size()) != 1) return std::nullopt;
  return Desktop{environment_variable("LOCALAPPDATA").value_or(""), open_in_browser};
}

std::optional<std::string> environment_variable(const std::string& name) {
  const std::wstring key = wide(name);
  if (GetEnvironmentVariableW(key.c_str(), nullptr, 0) == 0) return std::nullopt;
  return narrow(
      text_from([&](wchar_t* buffer, DWORD size) { return GetEnvironmentVariableW(key.c_str(), buffer, size); }));
}

void on_interruption(void (*handler)(int)) {
  interruption_handler = handler;
  SetConsoleCtrlHandler(on_console_event, handler != nullptr ? TRUE : FALSE);
}

std::optional<std::int64_t> resident_bytes() {
  PROCESS_MEMORY_COUNTERS counters{};
  if (GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters) == 0) return std::nullopt;
  return static_cast<std::int64_t>(counters.WorkingSetSize);
}

}  // namespace nestwright::platform
