#include "formats/pdf/ghostscript.hpp"

#include <algorithm>
#include <vector>

#include "formats/converter.hpp"
#include "model/text.hpp"

namespace nestwright::formats::pdf {
namespace {

constexpr Converter kGhostscript{.format = "PostScript",
                                 .title = "Ghostscript",
                                 .names = "gs gswin64c gswin32c",
                                 .debian = "run `apt install ghostscript`",
                                 .windows = "install it from ghostscript.com and add its bin folder to the PATH",
                                 .macos = "run `brew install ghostscript`",
                                 .otherwise = "export the drawing as SVG or DXF"};

// The operators of the "Adobe Illustrator File Format Specification" that draw paths. CAD programs write that format
// without Adobe's procedures, which only Illustrator can then do without.
constexpr std::string_view kIllustratorOperators = R"(
/line [0] def /area [0] def /compound false def /painting {} def
/ink {aload length dup 1 eq {pop setgray} {3 eq {setrgbcolor} {setcmykcolor} ifelse} ifelse} def
/paint {compound {/painting exch def} {exec newpath} ifelse} def
/m {moveto} def /l {lineto} def /L {l} def /c {curveto} def /C {c} def
/v {currentpoint 6 2 roll c} def /V {v} def /y {2 copy c} def /Y {y} def
/S {{line ink stroke} paint} def /F {{area ink fill} paint} def /N {{} paint} def
/B {{gsave area ink fill grestore line ink stroke} paint} def
/s {closepath S} def /f {closepath F} def /b {closepath B} def /n {closepath N} def
/*u {/compound true def} def /*U {/compound false def painting newpath} def
/q {gsave} def /Q {grestore} def /H {} def /h {closepath} def /W {clip} def
/G {1 array astore /line exch def} def /g {1 array astore /area exch def} def
/XA {3 array astore /line exch def} def /Xa {3 array astore /area exch def} def
/K {4 array astore /line exch def} def /k {4 array astore /area exch def} def
/X {pop pop K} def /x {pop pop k} def
/w {setlinewidth} def /d {setdash} def /u {} def /U {} def /* {clear newpath} def
[/A /D /i /j /J /M /O /R /Ap /Ar /XR] {{pop} def} forall
/Lb {count 1 sub index 0 ne /visible exch def clear} def
/Ln {/title exch def [/Layer << /Title title /Visible visible >> /BDC pdfmark} def /LB {[/EMC pdfmark} def
)";

std::string distilled(std::string_view bytes, std::vector<std::string> arguments) {
  // Colours and the turn of the page stay as they are. Each picture is kept, so that it can be reported.
  arguments.insert(arguments.begin(),
                   {"-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", "-sDEVICE=pdfwrite", "-dAutoRotatePages=/None",
                    "-sColorConversionStrategy=LeaveColorUnchanged", "-sOutputFile=output.pdf"});
  arguments.insert(arguments.end(), {"-f", "input"});
  platform::ProgramResult result =
      run_converter(kGhostscript, {.arguments = std::move(arguments), .output_name = "output.pdf"}, bytes);
  if (result.status == 0 && !result.output.empty()) return std::move(result.output);
  const std::string_view messages = result.messages;
  const std::size_t error = messages.find("Error: ");
  conversion_failed(kGhostscript, split(messages.substr(error != std::string_view::npos ? error : 0), '\n').front());
}

// The line that starts so, or nothing.
std::string_view comment_in(std::string_view program, std::string_view start) {
  const std::string_view rest = program.substr(std::min(program.find(start), program.size()));
  return rest.substr(0, rest.find_first_of("\r\n"));
}

// An Illustrator file is an EPS file that does not say so, and may lack its procedures.
std::string completed(std::string_view program) {
  const auto has = [&](std::string_view words) { return program.find(words) != std::string_view::npos; };
  const bool is_illustrator = has("Adobe_Illustrator") || has("%AI") || has("%%Creator: Adobe Illustrator");
  if (!program.starts_with("%!") || !is_illustrator) return std::string(program);
  std::string whole = "%!PS-Adobe-3.0 EPSF-3.0\n";
  const std::size_t start = has("%%EndSetup") ? program.find("%%EndSetup") : program.find("%%EndProlog");
  if (start == std::string_view::npos || has(" def")) {
    return whole.append(program.substr(std::min(program.find_first_of("\r\n"), program.size())));
  }
  const std::string_view body = program.substr(start);
  return whole.append(comment_in(program, "%%BoundingBox:"))
      .append("\n%%EndComments")
      .append(kIllustratorOperators)
      .append(body.substr(0, std::min(body.find("%%PageTrailer"), body.find("%%Trailer"))));
}

}  // namespace

// A program that names no size gets a page of five metres, so that nothing is cropped.
std::string from_postscript(std::string_view bytes) {
  return distilled(completed(bytes), {"-dDEVICEWIDTHPOINTS=14400", "-dDEVICEHEIGHTPOINTS=14400", "-dEPSCrop"});
}

// In one run, the filter would take the outlines of the letters too.
std::string text_as_outlines(std::string_view pdf) {
  const std::string text = distilled(pdf, {"-dFILTERVECTOR", "-dFILTERIMAGE", "-dUseCropBox", "-dShowAnnots=false"});
  return distilled(text, {"-dNoOutputFonts"});
}

}  // namespace nestwright::formats::pdf
