#include "formats/paper/typefaces.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <tuple>

#include "model/text.hpp"
#include "platform/disk.hpp"
#include "platform/fonts.hpp"

namespace nestwright::formats {
namespace {

// Adds the folder, and all that is in it. With the links followed, nothing comes twice and a loop of them ends.
void gather_paths(const std::filesystem::path& path, std::set<std::filesystem::path>& found) {
  const std::filesystem::path real = platform::real_path(path);
  if (real.empty() || !found.insert(real).second || !platform::is_folder(real)) return;
  for (const std::filesystem::path& name : platform::names_in(real)) gather_paths(real / name, found);
}

bool is_font_file(const std::filesystem::path& path) {
  const std::string kind = lower_case(path.extension().string());
  return (kind == ".ttf" || kind == ".otf" || kind == ".ttc" || kind == ".otc") && platform::is_file(path);
}

// In the order of their paths, which unlike that of a folder's listing is the same on each run.
std::vector<Typeface> read_installed_typefaces() {
  std::set<std::filesystem::path> files;
  for (const std::filesystem::path& folder : platform::font_folders()) gather_paths(folder, files);
  std::erase_if(files, std::not_fn(is_font_file));
  std::vector<Typeface> typefaces;
  for (const std::filesystem::path& file : files) {
    for (Typeface& typeface : Typeface::all_in(file)) {
      // This one of macOS claims every character, and draws a box for it.
      if (typeface.name() != "LastResort") typefaces.push_back(std::move(typeface));
    }
  }
  return typefaces;
}

// Noto Sans for another script comes first, and then the sans-serif families of Linux, Windows and macOS.
std::size_t family_rank(const Typeface& typeface) {
  static constexpr auto kFamilies = std::to_array<std::string_view>(
      {"NotoSans", "Sans", "SegoeUI", "YaHei", "Gothic", "Nirmala", "Leelawadee", "PingFang", "Arial"});
  const auto is_in_name = [&](std::string_view family) { return typeface.name().find(family) != std::string::npos; };
  return std::ranges::find_if(kFamilies, is_in_name) - kFamilies.begin();
}

std::vector<const Typeface*> by_likeness(const std::vector<Typeface>& typefaces, double weight) {
  std::vector<const Typeface*> order;
  for (const Typeface& typeface : typefaces) order.push_back(&typeface);
  std::ranges::sort(order, {}, [&](const Typeface* each) {
    return std::tuple(!each->is_plain(), family_rank(*each), std::abs(each->weight() - weight), each);
  });
  return order;
}

}  // namespace

const Typeface& built_in_typeface(bool bold) {
  static const std::array kBuiltIn{Typeface(built_in_fonts()[0].bytes), Typeface(built_in_fonts()[1].bytes)};
  return kBuiltIn[bold ? 0 : 1];
}

std::span<const Typeface* const> installed_typefaces(bool bold) {
  static const std::vector<Typeface> kInstalled = read_installed_typefaces();
  static const std::array kOrders{by_likeness(kInstalled, 700), by_likeness(kInstalled, 400)};
  return kOrders[bold ? 0 : 1];
}

}  // namespace nestwright::formats
