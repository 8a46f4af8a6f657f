// The commands of the shop service: `serve` and `worker`.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/shop_settings.hpp"
#include "cli/terminal.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "server/app.hpp"
#include "server/watched_folder.hpp"
#include "shop/care/cleanup.hpp"
#include "shop/clock.hpp"
#include "shop/http.hpp"
#include "shop/log.hpp"
#include "shop/queue/queue.hpp"
#include "shop/records/accounts.hpp"

namespace nestwright::cli {
namespace {

struct ServiceArguments {
  ShopArguments shop;
  int threads = 0;
  double lease = 60;
  std::string host = "127.0.0.1";
  int port = 8000;
  bool no_worker = false;
  server::Access access;
  std::vector<std::string> webhook_addresses;
  std::vector<std::string> watched;
  std::optional<int> keep_days;
  std::optional<platform::Desktop> desktop;  // if the program was started by a double click
};

// Seconds between looks at an empty queue. Each look at Supabase's is a request over the internet.
constexpr double kOwnPoll = 0.25;
constexpr double kSupabasePoll = 5;

void run_worker(const ServiceArguments& arguments, bool has_data) {
  const Interruption interruption;
  Service service(arguments.shop);
  const bool on_supabase = service.is_for_supabase() && !has_data;
  const double poll = service.poll_seconds(on_supabase ? kSupabasePoll : kOwnPoll);
  std::unique_ptr<shop::Queue> queue;
  if (on_supabase) {
    queue = shop::supabase_queue(service.supabase(), arguments.lease);
  } else {
    shop::Shop& own = service.shop(interruption.token());
    own.require_own_store();
    queue = shop::shop_queue(own, arguments.lease);
  }
  shop::log(shop::Level::kInfo, fmt::format("polling {} for NEST_PARTS tasks every {:g} s",
                                            on_supabase ? "Supabase" : "the shop's queue", poll));
  shop::work(*queue, arguments.threads, poll, interruption.token());
}

// A browser keeps a page's work by its port, so after a double click the same few are tried first each time.
server::Listener listener_for(const ServiceArguments& arguments, server::App& app) {
  constexpr int kUsualPorts = 10;
  if (!arguments.desktop) return {arguments.host, arguments.port, app};
  for (int port = arguments.port; port < arguments.port + kUsualPorts; ++port) {
    try {
      return {arguments.host, port, app};
    } catch (const Error& error) {
      shop::log(shop::Level::kDebug, error.what());
    }
  }
  return {arguments.host, 0, app};
}

// Does the chore at once, and again after each pause. A failure is logged when it first comes.
std::jthread repeating(double pause_seconds, std::function<void(const std::stop_token&)> chore) {
  return std::jthread([pause_seconds, work = std::move(chore)](const std::stop_token& stop) {
    std::string failure;
    while (!stop.stop_requested()) {
      try {
        work(stop);
        failure.clear();
      } catch (const std::exception& error) {
        if (std::exchange(failure, error.what()) != error.what()) shop::log(shop::Level::kError, failure);
      }
      shop::sleep_for(pause_seconds, stop);
    }
  });
}

std::vector<std::jthread> start_chores(shop::Shop& own, const ServiceArguments& arguments) {
  std::vector<std::jthread> chores;
  for (const std::string& path : arguments.watched) {
    const auto folder = std::make_shared<server::WatchedFolder>(own, path);
    chores.push_back(repeating(5, [folder](const std::stop_token&) { folder->look(); }));
  }
  if (!arguments.webhook_addresses.empty()) {
    chores.push_back(repeating(0.5, [&](const std::stop_token& stop) {
      shop::Sql sql(own.database);
      shop::deliver_due(sql, arguments.access.webhook_addresses, stop);
    }));
  }
  chores.push_back(
      repeating(3600, [&](const std::stop_token& stop) { shop::clean_up(own, arguments.keep_days, stop); }));
  return chores;
}

void run_server(ServiceArguments& arguments) {
  const Interruption interruption;
  Service service(arguments.shop, arguments.desktop.has_value());
  const double poll = service.poll_seconds(kOwnPoll);
  shop::Shop& own = service.shop(interruption.token());
  own.require_own_store();
  server::Access& access = arguments.access;
  access.needs_login = access.needs_login || !server::is_loopback(arguments.host);
  if (shop::Sql sql(own.database);
      access.needs_login && shop::all_accounts(sql).empty() && shop::all_tokens(sql).empty()) {
    throw Error(
        "others could reach this server, so it needs an account first; run `nestwright account add NAME` with the same "
        "--data or DATABASE_URL");
  }
  for (std::string& origin : access.origins) origin = lower_case(origin.substr(0, origin.find_last_not_of('/') + 1));
  if (!arguments.webhook_addresses.empty()) shop::start_http();
  access.webhook_addresses = shop::AllowedAddresses(arguments.webhook_addresses);
  server::App app(own, access);
  const server::Listener listener = listener_for(arguments, app);
  const std::unique_ptr<shop::Queue> queue = shop::shop_queue(own, arguments.lease);
  const std::vector<std::jthread> chores = start_chores(own, arguments);
  std::jthread worker;
  if (!arguments.no_worker) {
    worker = std::jthread([&] { shop::work(*queue, arguments.threads, poll, interruption.token()); });
  }
  const bool is_v6 = arguments.host.find(':') != std::string::npos;
  const std::string url =
      fmt::format("http://{}:{}/", is_v6 ? '[' + arguments.host + ']' : arguments.host, listener.port());
  std::cout << fmt::format("nestwright is at {}\n", url) << std::flush;
  if (arguments.desktop) {
    std::cout << fmt::format("Its data is in {}.\nKeep this window open while you work, and close it to stop.\n",
                             arguments.shop.data)
              << std::flush;
    arguments.desktop->open_in_browser(url);
  }
  while (shop::sleep_for(3600, interruption.token())) {
  }
}

void add_worker_options(CLI::App& command, ServiceArguments& arguments) {
  add_data_option(command, arguments.shop);
  add_bucket_option(command, arguments.shop);
  command
      .add_option("--threads", arguments.threads, "The most threads that one job may use. Default: one for each core.")
      ->type_name("N")
      ->check(CLI::Range(1, limits::kThreads).description(""));
  command
      .add_option("--lease", arguments.lease,
                  "How long a worker may be silent before another takes over its job. Default: 60.")
      ->type_name("SECONDS")
      ->check(CLI::Range(1, 86400).description(""));
  command.footer(
      "From the environment or .env: DATABASE_URL, SUPABASE_URL, SUPABASE_SERVICE_KEY, POLL_INTERVAL, LOG_LEVEL.");
}

}  // namespace

void serve_on_desktop(const platform::Desktop& desktop) {
  if (desktop.data_folder.empty()) throw Error("LOCALAPPDATA is not set, so there is no folder for the data");
  ServiceArguments arguments;
  arguments.shop.data = (std::filesystem::path(desktop.data_folder) / "nestwright").string();
  arguments.desktop = desktop;
  run_server(arguments);
}

void add_service(CLI::App& program, Session& /*session*/) {
  const auto arguments = std::make_shared<ServiceArguments>();
  CLI::App& serve = *program.add_subcommand("serve", "Run the web app, the API and a worker");
  serve
      .add_option("--host", arguments->host,
                  "The address to listen on. If other computers can reach it, users must log in. "
                  "Default: 127.0.0.1.")
      ->type_name("ADDRESS");
  serve.add_option("--port", arguments->port, "The port to listen on. 0 takes any that is free. Default: 8000.")
      ->type_name("N")
      ->check(CLI::Range(0, 65535).description(""));
  serve.add_flag("--login", arguments->access.needs_login,
                 "Asks for logins on this computer too. Use it behind a proxy.");
  serve.add_option("--allow-origin", arguments->access.origins, "Another web site whose pages may call the API.")
      ->type_name("URL");
  serve
      .add_option("--allow-webhook", arguments->webhook_addresses,
                  "An address to which, or below which, webhooks may go.")
      ->type_name("URL");
  serve
      .add_option("--watch", arguments->watched, "A folder whose new files and folders become orders, and are nested.")
      ->type_name("DIR");
  serve
      .add_option("--keep-days", arguments->keep_days,
                  "Deletes each job so many days after it ended and its last sheet was cut. By default all are kept.")
      ->type_name("N")
      ->check(CLI::Range(1, 10000).description(""));
  serve.add_flag("--no-worker", arguments->no_worker, "Runs no worker, and leaves the queue to other processes.");
  add_worker_options(serve, *arguments);
  serve.callback([arguments] { run_server(*arguments); });

  CLI::App& worker = *program.add_subcommand("worker", "Take jobs from a shop's queue, or from Supabase");
  add_worker_options(worker, *arguments);
  worker.callback([arguments, &worker] { run_worker(*arguments, worker.count("--data") > 0); });
}

}  // namespace nestwright::cli
