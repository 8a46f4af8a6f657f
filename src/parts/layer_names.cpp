#include "parts/layer_names.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "model/units.hpp"

namespace nestwright::parts {
namespace {

// The words of a layer's name.
class LayerWords {
 public:
  explicit LayerWords(std::string_view name) : words_(words_of(name)) {}

  // Whether one of them is in the list. Spaces part its entries, which are folded, and a star ends a stem.
  bool has(std::string_view list) const {
    return std::ranges::any_of(split(list, ' '), [&](std::string_view wanted) {
      return std::ranges::any_of(words_, [&](const std::string& word) {
        return wanted.ends_with('*') ? word.starts_with(wanted.substr(0, wanted.size() - 1)) : word == wanted;
      });
    });
  }

 private:
  std::vector<std::string> words_;
};

constexpr std::string_view kCutWords =
    "cut* through thru outline* profile* contour* kontur* hole* outer inner schnitt* schneid* coupe corte";
constexpr std::string_view kFrameWords = "border* frame sheet stock bed blank rahmen cadre";
constexpr std::string_view kTitleWords = "title titleblock schriftfeld cartouche";
constexpr std::string_view kDraftingWords =
    "dim dims dimension* defpoints annotation* anno note notes center* centre* construction guide guides guidelines "
    "hatch* hidden "
    "reference viewport* tangent extent unconsumed ignore nocut noplot bemassung* hilfslinie* schraffur "
    "cotation";

// In mm, or zero. A number is a depth only if it has a unit, follows "depth" or "z", or goes with "deep". In "Pocket 2"
// it may be a mere count.
double depth_named(const std::string& layer, double mm_per_unit) {
  std::string name = lower_case(layer);
  std::ranges::replace(name, ',', '.');
  const std::size_t start = name.find_first_of("0123456789.");
  if (start == std::string::npos) return 0;
  const std::size_t end = std::min(name.find_first_not_of("0123456789./", start), name.size());
  const std::vector<std::string> before = words_of(name.substr(0, start));
  const std::vector<std::string> after = words_of(name.substr(end));
  std::optional<double> unit =
      parse_unit(split(trimmed(std::string_view(name).substr(end)), ' ').front());  // also an inch mark
  if (!unit && !after.empty()) unit = parse_unit(after.front());
  if (!unit &&
      ((!before.empty() && (before.back() == "depth" || before.back() == "z")) || LayerWords(name).has("deep"))) {
    unit = mm_per_unit;
  }
  return unit ? parse_length(name.substr(start, end - start), *unit).value_or(0) : 0;
}

}  // namespace

// The order of the tests settles names that have several words: "Center hole" is cut, and "Kiss cut" is engraved.
std::optional<Treatment> treatment_by_name(const std::string& layer, double mm_per_unit) {
  const LayerWords name(layer);
  const bool cut = name.has(kCutWords);
  if (cut && name.has("no not non dont")) return Treatment{Role::kIgnore};
  if (!cut &&
      (name.has(kDraftingWords) || name.has(kTitleWords) || (name.has("section break thread") && name.has("line*")))) {
    return Treatment{Role::kIgnore};
  }
  if (name.has("pocket* recess* counterbore* tasche* poche")) {
    return Treatment{Role::kPocket, depth_named(layer, mm_per_unit)};
  }
  if (name.has("bend bends bending bendline* fold folds folding foldline* crease* biege* pli pliage")) {
    return Treatment{Role::kBend};
  }
  if (name.has("engrav* etch* score* scoring scribe* scribing raster* mark marks marking* gravur* gravier* gravir* "
               "grabado kiss")) {
    return Treatment{Role::kEngrave};
  }
  if (cut) return Treatment{Role::kCut};
  if (name.has("text label labels lettering")) return Treatment{Role::kEngrave};
  return std::nullopt;
}

bool names_frame(const std::string& layer) {
  const LayerWords name(layer);
  return name.has(kFrameWords) && !name.has(kCutWords);
}

bool names_title_block(const std::string& layer) { return LayerWords(layer).has(kTitleWords); }

}  // namespace nestwright::parts
