#include "shop/records/accounts.hpp"

#include <fmt/format.h>

#include "formats/text/encoding.hpp"
#include "model/text.hpp"
#include "shop/clock.hpp"
#include "shop/secrets.hpp"

namespace nestwright::shop {
namespace {

// The form in which names are stored.
std::string plain_name(const std::string& name) { return lower_case(trimmed(name)); }

// The stored name that a typed one stands for, in any letter case. A database of the first release may hold several
// that differ only in the case of letters outside ASCII. The exact spelling wins, so that each of them can still be
// reached.
std::optional<std::string> stored_name(const std::vector<User>& users, const std::string& typed) {
  auto match = std::ranges::find(users, plain_name(typed), &User::name);
  if (match == users.end()) {
    match = std::ranges::find(users, folded(trimmed(typed)), [](const User& user) { return folded(user.name); });
  }
  return match == users.end() ? std::nullopt : std::optional(match->name);
}

// The form in which to store a new name. Throws an Error if it could not be listed on one line.
std::string new_name(const std::string& name) {
  if (trimmed(name).empty() || !formats::is_utf8(name) || printable(name, 100) != name) {
    throw Error("a name must be one line of at most 100 characters");
  }
  return plain_name(name);
}

std::vector<User> users_in(const Json& rows) {
  std::vector<User> users;
  for (const Json& row : rows) users.push_back({row["name"], role_named(row["role"])});
  return users;
}

}  // namespace

UserRole role_named(const std::string& name) {
  const auto index = std::ranges::find(kRoleNames, plain_name(name)) - kRoleNames.begin();
  if (index == std::ssize(kRoleNames)) throw Error(fmt::format("a role is one of {}", fmt::join(kRoleNames, ", ")));
  return static_cast<UserRole>(index);
}

void set_account(Sql& sql, const std::string& name, const std::string& password, std::optional<UserRole> role) {
  constexpr std::size_t kShortest = 8;
  if (password.size() < kShortest || password.size() > 1000) {
    throw Error("a password must have from 8 to 1000 characters");
  }
  const std::string hash = password_hash(password);
  sql.atomically([&] {
    const std::string account = stored_name(all_accounts(sql), name).value_or(new_name(name));
    // Deleting the row deletes its logins too.
    const Json old = sql.row("DELETE FROM accounts WHERE name = $1 RETURNING role", account);
    const UserRole kept = old.is_null() ? UserRole::kAdministrator : role_named(old["role"]);
    sql.insert("accounts", {{"name", account}, {"password_hash", hash}, {"role", name_of(role.value_or(kept))}});
  });
}

void set_role(Sql& sql, const std::string& name, UserRole role) {
  const Json account = formats::or_null(stored_name(all_accounts(sql), name));
  found(sql.row("UPDATE accounts SET role = $2 WHERE name = $1 RETURNING name", account, name_of(role)), "account");
}

void remove_account(Sql& sql, const std::string& name) {
  const Json account = formats::or_null(stored_name(all_accounts(sql), name));
  found(sql.row("DELETE FROM accounts WHERE name = $1 RETURNING name", account), "account");
}

std::vector<User> all_accounts(Sql& sql) { return users_in(sql.rows("SELECT name, role FROM accounts ORDER BY name")); }

std::string add_token(Sql& sql, const std::string& label, UserRole role) {
  if (stored_name(all_tokens(sql), label)) {
    throw StateConflict("there is a token of that name; remove it first");
  }
  std::string token = "nw_" + new_secret();
  sql.insert("credentials", {{"digest", digest(token)}, {"label", new_name(label)}, {"role", name_of(role)}});
  return token;
}

void remove_token(Sql& sql, const std::string& label) {
  const Json stored = formats::or_null(stored_name(all_tokens(sql), label));
  found(sql.row("DELETE FROM credentials WHERE label = $1 RETURNING label", stored), "token");
}

std::vector<User> all_tokens(Sql& sql) {
  return users_in(sql.rows("SELECT label AS name, role FROM credentials WHERE label IS NOT NULL ORDER BY label"));
}

std::optional<std::string> log_in(Sql& sql, const std::string& name, const std::string& password) {
  static const std::string kDummyHash = password_hash(new_secret());  // an unknown name takes as long as a known one
  const Json stored = formats::or_null(stored_name(all_accounts(sql), name));
  const Json account = sql.row("SELECT password_hash FROM accounts WHERE name = $1", stored);
  if (!is_password_of(value_or(account, "password_hash", kDummyHash), password)) return std::nullopt;
  std::string secret = new_secret();
  sql.insert("credentials",
             {{"digest", digest(secret)}, {"account", stored}, {"ends", epoch_seconds() + kLoginSeconds}});
  return secret;
}

void log_out(Sql& sql, const std::string& secret) {
  sql.rows("DELETE FROM credentials WHERE digest = $1 AND label IS NULL", digest(secret));
}

std::optional<User> holder_of(Sql& sql, const std::string& secret) {
  const std::vector<User> users = users_in(sql.rows(
      "SELECT COALESCE(account, label) AS name, COALESCE(accounts.role, credentials.role) AS role FROM credentials "
      "LEFT JOIN accounts ON accounts.name = account WHERE digest = $1 AND (ends IS NULL OR ends > $2)",
      digest(secret), epoch_seconds()));
  return users.empty() ? std::nullopt : std::optional(users.front());
}

}  // namespace nestwright::shop
