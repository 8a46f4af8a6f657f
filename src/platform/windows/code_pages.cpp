// Windows knows code pages by number. The numbers are those of its "Code Page Identifiers".
#include "platform/code_pages.hpp"

#include <charconv>
#include <map>

#include "model/text.hpp"
#include "platform/windows/wide.hpp"

namespace nestwright::platform {
namespace {

std::optional<UINT> code_page_number(const std::string& name) {
  static const std::map<std::string_view, UINT> kNamed{
      {"ascii", 20127},  {"big5", 950},      {"eucjp", 20932},     {"euckr", 949},    {"gb18030", 54936},
      {"gb2312", 936},   {"gbk", 936},       {"johab", 1361},      {"koi8r", 20866},  {"koi8u", 21866},
      {"latin1", 28591}, {"latin2", 28592},  {"latin9", 28605},    {"shiftjis", 932}, {"sjis", 932},
      {"tis620", 874},   {"usascii", 20127}, {"macintosh", 10000}, {"utf8", CP_UTF8}};
  // The number that follows such a start is counted from this one.
  static const std::map<std::string_view, UINT> kFamilies{{"cp", 0}, {"ibm", 0}, {"iso8859", 28590}, {"windows", 0}};
  std::string key = lower_case(name);
  std::erase_if(key, [](char c) { return c == '-' || c == '_'; });
  if (kNamed.contains(key)) return kNamed.at(key);
  const char* end = key.data() + key.size();
  for (const auto& [start, first] : kFamilies) {
    UINT number = 0;
    if (key.starts_with(start) && std::from_chars(key.data() + start.size(), end, number).ptr == end) {
      return first + number;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> from_code_page(std::string_view bytes, const std::string& name) {
  const std::optional<UINT> number = code_page_number(name);
  // The lowest numbers stand for whatever code page this computer is set to.
  if (!number || *number <= CP_THREAD_ACP || IsValidCodePage(*number) == 0) return std::nullopt;
  return narrow(wide(bytes, *number));
}

}  // namespace nestwright::platform
