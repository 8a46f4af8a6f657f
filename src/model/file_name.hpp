// Names of files that every system takes. Results are often made on one computer and copied to another.
#pragma once

#include <string>
#include <string_view>

namespace nestwright {

// Whether Windows takes it for a device, as it does CON, nul.txt and COM1.
bool is_device_name(std::string_view name);

// The name, with an underscore for each character that Windows does not allow where it stands, and after a device's
// name.
std::string portable_name(std::string name);

}  // namespace nestwright
