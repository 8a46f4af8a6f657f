// The WebAssembly module: the editor's calls and the npm package's, for web/src/engine/module.ts.
//
// Each call gets a thread of its own, so the thread that loaded the module is free to start other threads, to pass on
// replies and to stop a call. Where there can be no threads, the call is done at once, on that one thread.
#include <emscripten/bind.h>
#include <emscripten/proxying.h>
#include <emscripten/threading.h>

#include <atomic>
#include <new>
#include <thread>

#include "editor/calls.hpp"
#include "wasm/package.hpp"

namespace nestwright::wasm {
namespace {

using emscripten::val;

std::atomic<int> cores = 1;
// Of the calls that are under way, by their numbers. Only the module's own thread uses it.
std::map<int, std::stop_source> stops;

auto view_of(const std::string& bytes) {
  return emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
}

// Hands the bytes to `onReply`, on the module's own thread. Replies arrive in the order in which they were made.
void reply(int number, const char* kind, std::string bytes, std::string name = "") {
  static emscripten::ProxyingQueue queue;
  std::function<void()> hand_over = [number, kind, bytes = std::move(bytes), name = std::move(name)] {
    val::module_property("onReply")(number, std::string(kind), view_of(bytes), name);
  };
  if (emscripten_is_main_runtime_thread() != 0) {
    hand_over();
  } else {
    queue.proxyAsync(emscripten_main_runtime_thread_id(), std::move(hand_over));
  }
}

const editor::Operation& operation_named(const std::string& name) {
  for (const auto table : {editor::operations(), package_operations()}) {
    const auto found = std::ranges::find(table, name, &editor::Operation::name);
    if (found != table.end()) return *found;
  }
  throw std::logic_error("there is no call " + name);
}

// The last reply is one of "answer", "error", "memory" and "fault".
void work(int number, const std::string& name, const std::string& body, editor::Call call) {
  try {
    call.body = naming("the request", [&] { return formats::parse_json(body); });
    call.tell = [number](const formats::Json& news) {
      if (!news.is_null()) reply(number, "news", formats::compact(news));
    };
    editor::Answer answer = operation_named(name).answer(std::move(call));
    for (OutputFile& file : answer.files) reply(number, "file", std::move(file.bytes), file.name);
    reply(number, "answer", formats::compact(answer.json));
  } catch (const Error& error) {
    reply(number, "error", error.what());
  } catch (const std::bad_alloc&) {
    reply(number, "memory", "");
  } catch (const std::exception& error) {
    reply(number, "fault", error.what());
  }
}

// From a Uint8Array. Embind's own conversion does not notice when there is no room for the bytes.
std::string bytes_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), 0);
  val(view_of(bytes)).call<void>("set", array);
  return bytes;
}

// `files` is a list of pairs, each of a name and its bytes.
void start(int number, const std::string& name, const val& body, const val& files, bool has_threads) {
  try {
    editor::Call call{.body = {}, .stop = stops[number].get_token()};
    for (const val& file : files) call.files[file[0].as<std::string>()] = bytes_of(file[1]);
    if (has_threads) {
      std::thread(work, number, name, bytes_of(body), std::move(call)).detach();
    } else {
      work(number, name, bytes_of(body), std::move(call));
    }
  } catch (const std::exception&) {  // there was no room for the files, or for a thread's stack
    reply(number, "memory", "");
  }
}

// Ends the call early if it is live, and forgets it.
void stop(int number) {
  if (const auto call = stops.extract(number)) call.mapped().request_stop();
}

void set_cores(int count) { cores = count; }

}  // namespace

EMSCRIPTEN_BINDINGS(nestwright) {
  emscripten::function("start", start);
  emscripten::function("stop", stop);
  emscripten::function("setCores", set_cores);
}

}  // namespace nestwright::wasm

// It replaces Emscripten's own, which counts the cores even where no thread can be started.
extern "C" int emscripten_num_logical_cores() { return nestwright::wasm::cores; }
