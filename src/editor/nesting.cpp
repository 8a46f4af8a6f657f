#include "editor/nesting.hpp"

#include <utility>

#include "editor/request.hpp"
#include "formats/nest_file/nest_file.hpp"
#include "runner/runner.hpp"
#include "runner/watch.hpp"

namespace nestwright::editor {
namespace {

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

}  // namespace

Answer nest_live(const Call& call) {
  JobRequest job = job_in(call, call.body.contains("fill") ? Command::kFill : Command::kNest);
  job.run.stop = call.stop;
  if (job.command == Command::kFill) {
    job.fill = fill_in(call.body["fill"]);  // it sees only its own sheet, so it has no layouts to tell of
  } else {
    job.run.on_progress = runner::watch(kBetweenNews, [&](Json figures, const std::optional<Nest>& better) {
      Json news = better ? layout_of(*better) : Json::object();
      news["progress"] = std::move(figures);
      call.tell(news);
    });
  }
  call.tell(nullptr);
  Json last = layout_of(runner::run_job(std::move(job), runner::Until::kNested).job.nests.front());
  last["done"] = true;
  return {std::move(last)};
}

}  // namespace nestwright::editor
