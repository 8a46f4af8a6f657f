#include "mcp/session.hpp"

#include <fmt/format.h>

#include <atomic>
#include <iostream>
#include <list>
#include <mutex>
#include <thread>

#include "mcp/tools.hpp"
#include "model/text.hpp"
#include "nestwright/model/error.hpp"
#include "platform/disk.hpp"

namespace nestwright::mcp {
namespace {

constexpr std::size_t kLongestMessage = std::size_t{4} << 20U;
constexpr std::size_t kCallsAtOnce = 8;
constexpr std::array kVersions{"2024-11-05", "2025-03-26", "2025-06-18", "2025-11-25"};

// As JSON-RPC 2.0 numbers them.
enum Code : std::int16_t {
  kParseError = -32700,
  kInvalidRequest = -32600,
  kNoSuchMethod = -32601,
  kInvalidParams = -32602
};

Json member(const Json& object, const char* key) { return object.is_object() ? object.value(key, Json()) : Json(); }

// Of a line that is past the limit only the start is kept, so that it cannot fill the memory.
bool read_line(std::istream& in, std::string& line) {
  line.clear();
  for (char c = 0; in.get(c) && c != '\n';) {
    if (line.size() <= kLongestMessage) line += c;
  }
  return in.good() || !line.empty();
}

// A tool's failure is a result with isError, and no error of the protocol, so that the assistant gets to read it.
Json outcome_of(const Tool& tool, const ToolCall& call) {
  const auto said = [](const std::string& text) { return Json::array({{{"type", "text"}, {"text", text}}}); };
  try {
    for (const auto& given : call.arguments.items()) {
      if (!tool.schema["properties"].contains(given.key())) {
        throw Error(fmt::format(R"({} has no argument "{}")", tool.name, printable(given.key())));
      }
    }
    const Json result = tool.run(call);
    return {{"content", said(formats::compact(result))}, {"structuredContent", result}, {"isError", false}};
  } catch (const std::exception& error) {
    return {{"content", said(error.what())}, {"isError", true}};
  }
}

// Each call of a tool runs on a thread of its own, so that pings and cancellations are heard meanwhile.
class Session {
 public:
  Session(std::ostream& out, const std::vector<std::filesystem::path>& folders) : out_(out), folders_(folders) {}

  void receive(const std::string& line) {
    Json message;
    try {
      if (line.size() > kLongestMessage) throw Error("the message is longer than 4 MB");
      message = formats::parse_json(line);
    } catch (const Error& error) {
      refuse({}, kParseError, error.what());
      return;
    }
    const Json id = member(message, "id");
    const Json method = member(message, "method");
    const Json params = member(message, "params");
    if (!method.is_string()) {
      if (member(message, "result").is_null() && member(message, "error").is_null()) {
        refuse(id, kInvalidRequest, "it has no method");
      }
    } else if (id.is_null()) {
      if (method == "notifications/cancelled") cancel(member(params, "requestId"));
    } else if (method == "initialize") {
      answer(id, initialize_result(member(params, "protocolVersion")));
    } else if (method == "ping") {
      answer(id, Json::object());
    } else if (method == "tools/list") {
      answer(id, tool_list());
    } else if (method == "tools/call") {
      start(id, params);
    } else {
      refuse(id, kNoSuchMethod, "there is no such method");
    }
  }

 private:
  struct Running {
    Json id;
    std::stop_source cancel{};
    std::atomic<bool> is_over = false;
    std::jthread thread{};
  };

  void send(const Json& message) {
    Json whole{{"jsonrpc", "2.0"}};
    whole.update(message);
    const std::scoped_lock lock(mutex_);
    out_ << formats::compact(whole) << '\n' << std::flush;
  }
  void answer(const Json& id, const Json& result) { send({{"id", id}, {"result", result}}); }
  void refuse(const Json& id, Code code, std::string_view text) {
    send({{"id", id}, {"error", {{"code", code}, {"message", text}}}});
  }

