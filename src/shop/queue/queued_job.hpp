// A job as a worker gets it, and what the worker makes of it.
#pragma once

#include <map>

#include "nestwright/options.hpp"
#include "runner/quoting.hpp"
#include "shop/common.hpp"

namespace nestwright::shop {

// One part of the job, with the bytes of its drawing.
struct QueuedItem {
  std::string item_id;
  std::string item_number;
  int quantity = 1;
  Json rules{};  // rotations, units and the like, as they follow a drawing on the command line
  std::string drawing{};
  bool is_counted = false;  // towards an order, so its drawing must be of just one part
};

// An item whose drawing cannot be used.
struct LeftOut {
  std::string item_number;
  int quantity = 0;
  std::string reason{};
};

struct QueuedJob {
  std::string job_id{};
  std::string project_code{};
  std::string material{};
  double thickness = 0;
  Json options = Json::object();
  std::map<std::string, std::string> attachments{};  // the files that options may name
  std::vector<QueuedItem> items{};
  bool allow_unplaced = false;
  Diagnostics diagnostics{};
  std::vector<LeftOut> left_out{};
  // The true shapes of the rack's remnants, as DXF, by their index among the job's stock. The options give only their
  // boxes, since a drawing that they named would be read by the job's units and layer rules.
  std::map<std::size_t, std::string> remnant_drawings{};
};

struct Outcome {
  Nest nest;
  std::vector<const QueuedItem*> item_of_order{};  // null for the parts of an attached nest file
  Delivery delivery{};
  std::vector<LeftOut> left_out{};

  Json manifest() const { return Json::parse(delivery.files.back().bytes); }
  // The error_message of the completed job. It is empty unless an item was left out, or a sheet lacks its program.
  std::string shortfall() const;
  // Where each part of a sheet lies: the corner and the size of its box, and its angle.
  Json placement_data(const Sheet& sheet) const;
};

inline constexpr std::size_t kLongestReason = 1990;  // Supabase shops keep 2,000 characters of it
inline constexpr std::string_view kUnknownMaterial = "Unknown";

// Of a drawing in the column of that name of the table `stock`.
Part remnant_shape(const std::string& drawing);

// The stock that a job can use is larger than its margins, and fits the bed of its machine.
struct StockSizes {
  Point margins;  // of two opposite sides together
  std::optional<Point> bed;
};
StockSizes stock_sizes_for(const QueuedJob& queued);
// Throws an Error for what would fail whatever the parts are.
void validate(const QueuedJob& queued);
// Moves the items whose drawings cannot be used to `left_out`, so that one of them does not stop all the others.
// Throws an Error if none is left.
void leave_out_faulty(QueuedJob& queued);
// Runs the job. From `run` it takes only the stop token, the progress callback and the most threads that it may use.
Outcome nested(const QueuedJob& queued, const Run& run);
// Prices the job. None of its searches is given more than `most_seconds`. Returns its diagnostics.
Diagnostics add_to_quote(Quote& quote, const QueuedJob& queued, const runner::QuoteTerms& terms, double most_seconds);

}  // namespace nestwright::shop
