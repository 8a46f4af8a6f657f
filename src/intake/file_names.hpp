// Finding an uploaded file by the name that a list gives it.
#pragma once

#include <map>
#include <string>

#include "model/text.hpp"

namespace nestwright::intake {

// The name as it is spelled among the files, or as it was given if there is no such file. A file from macOS has its
// accents decomposed, while the list that names it usually has them composed.
inline std::string name_among(const std::map<std::string, std::string>& files, const std::string& name) {
  if (files.contains(name)) return name;
  for (const auto& file : files) {
    if (composed(file.first) == composed(name)) return file.first;
  }
  return name;
}

}  // namespace nestwright::intake
