#include "shop/queue/queued_job.hpp"

#include <fmt/format.h>

#include <cmath>

#include "model/diagnostics.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "nestwright/cut.hpp"
#include "nestwright/drawings.hpp"
#include "options/json_options.hpp"
#include "parts/leftover.hpp"
#include "platform/cores.hpp"
#include "runner/runner.hpp"
#include "shop/queue/job_options.hpp"

namespace nestwright::shop {
namespace {

// Parts are named after their files.
std::string file_of(const QueuedItem& item, std::size_t index) {
  std::string name = printable(item.item_number);
  std::ranges::replace(name, '/', '_');
  return fmt::format("items/{}/{}.dxf", index, name);
}

// A program for other stock than the parts' would rapid into it, or cut air. "steel 304" does not contradict "steel".
void require_own_stock(const QueuedJob& queued, const std::string& material, std::optional<double> thickness) {
  constexpr double kSame = 0.005;  // mm
  if (thickness && queued.thickness > 0 && std::abs(*thickness - queued.thickness) > kSame) {
    throw Error(fmt::format("the options are for a thickness of {:g} mm, but the parts are {:g} mm thick", *thickness,
                            queued.thickness));
  }
  const auto has = [](const std::string& name, const std::string& words) {
    return (' ' + folded(name) + ' ').find(' ' + folded(trimmed(words)) + ' ') != std::string::npos;
  };
  if (!material.empty() && queued.material != kUnknownMaterial && !has(material, queued.material) &&
      !has(queued.material, material)) {
    throw Error(fmt::format("the options are for {}, but the parts are of {}; change the parts' material",
                            printable(material), printable(queued.material)));
  }
}

// The drawings and attachments become files in memory, and the items become inputs as on the command line.
JobRequest request_of(const QueuedJob& queued) {
  JobRequest options;
  options::set_options(options, queued.options);
  Request& request = options.request;
  require_own_stock(queued, request.cutting.material, request.cutting.thickness);
  std::map<std::string, std::string> files = queued.attachments;
  for (const auto& [name, bytes] : queued.attachments) {
    if (is_nest_file(name)) request.inputs.push_back(name);
  }
  if (request.inputs.empty() || !request.cutting.machine.empty()) {
    if (request.cutting.material.empty() && queued.material != kUnknownMaterial) {
      request.cutting.material = queued.material;
    }
    if (!request.cutting.thickness && queued.thickness > 0) request.cutting.thickness = queued.thickness;
    // Nobody watches a queue for warnings, and a guessed depth wrecks a sheet.
    if (!request.cutting.machine.empty() && !request.cutting.thickness) {
      throw Error("G-code needs the parts' thickness; give them one, or nest them without a machine");
    }
  }
  for (std::size_t i = 0; i < queued.items.size(); ++i) {
    const QueuedItem& item = queued.items[i];
    files[file_of(item, i)] = item.drawing;
    request.inputs.push_back(input_for(file_of(item, i), item.quantity, item.rules));
  }
  request.files = Files::in_memory(files);
  options.output.job_id = queued.job_id;
  options.output.project_code = queued.project_code;
  options.output.diagnostics = queued.diagnostics;
  return options;
}

// A part of an attached nest file that is also an item of the job is wanted once, and not once for each.
void merge_with_saved(Prepared& read) {
  Nest& nest = read.nests.front();
  std::vector<Order>& orders = nest.job.orders;
  std::vector<std::filesystem::path>& sources = read.sources.front();
  std::vector<bool> is_taken(read.saved_orders);
  for (std::size_t added = orders.size(); added-- > read.saved_orders;) {
    for (std::size_t saved = 0; saved < read.saved_orders; ++saved) {
      if (is_taken[saved] || contours_of(orders[saved].part) != contours_of(orders[added].part)) continue;
      is_taken[saved] = true;
      orders[saved].quantity = std::max(orders[saved].quantity, orders[added].quantity);
      sources[saved] = sources[added];
      orders.erase(orders.begin() + static_cast<std::ptrdiff_t>(added));
      sources.erase(sources.begin() + static_cast<std::ptrdiff_t>(added));
      nest.unplaced.clear();  // the nester counts them anew
      break;
    }
  }
}

// A file's name has no slash, so the parts get theirs back.
void restore_names(Prepared& read, const std::map<std::filesystem::path, const QueuedItem*>& by_file) {
  std::vector<Order>& orders = read.nests.front().job.orders;
  for (std::size_t i = read.saved_orders; i < orders.size(); ++i) {
    const auto item = by_file.find(read.sources.front()[i]);
    if (item == by_file.end()) continue;
    const std::string stem = item->first.stem().string();
    std::string& name = orders[i].part.name;
    if (name.starts_with(stem)) name.replace(0, stem.size(), printable(item->second->item_number));
  }
}

// A machine may also have its thickness from a setting, or from an attached nest file.
void require_machine_for(const QueuedJob& queued, const Prepared& read) {
  if (const std::optional<Machine>& machine = read.nests.front().job.machine) {
    require_own_stock(queued, "", machine->thickness);
  }
}

// Messages name a part by its item number alone.
std::string without_folders(std::string text) {
  constexpr std::string_view kFolder = "items/";
  const std::size_t end = text.find('/', kFolder.size());
  return text.starts_with(kFolder) && end != std::string::npos ? text.substr(end + 1) : std::move(text);
}

runner::JobResult run_queued(JobRequest request, runner::Until until, const runner::Hooks& hooks = {}) {
  try {
    return runner::run_job(std::move(request), until, hooks);
  } catch (const Error& error) {
    throw Error(without_folders(error.what()));
  }
}

std::map<std::filesystem::path, const QueuedItem*> items_by_file(const QueuedJob& queued) {
  std::map<std::filesystem::path, const QueuedItem*> by_file;
  for (std::size_t i = 0; i < queued.items.size(); ++i) by_file[file_of(queued.items[i], i)] = &queued.items[i];
  return by_file;
}

// Makes what was read from files in memory into the job that the shop knows.
void complete_reading(const QueuedJob& queued, Prepared& read) {
  require_machine_for(queued, read);
  merge_with_saved(read);
  restore_names(read, items_by_file(queued));
  Job& job = read.nests.front().job;
  job.material = queued.material;
  if (queued.thickness > 0) job.thickness = queued.thickness;
  for (const auto& [index, drawing] : queued.remnant_drawings) {
    const Part shape = remnant_shape(drawing);
    Stock& stock = job.stock.at(index);
    stock.width = bounds(shape.outline).size().x;
    stock.height = bounds(shape.outline).size().y;
    stock.outline = shape.outline;
    stock.holes = shape.holes;
  }
}

// Empty if the item's drawing can be used.
std::string fault_of(const QueuedItem& item, const ImportOptions& import) {
  JobRequest trial;
  trial.request.inputs = {input_for(file_of(item, 0), 1, item.rules)};
  trial.request.sheets = {"6000x2500"};  // only because a request must have stock
  trial.request.import = import;
  trial.request.files = Files::in_memory({{file_of(item, 0), item.drawing}});
  try {
    const std::vector<Order> orders = run_queued(trial, runner::Until::kRead).job.nests.front().job.orders;
    if (!item.is_counted || (orders.size() == 1 && orders.front().quantity == 1)) return "";
    return printable(item.item_number) +
           " has several parts, which an order counts one by one; delete it, and upload it again";
  } catch (const Error& error) {
    return error.what();
  }
}

// Each part is a square, since a job is tried before its drawings are fetched.
Prepared read_with_stand_ins(QueuedJob trial) {
  for (QueuedItem& item : trial.items) {
    item.drawing = R"(<svg xmlns="http://www.w3.org/2000/svg"><rect width="100" height="100"/></svg>)";
    item.rules.erase("shape");
  }
  // What depends on the real drawings cannot be tried with the stand-in.
  JobRequest job = request_of(trial);
  job.request.import = {};
  job.request.cutting.parts.clear();
  job.request.strict = false;
  return run_queued(std::move(job), runner::Until::kRead).job;
}

}  // namespace

Part remnant_shape(const std::string& drawing) {
  return parts::at_origin(parse_drawing("remnant.dxf", drawing, {.frame = Frame::kKeep}).occurrences.at(0).part);
}

StockSizes stock_sizes_for(const QueuedJob& queued) {
  QueuedJob trial = queued;
  trial.items = {{"", "part", 1, Json::object()}};
  Request request = request_of(trial).request;
  request.cutting.parts.clear();
  Job job;
  equip(job, request.cutting, request.files);
  const std::optional<Point> bed = job.machine ? std::optional(job.machine->bed) : std::nullopt;
  const Point sheet = bed.value_or(Point{limits::kPartSize, limits::kPartSize});
  trial.options.erase("roll");
  trial.options["sheet"] =
      fmt::format("{}x{}", std::min(sheet.x, limits::kPartSize), std::min(sheet.y, limits::kPartSize));
  const Margins margins = read_with_stand_ins(trial).nests.front().job.settings.margins;
  return {{margins.left + margins.right, margins.bottom + margins.top}, bed};
}

void validate(const QueuedJob& queued) { require_machine_for(queued, read_with_stand_ins(queued)); }

void leave_out_faulty(QueuedJob& queued) {
  JobRequest options;
  options::set_options(options, queued.options);
  std::erase_if(queued.items, [&](const QueuedItem& item) {
    const std::string fault = fault_of(item, options.request.import);
    if (fault.empty()) return false;
    queued.left_out.push_back({item.item_number, item.quantity, fault});
    queued.diagnostics.push_back(diagnostic("file_unreadable", fault, {.part = item.item_number}));
    return true;
  });
  if (queued.items.empty()) throw Error(queued.left_out.at(0).reason);
}

Outcome nested(const QueuedJob& queued, const Run& run) {
  JobRequest request = request_of(queued);
  request.run.stop = run.stop;
  request.run.on_progress = run.on_progress;
  const int most = platform::threads_for(run.threads);
  request.run.threads = request.output.threads = request.run.threads > 0 ? std::min(request.run.threads, most) : most;

  const auto after_reading = [&](Prepared& read) { complete_reading(queued, read); };
  // A job that was cancelled keeps what it has placed so far.
  const auto require_placed = [&](const Prepared& found) {
    const Nest& made = found.nests.front();
    if (made.unplaced.empty() || (!made.sheets.empty() && (queued.allow_unplaced || run.stop.stop_requested()))) return;
    const Unplaced& left = made.unplaced.front();
    throw Error(fmt::format("No space for part {}: {}", made.job.orders[left.order].part.name, left.reason));
  };
  runner::JobResult result = run_queued(std::move(request), runner::Until::kFiles, {after_reading, require_placed});

  Outcome outcome{std::move(result.job.nests.front()), {}, std::move(result.delivery), queued.left_out};
  std::map<std::filesystem::path, const QueuedItem*> by_file = items_by_file(queued);
  for (const std::filesystem::path& file : result.job.sources.front()) outcome.item_of_order.push_back(by_file[file]);
  return outcome;
}

Diagnostics add_to_quote(Quote& quote, const QueuedJob& queued, const runner::QuoteTerms& terms, double most_seconds) {
  constexpr double kUsualEffort = 0.2;
  JobRequest request = request_of(queued);
  Run& run = request.run;
  if (run.seconds) run.seconds = std::min(*run.seconds, most_seconds);
  run.effort = value_or(queued.options, "effort", Json()).is_null() ? kUsualEffort : std::min(run.effort, 1.0);
  run.threads = request.output.threads = platform::threads_for(0);
  try {
    return runner::add_to_quote(quote, request, terms, {[&](Prepared& read) { complete_reading(queued, read); }});
  } catch (const Error& error) {
    throw Error(without_folders(error.what()));
  }
}

}  // namespace nestwright::shop
