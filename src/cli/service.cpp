// The commands of the shop service: `serve`, `worker`, `account` and `token`.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/environment.hpp"
#include "cli/terminal.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "platform/sockets.hpp"
#include "platform/terminal.hpp"
#include "server/app.hpp"
#include "shop/clock.hpp"
#include "shop/log.hpp"
#include "shop/queue/queue.hpp"
#include "shop/records/accounts.hpp"
#include "shop/supabase/client.hpp"

namespace nestwright::cli {
namespace {

struct ServiceArguments {
  std::string data = "nestwright-data";
  bool bucket = false;
  int threads = 0;
  double lease = 60;
  std::string host = "127.0.0.1";
  int port = 8000;
  bool no_worker = false;
  server::Access access;
  std::string name;
  std::optional<platform::Desktop> desktop;  // if the program was started by a double click
};

// Opens the database or the Supabase project that the environment and the arguments name.
class Service {
 public:
  // After a double click there is no way to change a DATABASE_URL that is meant for another program.
  explicit Service(const ServiceArguments& arguments)
      : arguments_(arguments), database_url_(arguments.desktop ? "" : environment_["DATABASE_URL"]) {
    platform::start_sockets();
    if (!environment_["LOG_LEVEL"].empty()) shop::set_log_level(environment_["LOG_LEVEL"]);
  }

  // With --bucket or a DATABASE_URL, the Supabase settings are only for storing files.
  bool is_for_supabase() const {
    return !arguments_.bucket && database_url_.empty() &&
           !(environment_["SUPABASE_URL"] + environment_["SUPABASE_SERVICE_KEY"]).empty();
  }
  shop::Supabase& supabase() {
    return supabase_.emplace(environment_["SUPABASE_URL"], environment_["SUPABASE_SERVICE_KEY"]);
  }

  // With a token, it waits for a database that is still starting.
  shop::Shop& shop(const std::stop_token& stop = {}) {
    for (int tries = 1;; ++tries) {
      try {
        return shop_.emplace(database_url_, arguments_.data, arguments_.bucket ? &supabase() : nullptr);
      } catch (const shop::Unavailable& error) {
        if (!stop.stop_possible() || tries == 10 || database_url_.empty()) throw Error(error.what());
        shop::log(shop::Level::kWarning, error.what());
        if (!shop::sleep_for(1, stop)) throw Error("stopped while waiting for the database");
      }
    }
  }

  double poll_seconds(double usual) const {
    const std::string given = environment_["POLL_INTERVAL"];
    const double seconds = given.empty() ? usual : parse_number(given).value_or(0);
    if (seconds < 0.01 || seconds > 3600) throw Error("POLL_INTERVAL must be a number of seconds from 0.01 to 3600");
    return seconds;
  }

