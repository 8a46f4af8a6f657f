#include "parts/layer_names.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "model/units.hpp"

namespace nestwright::parts {
namespace {

// Spaces part the entries of these lists, which are in small letters without accents. A star stands for any letters.
constexpr std::string_view kCutWords =
    "cut* through thru outline* profile* contour* kontur* contorno hole* outer inner interior schnitt* schneid* coupe "
    "decoupe* corte taglio snij* ciecie rez izrez vagas leikkaus рез резка";
constexpr std::string_view kEngraveWords =
    "engrav* etch* score* scoring scribe* scribing raster* mark marks marking* kiss "                       // English
    "*gravur* *gravier* *markierung* markieren *beschriftung* ritzen ritzung ritzlinie* anriss* signier* "  // German
    "graver* marquage* tracage grabado* grabar marcado marcaje incisione incisioni marcatura "  // French, Spanish,
                                                                                                // Italian
    "gravacao gravar gravare marcacao marcaj marcare "                                          // Portuguese, Romanian
    "graveer* markering* markeren gravyr* markning mærkning merking kaiver* merkinta "  // Dutch, the Nordic languages
    "grawer* znakowanie trasowanie gravir* znaceni znacenie jeloles* "  // Polish, Czech, Slovak, Croatian, Hungarian
    "гравир* граві* маркир* маркув* χαραξη markalama";                  // Russian, Ukrainian, Greek, Turkish
constexpr std::string_view kBendWords =
    "bend bends bending bendline* fold folds folding foldline* crease* "
    "biege* biegung* abkantung* kantung* kantlinie* falzlinie* "
    "pli plis pliage pliure* doblez doblado pliegue* plegado piega pieghe piegatura "
    "dobra dobras vinco indoire "
    "buiglijn* buigen zetlijn* vouwlijn* bockning* bocklinje* bukning bukkelinje* knekklinje* taivutus* "
    "giecie giecia ohyb* hajlit* savijanje "
    "гиб гиба гибка сгиб* згин* bukum";
constexpr std::string_view kPocketWords = "pocket* recess* counterbore* tasche* poche";
constexpr std::string_view kFrameWords = "border* frame sheet stock bed blank rahmen cadre";
constexpr std::string_view kTitleWords = "title titleblock schriftfeld cartouche";
constexpr std::string_view kCentreWords = "center* centre*";
constexpr std::string_view kDraftingWords =
    "dim dims dimension* defpoints annotation* anno note notes construction guide guides guidelines hatch* hidden "
    "reference viewport* tangent* extent extents bounding unconsumed ignore nocut noplot bemassung* hilfslinie* "
    "schraffur cotation";
constexpr std::string_view kNegations = "no not non dont nicht kein keine pas niet nie nem nao inte ikke не";

bool is_listed(std::string_view word, std::string_view list) {
  return std::ranges::any_of(split(list, ' '), [&](std::string_view entry) {
    if (!entry.ends_with('*')) return word == entry;
    entry.remove_suffix(1);
    return entry.starts_with('*') ? word.find(entry.substr(1)) != std::string_view::npos : word.starts_with(entry);
  });
}

// In "Holes No. 1" the word stands for "number".
std::string without_numero(std::string name) {
  const std::string lower = lower_case(name);
  for (std::size_t at = lower.find("no"); at != std::string::npos; at = lower.find("no", at + 2)) {
    const std::size_t next = lower.find_first_not_of(" ._-#:", at + 2);
    const bool starts_word = at == 0 || lower[at - 1] < 'a' || lower[at - 1] > 'z' || name[at] == 'N';
    if (starts_word && next != std::string::npos && lower[next] >= '0' && lower[next] <= '9') name.replace(at, 2, "  ");
  }
  return name;
}

// The words of a layer's name.
class LayerWords {
 public:
  explicit LayerWords(const std::string& name) : words_(words_of(unaccented(without_numero(name)))) {}

  bool has(std::string_view list) const {
    return std::ranges::any_of(words_, [&](const std::string& word) { return is_listed(word, list); });
  }

  // As in "do not cut", "not to be cut" and "cut: no". In "holes, not tapped" it is something else that is denied.
  bool denies(std::string_view list) const {
    for (auto word = words_.begin(); word != words_.end(); ++word) {
      if (!is_listed(*word, kNegations)) continue;
      const auto next = std::find_if(word + 1, words_.end(), [](const std::string& each) {
        return !is_listed(each, "to be for zu a de te laser");
      });
      if (next == words_.end() ? has(list) : is_listed(*next, list)) return true;
    }
    return false;
  }

 private:
  std::vector<std::string> words_;
};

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
  if (name.denies(kCutWords) || name.denies(kEngraveWords) || names_surface_features(layer)) {
    return Treatment{Role::kIgnore};
  }
  if (!cut &&
      (name.has(kDraftingWords) || name.has(kTitleWords) || (name.has("section break thread") && name.has("line*")))) {
    return Treatment{Role::kIgnore};
  }
  // Solid Edge's bend lines are on UP_CENTERLINES and DOWN_CENTERLINES, and the axes of Inventor's rolls on IV_ROLL.
  const bool bend =
      name.has(kBendWords) || (name.has("up down") && name.has("centerlines")) || (name.has("iv") && name.has("roll"));
  if (!cut && !bend && name.has(kCentreWords)) return Treatment{Role::kIgnore};
  if (name.has(kPocketWords)) return Treatment{Role::kPocket, depth_named(layer, mm_per_unit)};
  if (bend) return Treatment{Role::kBend};
  if (name.has(kEngraveWords) && !name.has("through thru")) return Treatment{Role::kEngrave};
  if (cut) return Treatment{Role::kCut};
  if (name.has("text label labels lettering")) return Treatment{Role::kEngrave};
  return std::nullopt;
}

bool names_frame(const std::string& layer) {
  const LayerWords name(layer);
  return name.has(kFrameWords) && !name.has(kCutWords);
}

bool names_title_block(const std::string& layer) { return LayerWords(layer).has(kTitleWords); }

// In turn: Inventor's, Solid Edge's, and the usual name in a mapping of SolidWorks.
bool names_surface_features(const std::string& layer) {
  const LayerWords name(layer);
  return (name.has("feature") && name.has("profiles")) || (name.has("iv") && name.has("altrep back")) ||
         (name.has("up down") && name.has("features")) || (name.has("form forming") && name.has("tool tools"));
}

}  // namespace nestwright::parts
