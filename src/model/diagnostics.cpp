#include "model/diagnostics.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <set>

#include "model/text.hpp"

namespace nestwright {
namespace {

std::string strict_message(const Diagnostics& diagnostics) {
  const auto first = std::ranges::find_if(diagnostics, fails_strict);
  assert(first != diagnostics.end());
  const auto count = static_cast<std::size_t>(std::ranges::count_if(diagnostics, fails_strict));
  return fmt::format("--strict was given, and geometry was left out or a value was guessed ({}{}): {}", first->code,
                     count > 1 ? ", and " + counted(count - 1, "more warning") : "", first->message);
}

}  // namespace

StrictError::StrictError(const Diagnostics& diagnostics)
    : Error(strict_message(diagnostics)), diagnostics_(std::make_shared<Diagnostics>(diagnostics)) {}

void require_strict(const Diagnostics& diagnostics) {
  if (std::ranges::any_of(diagnostics, fails_strict)) throw StrictError(diagnostics);
}

bool fails_strict(const Diagnostic& diagnostic) {
  const auto kind = std::ranges::find(kDiagnosticKinds, diagnostic.code, &DiagnosticKind::code);
  return kind != kDiagnosticKinds.end() && kind->effect != Effect::kNone;
}

Diagnostic diagnostic(DiagnosticCode code, std::string summary, DiagnosticDetails details) {
  return {.code = std::string(code.kind().code),
          .severity = code.kind().severity,
          .message = details.advice.empty() ? summary : summary + "; " + details.advice,
          .summary = std::move(summary),
          .part = std::move(details.part),
          .line = details.line,
          .at = std::move(details.at),
          .remedy = std::move(details.remedy)};
}

Diagnostic in_file(Diagnostic diagnostic, const std::string& file) {
  diagnostic.file = file;
  diagnostic.message.insert(0, printable(file) + ": ");
  return diagnostic;
}

Diagnostic on_sheet(Diagnostic diagnostic, std::size_t index) {
  diagnostic.sheet = index + 1;
  diagnostic.message.insert(0, fmt::format("sheet {}: ", index + 1));
  return diagnostic;
}

void append(Diagnostics& all, std::span<const Diagnostic> more) { all.insert(all.end(), more.begin(), more.end()); }

std::vector<std::string> messages_of(std::span<const Diagnostic> diagnostics) {
  std::vector<std::string> messages;
  for (const Diagnostic& each : diagnostics) messages.push_back(each.message);
  return messages;
}

Diagnostics with_plain_warnings(Diagnostics diagnostics, std::span<const std::string> warnings) {
  std::set<std::string> known;
  for (const Diagnostic& each : diagnostics) known.insert(each.message);
  for (const std::string& warning : warnings) {
    if (!known.contains(warning)) diagnostics.push_back(diagnostic("unclassified", warning));
  }
  return diagnostics;
}

std::string_view to_text(Severity severity) {
  constexpr std::array<std::string_view, 3> kNames{"info", "warning", "error"};
  return kNames.at(static_cast<std::size_t>(severity));
}

}  // namespace nestwright
