// The syntax of a PDF file, as ISO 32000-1 has it in its chapter 7: numbered objects, and a table of where they lie.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace nestwright::formats {

// Appends the numbers, each with a space after it, and with at most so many decimal places.
void append_pdf_numbers(std::string& to, std::initializer_list<double> numbers, int places = 3);
// The hexadecimal digits of the text in UTF-16. Nothing in them needs an escape.
std::string utf16_digits(std::u32string_view text);

// Each function that makes an object returns a reference to it, such as "7 0 R".
class PdfFile {
 public:
  // For an object that others refer to before it is known. It must be given to define() later.
  std::string reserve();
  void define(const std::string& reference, std::string_view object);
  std::string add(std::string_view object);
  // The data is compressed. `entries` are for its dictionary, which gets the length and the filter besides.
  std::string add_stream(std::string_view data, std::string_view entries = "");
  // The bytes of the file. Nothing may be added afterwards.
  std::string finished(const std::string& catalog, const std::string& info);

 private:
  std::string bytes_ = "%PDF-1.5\n%\xE2\xE3\xCF\xD3\n";  // the comment marks the file as binary
  std::vector<std::size_t> offsets_;                     // of the objects, from number 1
};

}  // namespace nestwright::formats