  Json initialize_result(const Json& asked) const {
    std::vector<std::string> names;
    for (const std::filesystem::path& folder : folders_) names.push_back(folder.string());
    const bool is_known = std::ranges::any_of(kVersions, [&](const char* version) { return asked == version; });
    return {{"protocolVersion", is_known ? asked : Json(kVersions.back())},
            {"capabilities", {{"tools", Json::object()}}},
            {"serverInfo", {{"name", "nestwright"}, {"version", NESTWRIGHT_VERSION}}},
            {"instructions",
             fmt::format(
                 "A bare length is in mm; 1/4in works too. Files must lie under {}. Relative paths start at the first.",
                 fmt::join(names, " or "))}};
  }

  static Json tool_list() {
    Json list;
    for (const Tool& tool : all_tools()) {
      list["tools"].push_back({{"name", tool.name},
                               {"description", tool.description},
                               {"inputSchema", tool.schema},
                               {"annotations", {{"readOnlyHint", tool.only_reads}, {"openWorldHint", false}}}});
    }
    return list;
  }

  // The protocol wants each figure larger than the last.
  std::function<void(const Progress&)> progress_notifier(const Json& token) {
    if (token.is_null()) return nullptr;
    return [this, token, told = -1](const Progress& progress) mutable {
      const int percent = static_cast<int>(100 * progress.done);
      if (percent <= told) return;
      told = percent;
      const std::string text = fmt::format("{} placed on {:.3f} sheets", progress.placed, progress.fractional_sheets);
      send({{"method", "notifications/progress"},
            {"params", {{"progressToken", token}, {"progress", percent}, {"total", 100}, {"message", text}}}});
    };
  }

  void start(const Json& id, const Json& params) {
    const auto tool =
        std::ranges::find_if(all_tools(), [&](const Tool& each) { return member(params, "name") == each.name; });
    const Json arguments = member(params, "arguments").is_null() ? Json::object() : params["arguments"];
    running_.remove_if([](const Running& each) { return each.is_over.load(); });
    if (tool == all_tools().end() || !arguments.is_object()) {
      refuse(id, kInvalidParams, "there is no such tool, or its arguments are no object");
    } else if (running_.size() >= kCallsAtOnce) {
      refuse(id, kInvalidRequest, fmt::format("{} calls are running; wait for one", kCallsAtOnce));
    } else {
      Running& own = running_.emplace_back();
      own.id = id;
      ToolCall call{arguments,
                    Files::within(folders_),
                    {},
                    own.cancel.get_token(),
                    progress_notifier(member(member(params, "_meta"), "progressToken"))};
      own.thread = std::jthread([this, &own, tool, call = std::move(call)](const std::stop_token& stop) mutable {
        call.stop = stop;
        const Json outcome = outcome_of(*tool, call);
        own.is_over = true;
        if (!call.cancel.stop_requested()) answer(own.id, outcome);
      });
    }
  }

  void cancel(const Json& id) {
    for (Running& each : running_) {
      if (each.id != id) continue;
      each.cancel.request_stop();
      each.thread.request_stop();
    }
  }

  std::ostream& out_;
  std::vector<std::filesystem::path> folders_;
  std::mutex mutex_;
  std::list<Running> running_;  // last, so that its threads are stopped and joined first
};

}  // namespace

void serve(std::istream& in, std::ostream& out, std::vector<std::filesystem::path> folders) {
  for (std::filesystem::path& folder : folders) folder = platform::real_path(folder);
  if (const std::error_code code = platform::change_folder(folders.front())) {
    throw Error(fmt::format("{}: cannot work in this folder: {}", printable(folders.front().string(), kLongestPath),
                            code.message()));
  }
  in.tie(nullptr);
  Session session(out, folders);
  for (std::string line; read_line(in, line);) {
    if (!trimmed(line).empty()) session.receive(line);
  }
}

}  // namespace nestwright::mcp
