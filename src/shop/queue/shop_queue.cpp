// The shop's own queue, in the table work_queue. A lease is a random UUID in the job's row, with the time at which it
// ends. Every change of a job's state locks that row first, so two workers can never both publish.
#include <cassert>

#include "model/uuid.hpp"
#include "shop/log.hpp"
#include "shop/queue/queue.hpp"
#include "shop/records/booking.hpp"
#include "shop/records/inventory.hpp"
#include "shop/records/jobs.hpp"

namespace nestwright::shop {
namespace {

void requeue(Sql& sql, const std::string& job_id) {
  sql.rows("UPDATE work_queue SET status = 'pending', lease = NULL WHERE job_id = $1", job_id);
  sql.rows("UPDATE nest_jobs SET status = 'pending' WHERE id = $1", job_id);
}

class ShopTask final : public Task {
 public:
  ShopTask(Shop& shop, std::string job_id, std::string lease, double seconds)
      : shop_(shop), job_id_(std::move(job_id)), lease_(std::move(lease)), seconds_(seconds) {}

  std::string job_id() const override { return job_id_; }

  QueuedJob load() override {
    Sql sql(shop_.database);
    job_ = found(sql.row("SELECT nest_jobs.*, project_code FROM nest_jobs JOIN projects ON projects.id = "
                         "project_id WHERE nest_jobs.id = $1",
                         job_id_),
                 "job");
    QueuedJob queued = queued_job_of(job_);
    if (job_["use_inventory"]) offered_ = offer_stock(sql, queued);
    // An item that is nested for no order is that of an order which has been deleted.
    const Json items = sql.rows(
        "SELECT nest_job_items.*, project_code FROM nest_job_items LEFT JOIN projects ON projects.id = order_id WHERE "
        "job_id = $1 AND (order_id IS NOT NULL OR nested = 0) ORDER BY position",
        job_id_);
    const bool has_several_orders = std::any_of(
        items.begin(), items.end(), [&](const Json& item) { return item["order_id"] != items.front()["order_id"]; });
    for (const Json& item : items) {
      // Two orders may use one number, and whoever sorts the parts must know whose each is.
      std::string name = item["item_number"];
      if (has_several_orders && !item["order_id"].is_null()) {
        name.insert(0, item["project_code"].get<std::string>() + ' ');
      }
      queued.items.push_back({item["item_id"], name, item["quantity"], item["rules"],
                              shop_.store->get(sql, item["dxf_path"]), !item["order_id"].is_null()});
    }
    if (std::ranges::any_of(queued.items, &QueuedItem::is_counted)) leave_out_faulty(queued);
    return queued;
  }

  Lease renew(const ProgressReport& report) override {
    Lease lease = Lease::kLost;
    while_held([&](Sql& sql) {
      sql.rows("UPDATE work_queue SET lease_ends = date_part('epoch', clock_timestamp()) + $2 WHERE job_id = $1",
               job_id_, seconds_);
      if (!report.figures.is_null()) {
        sql.rows(
            "INSERT INTO nest_progress VALUES ($1, $2, $3) ON CONFLICT (job_id) DO UPDATE SET figures = $2, layout = "
            "COALESCE($3, nest_progress.layout)",
            job_id_, report.figures, report.layout.empty() ? Json() : Json(report.layout));
      }
      lease = sql.row("SELECT cancelled FROM nest_jobs WHERE id = $1", job_id_)["cancelled"] ? Lease::kCancelled
                                                                                             : Lease::kHeld;
    });
    return lease;
  }

  // The files go in under the lock too, so that a worker that has lost the job cannot write over the winner's.
  bool publish(const Outcome& outcome) override {
    const Booking booking(job_, offered_, outcome);
    try {
      const auto store = [&](Sql& sql) {
        record(sql, outcome);
        booking.book(sql);
        Json names = Json::array();
        for (const OutputFile& file : outcome.delivery.files) {
          shop_.store->put(sql, begun_files_.emplace_back(path_of(file.name)), file.bytes);
          names.push_back(file.name);
        }
        sql.update("nest_jobs", job_id_, {{"files", names}});
        finish_job(sql, job_id_, "completed", outcome.shortfall());
      };
      return while_held(store, job_["use_inventory"] || job_["reserve"]);
    } catch (const StateConflict&) {
      if (offered_.is_null()) throw;
      log(Level::kWarning, "job " + job_id_ + ": its stock was taken off the inventory, so it will be nested again");
      return_to_queue();
      return false;
    }
  }

  void fail(const std::string& reason) override {
    while_held([&](Sql& sql) {
      shop_.store->remove(sql, begun_files_);  // on a full disk, that makes room to record the failure
      finish_job(sql, job_id_, "failed", reason);
    });
  }

  void return_to_queue() override {
    while_held([&](Sql& sql) {
      sql.rows("UPDATE work_queue SET attempts = attempts - 1 WHERE job_id = $1", job_id_);
      requeue(sql, job_id_);
      log(Level::kInfo, "job " + job_id_ + " handed back");
    });
  }

 private:
  std::string path_of(const std::string& file) const { return job_["folder"].get<std::string>() + file; }

