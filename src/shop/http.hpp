// Requests to another server. No other file uses libcurl.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nestwright::shop {

// `date` is the server's time from the Date header, in seconds since 1970, or 0 if there was none.
struct Answer {
  long status = 0;  // 0 if there was none
  std::string body{};
  double date = 0;
};

// Call it before the rest. Throws an Error in a build that has no libcurl.
void start_http();

// Redirects are not followed, since they would take the key along. `most_seconds` limits the whole exchange, unless
// it is 0.
Answer ask(const char* method, const std::string& url, std::string_view body, const std::vector<std::string>& headers,
           long most_seconds = 0);

std::string percent_encoded(std::string_view text);

}  // namespace nestwright::shop
