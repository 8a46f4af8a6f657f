// Winsock has the calls of POSIX, under other headers.
#include "platform/sockets.hpp"

#ifdef _WIN32
#include <ws2tcpip.h>
#else
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#endif

#include <array>
#include <csignal>

namespace nestwright::platform {

void start_sockets() {
#ifdef _WIN32
  WSADATA found;
  WSAStartup(MAKEWORD(2, 2), &found);
#else
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
#endif
}

std::vector<Address> addresses_of(const std::string& host, int port) {
  addrinfo hints{};
  hints.ai_socktype = SOCK_STREAM;
  addrinfo* found = nullptr;
  if (getaddrinfo(host.c_str(), std::to_string(port).c_str(), &hints, &found) != 0) return {};
  const std::shared_ptr<addrinfo> owner(found, freeaddrinfo);
  std::vector<Address> addresses;
  for (const addrinfo* each = found; each != nullptr; each = each->ai_next) {
    addresses.push_back({{owner, each->ai_addr}, each->ai_family == AF_INET6});
  }
  return addresses;
}

std::string text_of(const sockaddr& address) {
  std::array<char, NI_MAXHOST> text{};
  getnameinfo(&address, address.sa_family == AF_INET ? sizeof(sockaddr_in) : sizeof(sockaddr_in6), text.data(),
              text.size(), nullptr, 0, NI_NUMERICHOST);
  return text.data();
}

bool has_input(int socket) {
  pollfd asked{static_cast<decltype(pollfd::fd)>(socket), POLLIN, 0};
#ifdef _WIN32
  return WSAPoll(&asked, 1, 0) != 0;
#else
  return poll(&asked, 1, 0) != 0;
#endif
}

}  // namespace nestwright::platform
