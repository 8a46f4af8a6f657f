#include "runner/runner.hpp"

#include <algorithm>
#include <cassert>
#include <chrono>
#include <utility>

#include "checked/check.hpp"
#include "checked/cut.hpp"
#include "files/result_folder.hpp"
#include "formats/reports/result_names.hpp"
#include "intake/equipment.hpp"
#include "model/diagnostics.hpp"
#include "model/planned.hpp"
#include "results/output_files.hpp"
#include "runner/folder_check.hpp"
#include "runner/search.hpp"

namespace nestwright::runner {
namespace {

// From the nest that the front end holds, or else from the files that the request names.
Prepared read_job(JobRequest& request) {
  Request& inputs = request.request;
  Prepared job;
  if (request.nest) {
    job.nests.push_back(std::move(*request.nest));
  } else if (request.command == Command::kCut || request.command == Command::kExport) {
    assert(inputs.inputs.size() == 1);
    job.nests.push_back(read_nest(inputs.inputs.front(), inputs.files));
    job.files.emplace_back(inputs.inputs.front());
  } else {
    if (!request.fill.onto.empty()) inputs.inputs.push_back(request.fill.onto);
    job = prepare(inputs);
  }
  Diagnostics all = with_plain_warnings(request.output.diagnostics, request.output.warnings);
  append(all, job.diagnostics);
  if (request.command == Command::kCut) {
    Nest& nest = job.nests.front();
    append(all, intake::set_up_machine(nest.job, inputs.cutting, inputs.files));
    nest.plans.clear();
  }
  if (inputs.strict) require_strict(all);
  job.diagnostics = std::move(all);
  return job;
}

void plan_cuts(const JobRequest& request, std::vector<Nest>& nests) {
  for (Nest& nest : nests) {
    if (request.command == Command::kCut || (nest.job.machine && nest.plans.empty())) {
      checked::plan_what_can_be_cut(nest, request.output.threads);
    }
  }
}

// The nests of a search have passed the check already.
bool has_searched(const JobRequest& request) {
  return request.command == Command::kNest || request.command == Command::kFill;
}

// A search takes time, so its nest is kept even without programs. A nest that is only being cut is saved already.
void require_some_program(const JobRequest& request, const JobResult& result) {
  if (has_searched(request) || result.delivery.no_programs.empty() || planned_sheets(result.job.nests.front()) > 0) {
    return;
  }
  throw Error(result.delivery.no_programs);
}

// The files go to the disk as they are made, and replace nothing until all of them are there.
void deliver_to(const std::filesystem::path& folder, const JobRequest& request, const Hooks& hooks, JobResult& result) {
  files::StagedResults staged(folder);
  const auto stage = [&](const std::string& name, std::string_view bytes) {
    request.request.files.require_within(folder / name);
    staged.add(name, bytes);
  };
  result.delivery = results::deliver_planned(result.job.nests, request.output, stage);
  require_some_program(request, result);
  if (hooks.before_writing) hooks.before_writing(result.delivery);
  files::list_kept_inputs(folder, result.job.files, result.delivery.files);
  for (const OutputFile& file : result.delivery.files) {
    if (file.name.ends_with(formats::kManifestFile)) stage(file.name, file.bytes);
  }
  staged.put_in_place(result.job.files);
}

}  // namespace

JobResult run_job(JobRequest request, Until until, const Hooks& hooks) {
  assert(request.command != Command::kInspect && request.command != Command::kSolve);
  assert(!request.folder || until == Until::kFiles);
  const auto start = std::chrono::steady_clock::now();
  if (request.folder) {
    request.request.files.require_within(*request.folder);
    require_writable(*request.folder);
  }

  JobResult result{read_job(request)};
  Prepared& job = result.job;
  job.warnings = messages_of(job.diagnostics);
  if (request.folder) {
    require_room_for_results(*request.folder, request, job.nests);
    files::require_earlier_results_free(*request.folder, job.files);
  }
  if (hooks.after_reading) hooks.after_reading(job);
  if (until == Until::kRead) return result;

  if (std::optional<double>& seconds = request.run.seconds) {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    seconds = std::max(*seconds - spent.count(), 0.0);
  }
  const checked::Finishing finishing{.plans = until != Until::kNested,
                                     .files = until == Until::kFiles,
                                     .report = request.output.report,
                                     .labels = !request.output.label_sheet.empty()};
  if (request.command == Command::kNest) nest_each(request, finishing, job);
  if (request.command == Command::kFill) fill_sheet(request, job);
  job.warnings = messages_of(job.diagnostics);
  if (hooks.after_nesting) hooks.after_nesting(job);
  if (until == Until::kNested) return result;

  if (until == Until::kFiles && !has_searched(request)) {
    for (const Nest& nest : job.nests) checked::require_sound(nest, request.output.threads);
  }
  plan_cuts(request, job.nests);
  request.output.diagnostics = job.diagnostics;
  if (request.folder) {
    deliver_to(*request.folder, request, hooks, result);
    return result;
  }
  result.delivery = until == Until::kFiles ? results::deliver_planned(job.nests, request.output)
                                           : results::delivery_without_files(job.nests, request.output);
  require_some_program(request, result);
  return result;
}

}  // namespace nestwright::runner
