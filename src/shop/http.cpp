#include "shop/http.hpp"

#include <curl/curl.h>
#include <fmt/format.h>

#include <memory>

#include "model/limits.hpp"
#include "model/text.hpp"
#include "nestwright/model/error.hpp"
#include "platform/process.hpp"

namespace nestwright::shop {
namespace {

// A callback of libcurl. Returning less than `size` makes it give up the transfer.
std::size_t take_body(const char* bytes, std::size_t /*one*/, std::size_t size, Answer* answer) {
  return answer->body.append(bytes, size).size() <= limits::kFileBytes ? size : 0;
}

std::size_t take_header(const char* bytes, std::size_t /*one*/, std::size_t size, Answer* answer) {
  const std::string line(bytes, size);
  if (lower_case(line).starts_with("date:")) answer->date = static_cast<double>(curl_getdate(&line[5], nullptr));
  return size;
}

}  // namespace

void start_http() { curl_global_init(CURL_GLOBAL_DEFAULT); }

Answer ask(const char* method, const std::string& url, std::string_view body, const std::vector<std::string>& headers,
           long most_seconds) {
  thread_local const std::unique_ptr<CURL, void (*)(CURL*)> kHandle(curl_easy_init(), curl_easy_cleanup);
  CURL* curl = kHandle.get();
  curl_easy_reset(curl);  // it keeps its connections
  std::unique_ptr<curl_slist, void (*)(curl_slist*)> list(nullptr, curl_slist_free_all);
  for (const std::string& header : headers) list.reset(curl_slist_append(list.release(), header.c_str()));
  Answer answer;
  curl_easy_setopt(curl, CURLOPT_URL, url.c_str());
  curl_easy_setopt(curl, CURLOPT_CUSTOMREQUEST, method);
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, list.get());
  if (!body.empty()) {
    curl_easy_setopt(curl, CURLOPT_POSTFIELDS, body.data());
    curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(body.size()));
  }
  curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
  // The libcurl in the wheel knows only where Debian keeps the certificates.
  if (const auto file = platform::environment_variable("SSL_CERT_FILE"); file && !file->empty()) {
    curl_easy_setopt(curl, CURLOPT_CAINFO, file->c_str());
  }
  // Connecting may take 10 s. A transfer ends after 20 s below 100 bytes a second.
  curl_easy_setopt(curl, CURLOPT_TIMEOUT, most_seconds);
  curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, 10L);
  curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, 100L);
  curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, 20L);
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, take_body);
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, &answer);
  curl_easy_setopt(curl, CURLOPT_HEADERFUNCTION, take_header);
  curl_easy_setopt(curl, CURLOPT_HEADERDATA, &answer);
  const CURLcode result = curl_easy_perform(curl);
  if (result == CURLE_WRITE_ERROR) {
    throw Error(fmt::format("a file is larger than the limit of {} MB", limits::kFileBytes >> 20U));
  }
  if (result != CURLE_OK) return {0, curl_easy_strerror(result)};
  curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &answer.status);
  return answer;
}

std::string percent_encoded(std::string_view text) {
  const std::unique_ptr<char, void (*)(void*)> done(curl_easy_escape(nullptr, std::string(text).c_str(), 0), curl_free);
  return done.get();
}

}  // namespace nestwright::shop
