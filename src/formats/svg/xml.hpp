// An SVG file as a tree, in UTF-8. Nothing outside the file is ever opened.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace nestwright::formats::svg {

// Its elements are nested no deeper than the limit, and the root is an <svg>.
pugi::xml_document parse_xml(std::string_view bytes);

// In lower case, and without an "svg:" prefix.
std::string name_of(pugi::xml_node element);
// In any letter case; empty if it is absent.
std::string_view attribute(pugi::xml_node element, std::string_view name);
// The element and all below it, in the file's order.
std::vector<pugi::xml_node> elements_from(pugi::xml_node element);
// Text made safe to stand in an element or an attribute.
std::string escaped(std::string_view text);

}  // namespace nestwright::formats::svg
