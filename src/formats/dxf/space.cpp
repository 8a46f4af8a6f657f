#include "formats/dxf/space.hpp"

#include <algorithm>

namespace nestwright::formats::dxf {
namespace {

Vector unit(const Vector& v) {
  const double size = std::sqrt(dot(v, v));
  return size > 0 ? Vector{v.flat / size, v.z / size} : Vector{{}, 1};
}

// The "arbitrary axis algorithm" of the DXF reference.
Axes axes_round(const Vector& normal) {
  const bool near_z = std::abs(normal.flat.x) < 1.0 / 64 && std::abs(normal.flat.y) < 1.0 / 64;
  const Vector x_axis = unit(cross(near_z ? Vector{{0, 1}, 0} : Vector{{}, 1}, normal));
  return {x_axis, cross(normal, x_axis), normal};
}

// The widest triangle that the points make with the first, as its normal. Its length is twice the triangle's area.
Vector widest_normal(std::span<const Vector> points) {
  const Vector start = points.front();
  const auto farthest = [&](const auto& offset) {
    return offset(std::ranges::max(points, {}, [&](const Vector& p) { return dot(offset(p), offset(p)); }));
  };
  const Vector along = farthest([&](const Vector& p) { return p - start; });
  return farthest([&](const Vector& p) { return cross(along, p - start); });
}

}  // namespace

std::vector<Vector> vectors_of(const Record& record, int code) {
  std::vector<Vector> all;
  for (const Tag& tag : record.tags()) {
    if (tag.code() == code) all.push_back({{tag.number(), 0}});
    if (tag.code() == code + 10 && !all.empty()) all.back().flat.y = tag.number();
    if (tag.code() == code + 20 && !all.empty()) all.back().z = tag.number();
  }
  return all;
}

Vector normal_of(const Record& record) { return unit(Vector{record.point(210), record.number(230, 1)}); }

Axes object_axes(const Record& record) {
  return axes_round(normal_of(record)) * Axes::move({{}, record.number(30, record.number(38))});
}

bool lie_flat(std::span<const Vector> points) {
  constexpr double kSlope = 0.01;  // shortens by 0.005 %
  return std::ranges::adjacent_find(points, [](const Vector& a, const Vector& b) {
           return std::abs(a.z - b.z) > kSlope * distance(a.flat, b.flat) + kSamePlace;
         }) == points.end();
}

std::optional<Axes> turn_to_lie_flat(std::span<const Vector> points, const Vector& facing) {
  constexpr double kOffPlane = 0.01;  // mm, for coordinates that were rounded
  if (points.empty()) return std::nullopt;
  const Vector wide = widest_normal(points);
  if (!(dot(wide, wide) > kOffPlane)) return std::nullopt;  // they lie on one line
  Vector normal = unit(wide);
  const auto is_off = [&](const Vector& p) { return std::abs(dot(p - points.front(), normal)) > kOffPlane; };
  if (std::ranges::any_of(points, is_off)) return std::nullopt;
  const double agreement = dot(normal, unit(facing));
  const double side = dot(facing, facing) > 0 && std::abs(agreement) > 0.99 ? agreement : dot(normal, {{2, -3}, 4});
  if (side < 0) normal = normal * -1;
  // The inverse of a turn is its transpose.
  const auto [x, y, z, origin] = axes_round(normal);
  return Axes{{{x.flat.x, y.flat.x}, z.flat.x}, {{x.flat.y, y.flat.y}, z.flat.y}, {{x.z, y.z}, z.z}};
}

}  // namespace nestwright::formats::dxf
