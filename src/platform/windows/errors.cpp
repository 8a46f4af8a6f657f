#include "platform/windows/errors.hpp"

#include <string>

namespace nestwright::platform {
namespace {

class WindowsErrors final : public std::error_category {
 public:
  const char* name() const noexcept override { return "windows"; }

  std::string message(int number) const override {
    switch (number) {
      case ERROR_SHARING_VIOLATION:
      case ERROR_LOCK_VIOLATION:
      case ERROR_USER_MAPPED_FILE:
        return "another program has it open; close it there, and try again";
      case ERROR_INVALID_NAME:
        return "Windows does not allow a name such as CON, NUL or COM1, a dot or a space at the end of a name, or any "
               "of < > : \" | ? * in one";
      default:
        return std::system_category().message(number);
    }
  }
};

}  // namespace

std::error_code error_of(DWORD number) {
  static const WindowsErrors kErrors;
  const std::error_code own(static_cast<int>(number), kErrors);
  const std::error_condition usual = std::system_category().default_error_condition(own.value());
  const bool says_more =
      number == ERROR_SHARING_VIOLATION || number == ERROR_LOCK_VIOLATION || number == ERROR_INVALID_NAME;
  return says_more || usual.category() != std::generic_category() ? own
                                                                  : std::error_code(usual.value(), usual.category());
}

}  // namespace nestwright::platform
