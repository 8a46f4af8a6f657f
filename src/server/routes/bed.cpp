// Routes for one router bed, in inches and clockwise degrees. A position is the lower left corner of a part's box.
#include <fmt/chrono.h>
#include <fmt/format.h>

#include "formats/gcode/post.hpp"
#include "formats/reports/diagnostics.hpp"
#include "model/diagnostics.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "nestwright/cut.hpp"
#include "nestwright/nest.hpp"
#include "server/routes/bed_layout.hpp"
#include "server/work_slot.hpp"
#include "shop/clock.hpp"
#include "shop/secrets.hpp"

namespace nestwright::server {
namespace {

double inches(double mm) { return rounded(mm / kMmPerInch, 8); }

Response answer_with_diagnostics(Json answer, const BedRequest& request) {
  formats::put_diagnostics(answer, request.diagnostics);
  return json_response(answer);
}

// In mm. By default parts lie one tool's diameter apart.
double spacing_in(const BedRequest& request) { return request.length("spacing", request.tool() / kMmPerInch, 0); }

Response nest_parts(Call& call) {
  constexpr double kEffortCopies = 50;  // past these it gets a time, since a client is waiting
  const WorkSlot slot;
  const BedRequest request(call);
  Job job{.orders = {},
          .stock = {{request.bed().x, request.bed().y, 1}},
          .settings = {spacing_in(request), Margins::all(request.length("margin", 0, 0)), true, Gravity::kBottom}};
  int copies = 0;
  for (const Piece& piece : request.pieces) {
    if (piece.parts.size() > 1) {
      throw Error(printable(piece.entry.value("filename", "a drawing")) +
                  " has several parts; nest one part to a file");
    }
    job.orders.push_back(
        {piece.parts.front(), piece.entry.value("quantity", 1), parse_rotations(request.text("rotations", "4"))});
    copies += job.orders.back().quantity;
  }
  const Nest made = nest(job, {.seconds = copies > kEffortCopies ? std::optional(5.0) : std::nullopt, .effort = 0.5});
  if (!made.unplaced.empty()) {
    throw Error(fmt::format("Part doesn't fit on bed: {} of {}", made.unplaced.front().quantity,
                            printable(job.orders[made.unplaced.front().order].part.name)));
  }
  std::vector<Placement> found = made.sheets.front().placements;
  std::ranges::stable_sort(found, {}, &Placement::order);
  Json placements = Json::array();
  for (const Placement& each : found) {
    const Piece& piece = request.pieces[each.order];
    const Box box = piece.box(-each.rotation).moved(each.translation);
    placements.push_back({{"filename", piece.entry.value("filename", "part")},
                          {"position", {{"x", inches(box.low.x)}, {"y", inches(box.low.y)}}},
                          {"rotation", std::fmod(1080 - each.rotation, 360)},
                          {"bounds", {{"width", inches(box.size().x)}, {"height", inches(box.size().y)}}}});
    if (piece.entry.contains("id")) placements.back()["id"] = piece.entry["id"];
  }
  return answer_with_diagnostics(
      {{"success", true}, {"placements", placements}, {"utilization_pct", rounded(100 * utilisation(made), 2)}},
      request);
}

Response validate_placement(Call& call) {
  const BedRequest request(call);
  std::vector<std::size_t> pieces;
  Json answer{{"valid", true}, {"collisions", Json::array()}, {"boundary_violations", Json::array()}};
  for (const Conflict& conflict : conflicts(laid_out(request.pieces, request.bed(), spacing_in(request), pieces), 0)) {
    Json parts = Json::array();
    for (const std::size_t placement : conflict.placements) parts.push_back(pieces[placement]);
    answer["valid"] = false;
    answer[parts.size() > 1 ? "collisions" : "boundary_violations"].push_back(
        {{"parts", parts}, {"overlap", conflict.kind == Conflict::Kind::kOverlap}, {"message", conflict.text}});
  }
  return answer_with_diagnostics(std::move(answer), request);
}

// The machine's quadrant, from 1 to 4, that puts the named corner of a lone drawing's box at the origin.
int quadrant_of(const std::string& corner) {
  constexpr std::array<std::string_view, 4> kCorners{"bottom-left", "bottom-right", "top-right", "top-left"};
  const auto* const found = std::ranges::find(kCorners, lower_case(corner));
  if (found == kCorners.end()) throw Error(fmt::format("origin_corner must be one of {}", fmt::join(kCorners, ", ")));
  return static_cast<int>(found - kCorners.begin()) + 1;
}

// Parts may lie right at the edge of the area, so the stock is taken to reach past it all round.
void equip_with_rim(Nest& nest, BedRequest& request, int quadrant) {
  const double rim = kMmPerInch + request.tool();
  Sheet& sheet = nest.sheets.front();
  for (Placement& placement : sheet.placements) placement.translation = placement.translation + Point{rim, rim};
  nest.job.stock[0] = {sheet.width += 2 * rim, sheet.height += 2 * rim};
  MachineRequest machine{request.text("machine_id", "mach-router"), request.text("material", "plywood"),
                         request.length("thickness", 0.25)};
  machine.program_units = ProgramUnits::kInches;
  if (lower_case(machine.material).ends_with("tube")) throw Error("only flat stock can be cut, not tube");
  for (const auto& [key, mm] : {std::pair("kerf", request.tool()),
                                {"tabs.spacing", request.length("tab_spacing", 6)},
                                {"bed_x", sheet.width},
                                {"bed_y", sheet.height},
                                {"origin_x", quadrant == 2 || quadrant == 3 ? -rim : rim},
                                {"origin_y", quadrant >= 3 ? -rim : rim}}) {
    machine.settings.push_back(fmt::format("{}={}mm", key, mm));
  }
  machine.settings.push_back(fmt::format("quadrant={}", quadrant));
  if (const std::string tabs = request.text("tabs", ""); !tabs.empty()) {
    machine.settings.push_back(tabs == "0" ? "tabs.style=none" : "tabs.count=" + tabs);
  }
  append(request.diagnostics, equip_with_diagnostics(nest.job, machine, Files::in_memory({})));
}

// The bed is the request's if that gives one, and otherwise that of the machine's profile.
void require_within_travel(Point size, const BedRequest& request) {
  Job job;
  equip(job, {request.text("machine_id", "mach-router")}, Files::in_memory({}));
  const Point own = job.machine ? job.machine->bed / kMmPerInch : Point{};
  const Point bed{request.length("bed_width", own.x), request.length("bed_height", own.y)};
  if (Box{{}, bed}.grown(0.001).holds(size)) return;
  throw Error(fmt::format("the {} is {:.4g} x {:.4g} in, and the bed only {:.4g} x {:.4g} in; check its unit",
                          request.has_list() ? "layout" : "drawing", inches(size.x), inches(size.y), inches(bed.x),
                          inches(bed.y)));
}

// Checks the layout as the request gives it, and answers with its program. The program is also kept for an hour.
Response process(Call& call) {
  const WorkSlot slot;
  BedRequest request(call, BedRequest::Use::kCutting);
  const double rotation = request.has_list() ? 0 : request.number("rotation", 0, -720, 720);
  const std::string corner = request.has_list() ? "bottom-left" : request.text("origin_corner", "bottom-left");
  if (!request.has_list() && request.pieces.size() > 1) {
    throw Error("several files need parts_json, which says where each lies");
  }
  Piece& first = request.pieces.front();
  if (!request.has_list()) first.entry.update({{"position", {{"x", 0}, {"y", 0}}}, {"rotation", rotation}});
  if (!request.has_list()) require_within_travel(first.box(rotation).size(), request);
  std::vector<std::size_t> pieces;
  Nest nest =
      laid_out(request.pieces, request.has_list() ? request.bed() : first.box(rotation).size(), request.tool(), pieces);
  if (const std::vector<Conflict> faults = conflicts(nest, 0); !faults.empty()) throw Error(faults.front().text);
  if (request.has_list()) require_within_travel(used_box(nest, nest.sheets[0]).high, request);
  if (!Box{{}, nest.sheets[0].size()}.holds(used_box(nest, nest.sheets[0]).grown(request.tool()))) {
    request.diagnostics.push_back(
        diagnostic("parts_at_edge",
                   "parts lie at the edge of the area, so the tool and the tabs need stock and travel beyond it"));
  }
  equip_with_rim(nest, request, quadrant_of(corner));
  nest = cut(std::move(nest));
  const std::string gcode = program(nest, 0);
  append(request.diagnostics, cut_diagnostics(nest));

  const std::string stem = request.text(
      "suggested_filename",
      request.has_list() ? "output" : std::filesystem::path(first.entry.value("filename", "")).stem().string());
  request.warn_of_unused_fields();
  const std::string time = fmt::format("{:%Y%m%d_%H%M%S}", fmt::localtime(std::time(nullptr)));
  const std::string extension = nest.job.machine ? formats::post_of(*nest.job.machine).extension : "nc";
  const std::string token = fmt::format("output_{}_{:.32}.{}", time, shop::new_secret(), extension);
  call.sql.insert("downloads", {{"token", token},
                                {"name", fmt::format("{}_{}.{}", printable(stem), time, extension)},
                                {"program", gcode},
                                {"ends", shop::epoch_seconds() + 3600}});
  const long seconds = std::lround(cut_totals(nest).seconds);
  return answer_with_diagnostics({{"success", true},
                                  {"filename", token},
                                  {"gcode", gcode},
                                  {"console", fmt::to_string(fmt::join(messages_of(request.diagnostics), "\n"))},
                                  {"parameters",
                                   {{"thickness", inches(request.length("thickness", 0.25))},
                                    {"tool_diameter", inches(request.tool())},
                                    {"origin_corner", corner},
                                    {"rotation", rotation},
                                    {"tab_spacing", inches(request.length("tab_spacing", 6))}}},
                                  {"cycle_time", fmt::format("{}:{:02}", seconds / 60, seconds % 60)},
                                  {"cycle_time_seconds", seconds}},
                                 request);
}

Response download(Call& call) {
  const Json row = shop::found(call.sql.row("SELECT name, program FROM downloads WHERE token = $1 AND ends > $2",
                                            call.parameters["token"], shop::epoch_seconds()),
                               "download; they are kept for an hour");
  return attachment(row["name"], row["program"]);
}

}  // namespace

Routes bed_routes() {
  return {{"POST", "/api/nest-parts", "Nest parts on one bed, in inches and clockwise degrees", "BedNest", nest_parts,
           "Bed", "BedForm"},
          {"POST", "/api/validate-placement", "Find collisions and parts off the bed, likewise", "BedVerdict",
           validate_placement, "Bed", "BedForm"},
          {"POST", "/process", "A router program for one drawing or for placed parts, likewise", "Processed", process,
           "Bed", "BedForm"},
          {"GET", "/download/{token}", "The program that /process named", "text/plain", download}};
}

}  // namespace nestwright::server
