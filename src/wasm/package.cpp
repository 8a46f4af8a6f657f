#include "wasm/package.hpp"

#include "editor/nesting.hpp"
#include "editor/request.hpp"
#include "formats/reports/diagnostics.hpp"
#include "runner/check.hpp"
#include "runner/runner.hpp"
#include "runner/watch.hpp"

namespace nestwright::wasm {
namespace {

using editor::Answer;
using editor::Call;
using formats::Json;

std::vector<std::string> inputs_in(const Call& call) {
  std::vector<std::string> inputs;
  for (const formats::JsonValue& each : formats::JsonValue(call.body)["inputs"].items(1)) inputs.push_back(each.text());
  return inputs;
}

Answer nest_files(const Call& call) {
  JobRequest job = editor::options_in(call);
  job.request.inputs = inputs_in(call);
  job.request.files = Files::in_memory(call.files);
  job.run.stop = call.stop;
  job.run.on_progress = runner::watch(
      editor::kBetweenNews, [&](const Json& figures, const std::optional<Nest>& /*better*/) { call.tell(figures); });
  Delivery delivery = runner::run_job(std::move(job)).delivery;
  return {Json{{"diagnostics", formats::diagnostics_json(delivery.diagnostics)}}, std::move(delivery.files)};
}

// The first input is the nest file, and the others are programs.
Answer check_files(const Call& call) {
  const std::vector<std::string> inputs = inputs_in(call);
  Json faults = Json::array();
  runner::check_files(inputs.front(), {inputs.begin() + 1, inputs.end()}, Files::in_memory(call.files),
                      [&](const runner::Verdict& verdict) {
                        for (const std::string& fault : verdict.faults) faults.push_back(verdict.file + ": " + fault);
                      });
  return {std::move(faults)};
}

}  // namespace

std::span<const editor::Operation> package_operations() {
  static const std::vector<editor::Operation> kAll{{"nest_files", "", "", nest_files},
                                                   {"check_files", "", "", check_files}};
  return kAll;
}

}  // namespace nestwright::wasm
