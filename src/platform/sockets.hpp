// What the libraries for HTTP and for databases leave to their caller.
#pragma once

#include <memory>
#include <string>
#include <vector>

struct sockaddr;  // NOLINT(readability-identifier-naming)

namespace nestwright::platform {

// Call it before the rest. From then on, a peer that hangs up does not end the process.
void start_sockets();

struct Address {
  std::shared_ptr<const sockaddr> socket;
  bool is_v6;
};

// Those of a name or of a numeric address, the best first. There are none if it is neither.
std::vector<Address> addresses_of(const std::string& host, int port);
// Such as "127.0.0.1" or "::1".
std::string text_of(const sockaddr& address);

// Whether reading would not wait, because bytes have come or the peer has hung up.
bool has_input(int socket);

}  // namespace nestwright::platform