  // Makes the change in a transaction, if the lease is still this worker's. Returns whether it was.
  bool while_held(const std::function<void(Sql&)>& change, bool needs_rack = false) {
    Sql sql(shop_.database);
    bool held = false;
    sql.atomically([&] {
      if (needs_rack) lock_rack(sql);
      held =
          !sql.row("SELECT id FROM work_queue WHERE job_id = $1 AND lease = $2 FOR UPDATE", job_id_, lease_).is_null();
      if (held) change(sql);
    });
    return held;
  }

  // Writes the figures of the result to the job, its sheets and its items.
  void record(Sql& sql, const Outcome& outcome) {
    const Json manifest = outcome.manifest();
    const Json now = sql.now();
    const Nest& nest = outcome.nest;
    assert(manifest["sheets"].size() == nest.sheets.size());
    assert(outcome.item_of_order.size() == nest.job.orders.size());
    for (std::size_t i = 0; i < nest.sheets.size(); ++i) {
      const Json& sheet = manifest["sheets"][i];
      sql.insert("nest_results", {{"id", new_uuid()},
                                  {"job_id", job_id_},
                                  {"sheet_index", i + 1},
                                  {"dxf_path", path_of(sheet["filename"])},
                                  {"utilization_pct", sheet["utilization_pct"]},
                                  {"placement_count", sheet["placement_count"]},
                                  {"placement_data", outcome.placement_data(nest.sheets[i])},
                                  {"created_at", now}});
    }
    for (std::size_t i = 0; i < nest.job.orders.size(); ++i) {
      const Json& part = manifest["parts"][i];
      if (outcome.item_of_order[i] == nullptr) continue;
      sql.rows(
          "UPDATE nest_job_items SET placed = COALESCE(placed, 0) + $3, material_cost = COALESCE(material_cost, 0) + "
          "$4, "
          "cutting_cost = COALESCE(cutting_cost, 0) + $5 WHERE job_id = $1 AND item_id = $2",
          job_id_, outcome.item_of_order[i]->item_id, part["placed"], part["material_cost"], part["cutting_cost"]);
    }
    Json figures{{"manifest", manifest}, {"spacing", nest.job.settings.spacing}};
    for (const char* key : {"utilization_pct", "total_sheets", "material_cost", "cutting_cost"}) {
      figures[key] = manifest[key];
    }
    sql.update("nest_jobs", job_id_, figures);
  }

  Shop& shop_;
  std::string job_id_;
  std::string lease_;
  double seconds_;
  Json job_;
  std::vector<std::string> begun_files_;
  Json offered_;  // null unless the job draws on the inventory
};

class ShopQueue final : public Queue {
 public:
  ShopQueue(Shop& shop, double lease_seconds) : shop_(shop), seconds_(lease_seconds) {}

  std::unique_ptr<Task> claim() override {
    Sql sql(shop_.database);
    const std::string lease = new_uuid();
    Json next;
    try {
      sql.atomically([&] {
        recover(sql);
        // A job waits while another runs on the same stock. SKIP LOCKED lets workers claim side by side.
        next = sql.row(
            "SELECT job_id FROM work_queue AS waiting WHERE status = 'pending' AND NOT EXISTS "
            "(SELECT 1 FROM work_queue WHERE status = 'processing' AND stock_key = waiting.stock_key) "
            "ORDER BY priority DESC, created_at LIMIT 1 FOR UPDATE SKIP LOCKED");
        if (next.is_null()) return;
        sql.rows(
            "UPDATE work_queue SET status = 'processing', attempts = attempts + 1, started_at = clock_timestamp(), "
            "lease = $2, "
            "lease_ends = date_part('epoch', clock_timestamp()) + $3 WHERE job_id = $1",
            next["job_id"], lease, seconds_);
        sql.rows("UPDATE nest_jobs SET status = 'processing' WHERE id = $1", next["job_id"]);
      });
    } catch (const StateConflict&) {  // another worker has just taken a job on the same stock
      return nullptr;
    }
    return next.is_null() ? nullptr : std::make_unique<ShopTask>(shop_, next["job_id"], lease, seconds_);
  }

  // Progress travels with the renewals, so they are frequent. A short lease can still miss three of them.
  double seconds_between_renewals() const override { return std::min(0.5, seconds_ / 4); }
  bool shows_layouts() const override { return true; }

 private:
  // Takes back the jobs whose leases have run out.
  static void recover(Sql& sql) {
    for (const Json& task : sql.rows("SELECT job_id, attempts FROM work_queue WHERE status = 'processing' AND "
                                     "lease_ends < date_part('epoch', clock_timestamp()) FOR UPDATE SKIP LOCKED")) {
      log(Level::kWarning, "job " + task["job_id"].get<std::string>() + ": its worker has gone silent");
      if (task["attempts"] >= kMostAttempts) {
        finish_job(sql, task["job_id"], "failed", kTooManyAttempts);
      } else {
        requeue(sql, task["job_id"]);
      }
    }
  }

  Shop& shop_;
  double seconds_;
};

}  // namespace

std::unique_ptr<Queue> shop_queue(Shop& shop, double lease_seconds) {
  return std::make_unique<ShopQueue>(shop, lease_seconds);
}

}  // namespace nestwright::shop
