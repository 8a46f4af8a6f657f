#include "formats/archive/inflate.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <array>
#include <memory>
#include <new>

#include "model/limits.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::formats {

bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

std::string gunzipped(std::string_view bytes) {
  constexpr int kGzipWindow = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
  stream.avail_in = static_cast<uInt>(bytes.size());
  std::string plain;
  std::array<char, 16'384> piece{};
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = piece.size();
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) throw Error("it is compressed, and is damaged or cut short");
    plain.append(piece.data(), piece.size() - stream.avail_out);
    if (plain.size() > limits::kFileBytes) {
      throw Error(fmt::format("it unpacks to more than the limit of {} MB", limits::kFileBytes >> 20U));
    }
  }
  return plain;
}

}  // namespace nestwright::formats