 private:
  const ServiceArguments& arguments_;
  Environment environment_;
  std::string database_url_;
  std::optional<shop::Supabase> supabase_;
  std::optional<shop::Shop> shop_;
};

// Seconds between looks at an empty queue. Each look at Supabase's is a request over the internet.
constexpr double kOwnPoll = 0.25;
constexpr double kSupabasePoll = 5;

void run_worker(const ServiceArguments& arguments, bool has_data) {
  const Interruption interruption;
  Service service(arguments);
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

void run_server(ServiceArguments& arguments) {
  const Interruption interruption;
  Service service(arguments);
  const double poll = service.poll_seconds(kOwnPoll);
  shop::Shop& own = service.shop(interruption.token());
  own.require_own_store();
  server::Access& access = arguments.access;
  access.needs_login = access.needs_login || !server::is_loopback(arguments.host);
  if (shop::Sql sql(own.database);
      access.needs_login && shop::account_names(sql).empty() && shop::token_labels(sql).empty()) {
    throw Error(
        "others could reach this server, so it needs an account first; run `nestwright account add NAME` with the same "
        "--data or DATABASE_URL");
  }
  for (std::string& origin : access.origins) origin = lower_case(origin.substr(0, origin.find_last_not_of('/') + 1));
  server::App app(own, access);
  const server::Listener listener = listener_for(arguments, app);
  const std::unique_ptr<shop::Queue> queue = shop::shop_queue(own, arguments.lease);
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
                             arguments.data)
              << std::flush;
    arguments.desktop->open_in_browser(url);
  }
  while (shop::sleep_for(3600, interruption.token())) {
  }
}

// At a terminal it is asked for twice, unseen.
std::string read_password() {
  if (const std::optional<std::string> typed = platform::ask_unseen("Password: ")) {
    if (platform::ask_unseen("Again: ") != typed) throw Error("the two passwords differ");
    return *typed;
  }
  std::string line;
  std::getline(std::cin, line);
  return line.substr(0, line.find('\r'));
}

void add_data_option(CLI::App& command, ServiceArguments& arguments) {
  command
      .add_option("--data", arguments.data,
                  "The folder for the database and the files, unless DATABASE_URL is set. "
                  "Default: nestwright-data.")
      ->type_name("DIR");
}

void add_worker_options(CLI::App& command, ServiceArguments& arguments) {
  add_data_option(command, arguments);
  command.add_flag("--bucket", arguments.bucket, "Keeps the files in Supabase's bucket pdm-files.");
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

using Action = void (*)(shop::Sql&, const std::string&);

// Adds a subcommand of `account` or `token`, which opens the database and does one thing to the given name.
void add_action(CLI::App& parent, const std::string& name, const std::string& help, Action action) {
  const auto arguments = std::make_shared<ServiceArguments>();
  CLI::App& command = *parent.add_subcommand(name, help);
  if (name != "list") command.add_option("NAME", arguments->name)->type_name("")->required();
  add_data_option(command, *arguments);
  command.callback([arguments, action] {
    Service service(*arguments);
    shop::Sql sql(service.shop().database);
    action(sql, arguments->name);
  });
}

void print_lines(const std::vector<std::string>& lines) {
  for (const std::string& line : lines) std::cout << line << '\n';
}

}  // namespace

void serve_on_desktop(const platform::Desktop& desktop) {
  if (desktop.data_folder.empty()) throw Error("LOCALAPPDATA is not set, so there is no folder for the data");
  ServiceArguments arguments;
  arguments.data = (std::filesystem::path(desktop.data_folder) / "nestwright").string();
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
  serve.add_flag("--no-worker", arguments->no_worker, "Runs no worker, and leaves the queue to other processes.");
  add_worker_options(serve, *arguments);
  serve.callback([arguments] { run_server(*arguments); });

  CLI::App& worker = *program.add_subcommand("worker", "Take jobs from a shop's queue, or from Supabase");
  add_worker_options(worker, *arguments);
  worker.callback([arguments, &worker] { run_worker(*arguments, worker.count("--data") > 0); });

  CLI::App& account = *program.add_subcommand("account", "Manage the people who may log in")->require_subcommand(1);
  add_action(account, "add", "Add an account, or change its password. The password is read from standard input",
             [](shop::Sql& sql, const std::string& name) { shop::set_account(sql, name, read_password()); });
  add_action(account, "remove", "Remove an account, and end its logins", shop::remove_account);
  add_action(account, "list", "List the accounts",
             [](shop::Sql& sql, const std::string&) { print_lines(shop::account_names(sql)); });

  CLI::App& token =
      *program.add_subcommand("token", "Manage the tokens of programs that call the API")->require_subcommand(1);
  add_action(token, "add", "Make a token, and print it. It cannot be shown again",
             [](shop::Sql& sql, const std::string& name) { print_lines({shop::add_token(sql, name)}); });
  add_action(token, "remove", "Revoke a token", shop::remove_token);
  add_action(token, "list", "List the names of the tokens",
             [](shop::Sql& sql, const std::string&) { print_lines(shop::token_labels(sql)); });
}

}  // namespace nestwright::cli
