// The three dimensions of a DXF file, and how they are brought down to two.
#pragma once

#include <optional>
#include <span>

#include "formats/dxf/tags.hpp"
#include "nestwright/geometry/transform.hpp"

namespace nestwright::formats::dxf {

struct Vector {
  Point flat{};
  double z = 0;

  Vector operator+(const Vector& other) const { return {flat + other.flat, z + other.z}; }
  Vector operator-(const Vector& other) const { return {flat - other.flat, z - other.z}; }
  Vector operator*(double factor) const { return {flat * factor, z * factor}; }
};

inline double dot(const Vector& a, const Vector& b) { return dot(a.flat, b.flat) + a.z * b.z; }
inline Vector cross(const Vector& a, const Vector& b) {
  return {{a.flat.y * b.z - a.z * b.flat.y, a.z * b.flat.x - a.flat.x * b.z}, cross(a.flat, b.flat)};
}

// An affine map of space, given by where it takes the three unit vectors and the origin.
struct Axes {
  Vector x{{1, 0}};
  Vector y{{0, 1}};
  Vector z{{}, 1};
  Vector origin{};

  // Leaves heights as they are, but for a factor.
  static Axes of(const Transform& plane, double z_scale = 1) {
    return {{plane.x_axis}, {plane.y_axis}, {{}, z_scale}, {plane.origin}};
  }
  static Axes move(const Vector& by) { return {.origin = by}; }

  Vector vector(const Vector& v) const { return x * v.flat.x + y * v.flat.y + z * v.z; }
  Vector operator()(const Vector& p) const { return vector(p) + origin; }
  // `first` is applied first.
  Axes operator*(const Axes& first) const {
    return {vector(first.x), vector(first.y), vector(first.z), (*this)(first.origin)};
  }
  // What it does to the XY plane, as seen from above.
  Transform from_above() const { return {x.flat, y.flat, origin.flat}; }
};

// The code is that of X. Y and Z have the codes that are 10 and 20 higher.
inline Vector vector_of(const Record& record, int code) { return {record.point(code), record.number(code + 20)}; }
std::vector<Vector> vectors_of(const Record& record, int code);

// The unit normal of the entity's plane.
Vector normal_of(const Record& record);
// From the entity's object coordinate system, at its elevation, to that of its block.
Axes object_axes(const Record& record);

// Whether the points are at one height, so that from above nothing between them looks shorter than it is.
bool lie_flat(std::span<const Vector> points);
// The turn that lays the one plane of all the points flat, if there is such a plane. It is seen from the side to which
// `facing` points, or else from the front, the right or above, as CAD programs show it.
std::optional<Axes> turn_to_lie_flat(std::span<const Vector> points, const Vector& facing);

}  // namespace nestwright::formats::dxf
