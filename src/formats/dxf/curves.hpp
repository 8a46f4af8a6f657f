// The geometry of DXF entities, seen from above.
#pragma once

#include <optional>
#include <vector>

#include "formats/canvas.hpp"
#include "formats/dxf/document.hpp"
#include "formats/dxf/space.hpp"

namespace nestwright::formats::dxf {

// Whether it is a spline whose knots or weights do not suit its control points, so that curves_of estimates its shape.
bool is_rebuilt_spline(const Record& record);

// In millimetres, where `axes` place the entity's block. Nothing if the entity is no curve. Throws an Error if its
// numbers describe none.
std::optional<std::vector<Contour>> curves_of(const Entity& entity, const Axes& axes, Canvas& canvas);
// The same for the boundary of a HATCH or an MPOLYGON.
std::vector<Contour> hatch_boundary(const Record& record, const Axes& axes, Canvas& canvas);

// Points that span the line or the plane in which a curve or a hatch lies, in the coordinates of its block.
std::vector<Vector> spanning_points(const Entity& entity);

}  // namespace nestwright::formats::dxf
