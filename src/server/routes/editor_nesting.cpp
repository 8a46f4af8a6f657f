// The editor's live nesting: a search on a thread of its own, streamed to the page.
#include <condition_variable>
#include <thread>

#include "formats/nest_file/nest_file.hpp"
#include "platform/background.hpp"
#include "runner/runner.hpp"
#include "runner/watch.hpp"
#include "server/routes/editor.hpp"
#include "server/work_slot.hpp"

namespace nestwright::server {
namespace {

constexpr double kBetweenLines = 0.15;  // seconds

Json layout_of(Nest nest) {
  Json quantities = Json::array();
  for (const Order& order : std::exchange(nest.job.orders, {})) quantities.push_back(order.quantity);
  Json value = formats::nest_value(nest);
  return {
      {"sheets", std::move(value["sheets"])}, {"unplaced", std::move(value["unplaced"])}, {"quantities", quantities}};
}

// From the editor's part and sheet, which count from 0.
FillRequest fill_in(const Json& fill) {
  FillRequest what{.on_sheet = fill["sheet"].get<std::size_t>() + 1, .order = fill["part"].get<std::size_t>()};
  if (const Json area = fill.value("area", Json()); !area.is_null()) {
    what.area = Box::between({area[0], area[1]}, {area[2], area[3]});
  }
  return what;
}

class LiveNest {
 public:
  explicit LiveNest(JobRequest request)
      : thread_([this, job = std::move(request)](const std::stop_token& stop) mutable {
          Run& run = job.run;
          run.stop = stop;
          run.on_progress = runner::watch(kBetweenLines, [this](Json figures, const std::optional<Nest>& better) {
            Json line = better ? layout_of(*better) : Json::object();
            line["progress"] = std::move(figures);
            tell(line, false);
          });
          platform::yield_to_requests();
          try {
            if (job.command == Command::kFill) run.on_progress = nullptr;  // a fill sees only its own sheet
            Json line = layout_of(runner::run_job(std::move(job), runner::Until::kNested).job.nests.front());
            line["done"] = true;
            tell(line, true);
          } catch (const std::exception& error) {
            tell({{"error", error.what()}}, true);
          }
          platform::give_back_memory();
        }) {}

  // With no news it gives a blank line, since only writing shows that the client has gone.
  std::string next_line() {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, std::chrono::duration<double>(kBetweenLines), [&] { return is_over_ || !news_.is_null(); });
    return !news_.is_null() ? formats::compact(std::exchange(news_, {})) + '\n' : is_over_ ? "" : "\n";
  }

 private:
  void tell(const Json& news, bool is_last) {
    const std::scoped_lock lock(mutex_);
    news_.update(news);
    is_over_ = is_last;
    changed_.notify_all();
  }

  WorkSlot slot_;
  std::mutex mutex_;
  std::condition_variable changed_;
  Json news_;
  bool is_over_ = false;
  std::jthread thread_;
};

}  // namespace

Response stream_nest(Call& call) {
  JobRequest job = job_in(call, call.body.contains("fill") ? Command::kFill : Command::kNest);
  if (job.command == Command::kFill) job.fill = fill_in(call.body["fill"]);
  const auto live = std::make_shared<LiveNest>(std::move(job));
  return {.type = "application/x-ndjson", .headers = {{"X-Accel-Buffering", "no"}}, .stream = [live] {
            return live->next_line();
          }};
}

}  // namespace nestwright::server
