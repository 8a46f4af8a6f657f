// Wildcards in the names of files. The shells of Windows expand none, and other shells none that a field follows.
#pragma once

#include <string>
#include <vector>

namespace nestwright::cli {

// Each argument such as "parts/*.dxf:3" becomes one for each path that it matches, in the order of their names and with
// the same fields. `*` stands for any text and `?` for one character, and letter case is disregarded. A file whose own
// name has those signs is taken as it is. Throws an Error if a pattern matches nothing.
std::vector<std::string> expanded(const std::vector<std::string>& arguments);

}  // namespace nestwright::cli
