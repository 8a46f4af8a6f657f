// For a build without libpq and libcurl, such as that for Windows. It stands where postgres.cpp and http.cpp would.
#include <fmt/format.h>

#include "shop/database/database.hpp"
#include "shop/http.hpp"

namespace nestwright::shop {
namespace {

[[noreturn]] void refuse_left_out(std::string_view service, std::string_view settings) {
  throw Error(
      fmt::format("this build of nestwright cannot use {}; leave out {} to keep the shop in its data folder, or use "
                  "the build for Linux",
                  service, settings));
}

[[noreturn]] void refuse_http() {
  refuse_left_out("Supabase or webhooks", "--allow-webhook, --bucket, SUPABASE_URL and SUPABASE_SERVICE_KEY");
}

}  // namespace

std::unique_ptr<Connection> connect_to_postgres(const std::string& /*url*/) {
  refuse_left_out("PostgreSQL", "DATABASE_URL");
}

void start_http() { refuse_http(); }

Answer ask(const char* /*method*/, const std::string& /*url*/, std::string_view /*body*/,
           const std::vector<std::string>& /*headers*/, long /*most_seconds*/) {
  refuse_http();
}

std::string percent_encoded(std::string_view /*text*/) { refuse_http(); }

}  // namespace nestwright::shop
