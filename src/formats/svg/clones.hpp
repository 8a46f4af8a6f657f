// What <use> elements refer to, and how much they expand to, so that cycles and bombs are refused at once.
#pragma once

#include <map>
#include <optional>
#include <pugixml.hpp>
#include <span>
#include <string_view>

namespace nestwright::formats::svg {

class Clones {
 public:
  // Takes all elements, the root first. Throws an Error past the limits.
  explicit Clones(std::span<const pugi::xml_node> elements);

  // Empty if the original is not in this file.
  pugi::xml_node original_of(pugi::xml_node use) const;
  // What a value such as "url(#name)" names. Empty if that is not in this file.
  pugi::xml_node named_by(std::string_view url) const;

 private:
  struct Size {
    double entities = 1;  // long elements count as several
    int depth = 0;
  };

  Size measure(pugi::xml_node element, int depth);

  std::map<std::string_view, pugi::xml_node> by_id_;
  std::map<pugi::xml_node, std::optional<Size>> sizes_;  // of originals; empty while it is being measured
};

}  // namespace nestwright::formats::svg
