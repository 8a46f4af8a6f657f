#include "server/metrics.hpp"

#include <fmt/format.h>

#include "platform/process.hpp"

namespace nestwright::server {

void Metrics::count(const std::string& route, int status, double seconds) {
  const std::scoped_lock lock(mutex_);
  ++requests_[{route, status}];
  ++all_;
  seconds_ += seconds;
  for (std::size_t i = 0; i < kBounds.size(); ++i) within_.at(i) += seconds <= kBounds.at(i) ? 1 : 0;
}

std::string Metrics::text(shop::Sql& sql) {
  std::string text;
  const auto head = [&](std::string_view name, std::string_view type, std::string_view help) {
    text += fmt::format("# HELP {0} {2}\n# TYPE {0} {1}\n", name, type, help);
  };
  head("nestwright_jobs", "gauge", "Jobs by status, over all workers.");
  for (const char* status : {"pending", "processing", "completed", "failed"}) {
    text += fmt::format("nestwright_jobs{{status=\"{}\"}} {}\n", status,
                        sql.row("SELECT COUNT(*) AS jobs FROM work_queue WHERE status = $1", status)["jobs"].dump());
  }
  head("nestwright_retried_jobs", "gauge", "Jobs that were taken again after a worker went silent.");
  text += fmt::format("nestwright_retried_jobs {}\n",
                      sql.row("SELECT COUNT(*) AS jobs FROM work_queue WHERE attempts > 1")["jobs"].dump());
  if (const std::optional<std::int64_t> resident = platform::resident_bytes()) {
    head("process_resident_memory_bytes", "gauge", "Resident memory.");
    text += fmt::format("process_resident_memory_bytes {}\n", *resident);
  }
  const std::scoped_lock lock(mutex_);
  head("nestwright_http_requests_total", "counter", "Requests by route and status.");
  for (const auto& [key, count] : requests_) {
    text +=
        fmt::format("nestwright_http_requests_total{{route=\"{}\",status=\"{}\"}} {}\n", key.first, key.second, count);
  }
  constexpr std::string_view kTime = "nestwright_http_request_duration_seconds";
  head(kTime, "histogram", "From the end of a request to the start of its answer.");
  for (std::size_t i = 0; i < kBounds.size(); ++i) {
    text += fmt::format("{}_bucket{{le=\"{}\"}} {}\n", kTime, kBounds.at(i), within_.at(i));
  }
  return text + fmt::format("{0}_bucket{{le=\"+Inf\"}} {1}\n{0}_sum {2}\n{0}_count {1}\n", kTime, all_, seconds_);
}

}  // namespace nestwright::server
