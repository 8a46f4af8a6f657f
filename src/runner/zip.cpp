// The layout is that of PKWARE's APPNOTE.TXT, section 4.3, without the extensions of ZIP64.
#include "runner/zip.hpp"

#include <zlib.h>

#include <chrono>
#include <cstdint>
#include <new>

#include "nestwright/model/error.hpp"

namespace nestwright::runner {
namespace {

// Little-endian numbers of two and of four bytes.
std::string word(std::size_t value) { return {static_cast<char>(value & 0xFFU), static_cast<char>(value >> 8U)}; }
std::string long_word(std::size_t value) { return word(value & 0xFFFFU) + word(value >> 16U); }

// The time and the date in the form of MS-DOS, in UTC.
std::string dos_time() {
  const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
  const auto today = std::chrono::floor<std::chrono::days>(now);
  const std::chrono::year_month_day date(today);
  const std::chrono::hh_mm_ss time(now - today);
  return word(time.hours().count() * 2048 + time.minutes().count() * 32 + time.seconds().count() / 2) +
         word(std::max(int{date.year()} - 1980, 0) * 512 + unsigned{date.month()} * 32 + unsigned{date.day()});
}

// zlib's own format has a header of two bytes and a checksum of four around the deflate stream that ZIP wants.
std::string deflate_stream(const std::string& bytes) {
  constexpr int kLevel = 3;  // of 9. It is low because a client is waiting.
  uLongf size = compressBound(bytes.size());
  std::string packed(size, 0);
  if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
                bytes.size(), kLevel) != Z_OK) {
    throw std::bad_alloc();
  }
  return packed.substr(2, size - 6);
}

}  // namespace

std::string zipped(std::span<const OutputFile> files) {
  constexpr std::size_t kMostFiles = 0xFFFE;
  constexpr std::uint64_t kMostBytes = 4'000'000'000;
  constexpr std::size_t kVersion = 20;  // 2.0, which brought deflate
  constexpr std::size_t kUtf8Names = 0x800;
  const auto require = [](bool fits) {
    if (!fits) throw Error("the result is too large for one ZIP file, which holds 65534 files and 4 GB; split the job");
  };
  require(files.size() <= kMostFiles);
  const std::string time = dos_time();
  std::string archive;
  std::string directory;
  for (const auto& file : files) {
    require(std::uint64_t{archive.size()} + directory.size() + file.bytes.size() <= kMostBytes);
    const std::string packed = deflate_stream(file.bytes);
    const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(file.bytes.data()), file.bytes.size());
    const std::string header = word(kVersion) + word(kUtf8Names) + word(Z_DEFLATED) + time + long_word(checksum) +
                               long_word(packed.size()) + long_word(file.bytes.size()) + word(file.name.size()) +
                               word(0);
    // The zeros are for the comment, the disk and the attributes.
    directory += "PK\1\2" + word(kVersion) + header + std::string(10, 0) + long_word(archive.size()) + file.name;
    archive += "PK\3\4" + header + file.name;
    archive += packed;
  }
  archive += directory + "PK\5\6" + word(0) + word(0) + word(files.size()) + word(files.size()) +
             long_word(directory.size()) + long_word(archive.size()) + word(0);
  return archive;
}

}  // namespace nestwright::runner
