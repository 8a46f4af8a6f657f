// The service's settings, from the environment or else from a file .env in the current folder.
#pragma once

#include <map>
#include <string>

namespace nestwright::cli {

class Environment {
 public:
  Environment();
  // Empty if it is not set.
  std::string operator[](const std::string& name) const;

 private:
  std::map<std::string, std::string> from_file_;
};

}  // namespace nestwright::cli
