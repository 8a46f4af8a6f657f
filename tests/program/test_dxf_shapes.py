"""Parts that a DXF file holds in another form than level curves: in other planes, as hatches and as faces."""

import math
import random
from pathlib import Path

import pytest
import shapely
from ezdxf.math import Matrix44
from ezdxf.render import MeshBuilder, forms
from pytest import approx
from support import Dxf, inspect, nest, only_part, parts_on, refusal, size, warnings

L_SHAPE = [(0, 0), (100, 0), (100, 20), (30, 20), (30, 60), (0, 60)]
PLATE = shapely.Polygon(L_SHAPE, [[(5, 5), (25, 5), (25, 15), (5, 15)]])


def codes(drawing):
    return [each["code"] for each in inspect(drawing)["diagnostics"]]


def draw_every_curve(space):
    space.add_line((0, 0), (100, 0))
    space.add_arc((100, 10), 10, -90, 90)
    space.add_lwpolyline([(100, 20, 0), (30, 20, 0.2), (30, 60, 0)], format="xyb")
    space.add_open_spline([(30, 60), (20, 70), (10, 55), (0, 60)])
    space.add_polyline3d([(0, 60), (-5, 30), (0, 0)])
    space.add_circle((15, 40), 5)
    space.add_ellipse((60, 10), (12, 0), 0.4)
    space.add_text("A7", height=4).set_placement((5, 10))
    space.add_mtext("B8", dxfattribs={"char_height": 4, "insert": (25, 10)})


TURNS = {
    "XZ": Matrix44.x_rotate(math.pi / 2),
    "YZ": Matrix44.x_rotate(math.pi / 2) @ Matrix44.z_rotate(math.pi / 2) @ Matrix44.translate(7, 8, 9),
    "askew": Matrix44.xyz_rotate(0.5, 0.4, 1),
}


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize("where", ["model space", "inside a block", "on an insert"])
def test_a_drawing_in_another_plane_is_laid_flat(turn, where):
    level = Dxf("level")
    draw_every_curve(level.space)
    drawing = Dxf()
    space = drawing.space if where == "model space" else drawing.document.blocks.new("B")
    draw_every_curve(space)
    if where != "model space":
        drawing.add_blockref("B", (0, 0))
    for entity in drawing.space if where == "on an insert" else space:
        entity.transform(TURNS[turn])
    wanted, found = only_part(level), only_part(drawing)
    assert (found["holes"], found["marks"], found["area_mm2"]) == (2, 2, approx(wanted["area_mm2"], abs=0.5))
    assert codes(drawing) == ["plane_turned"]


@pytest.mark.parametrize("turn", ["XZ", "YZ"])
def test_an_upright_drawing_of_lines_is_not_mirrored(turn):
    drawing = Dxf().lines(*L_SHAPE, L_SHAPE[0])
    for line in drawing.space:
        line.transform(TURNS[turn])
    nest(drawing, "--sheet", "300x300", "--rotations", "none", "--margin", 0)
    assert parts_on("out/sheet_01.dxf")[0].symmetric_difference(shapely.Polygon(L_SHAPE)).area < 1


@pytest.mark.parametrize("ccw", [True, False])
@pytest.mark.parametrize("kind", ["hatch", "mpolygon"])
def test_a_hatch_alone_is_a_part(kind, ccw):
    drawing = Dxf()
    hatch = getattr(drawing, f"add_{kind}")()
    hatch.paths.add_polyline_path([(0, 0, 0), (200, 0, 1), (200, 60, 0), (0, 60, 0)])
    area = 200 * 60 + math.pi * 30**2 / 2
    if kind == "hatch":
        quarter = hatch.paths.add_edge_path(flags=0)
        quarter.add_line((10, 10), (30, 10))
        quarter.add_arc((10, 10), 20, 0, 90, ccw=ccw)
        quarter.add_line((10, 30), (10, 10))
        slice_ = hatch.paths.add_edge_path(flags=0)
        corner = 60 + 4 * math.sqrt(5), 10 + 4 * math.sqrt(5)  # where the ellipse is at 45 degrees
        slice_.add_line((60, 10), (80, 10))
        slice_.add_ellipse((60, 10), (20, 0), 0.5, 0, 45, ccw=ccw)
        slice_.add_line(corner, (60, 10))
        arch = hatch.paths.add_edge_path(flags=0)
        arch.add_spline(control_points=[(100, 10), (115, 50), (130, 10)], knot_values=[0, 0, 0, 1, 1, 1], degree=2)
        arch.add_line((130, 10), (100, 10))
        area -= math.pi * 100 + 100 * math.atan(2) + 400
        hatch.set_pattern_fill("ANSI31")
    part = only_part(drawing)
    assert (part["area_mm2"], part["holes"]) == (approx(area, abs=0.5), 3 * (kind == "hatch"))
    assert codes(drawing) == ["areas_read"]


def test_circles_within_a_hatch_are_its_holes():
    drawing = Dxf().circle(15, 40, 5)
    drawing.add_hatch().paths.add_polyline_path(L_SHAPE)
    assert only_part(drawing)["area_mm2"] == approx(3200 - 25 * math.pi, abs=0.01)


def test_an_arrowhead_beside_a_part_is_no_part():
    drawing = Dxf().box(0, 0, 100, 60)
    drawing.add_solid([(110, 0), (113, 1), (113, -1)])
    assert size(only_part(drawing)) == (100, 60)
    assert "SOLID" in warnings(drawing)


@pytest.mark.parametrize("form", ["3dface", "solid", "trace", "polyface", "mesh"])
@pytest.mark.parametrize("upright", [False, True])
def test_triangles_are_a_part(form, upright):
    triangles = [list(each.exterior.coords)[:3] for each in shapely.constrained_delaunay_triangles(PLATE).geoms]
    dice = random.Random(1)
    mesh, drawing = MeshBuilder(), Dxf()
    for triangle in triangles:
        dice.shuffle(triangle)
        mesh.add_face(triangle)
        if form not in ("polyface", "mesh"):
            getattr(drawing, f"add_{form}")(triangle)
    if form in ("polyface", "mesh"):
        getattr(mesh, f"render_{form}")(drawing.space)
    for entity in drawing.space if upright else []:
        entity.transform(TURNS["XZ"])
    part = only_part(drawing)
    assert (size(part), part["holes"], part["area_mm2"]) == ((100, 60), 1, approx(PLATE.area, abs=0.01))


def test_a_fine_mesh_is_a_part():
    drawing = Dxf()
    mesh = drawing.add_polymesh((150, 100))
    for number, vertex in enumerate(mesh.vertices):
        vertex.dxf.location = divmod(number, 100)
    assert only_part(drawing)["area_mm2"] == approx(149 * 99)


def test_a_solid_body_of_faces_is_seen_from_above_with_a_warning():
    drawing = Dxf()
    forms.cube().scale(80, 40, 3).render_3dfaces(drawing.space)
    assert size(only_part(drawing)) == (80, 40)
    assert "curve_out_of_plane" in codes(drawing)


def with_note(note, kind="text"):
    drawing = Dxf().box(0, 0, 100, 60)
    getattr(drawing, f"add_{kind}")("NOTE", dxfattribs={"insert": (10, 40), "layer": "Names"})
    file = Path(str(drawing.circle(80, 20, 5)))
    file.write_text(file.read_text().replace("\nNOTE\n", f"\n{note}\n"))
    return file


@pytest.mark.parametrize("note", ["a\nb", "a\r\nb\r\nc", "a\n\nb", "qty\n5", "a\n10\n20", "\na", "a\n1\nb", "0\nb"])
@pytest.mark.parametrize("kind", ["text", "mtext"])
def test_a_line_break_in_a_note_is_no_damage(note, kind):
    part = only_part(with_note(note, kind))
    assert (size(part), part["holes"]) == ((100, 60), 1)
    assert part["marks"] >= 1


def test_damage_after_a_note_is_not_taken_for_its_text():
    assert "damaged" in refusal("inspect", with_note("a\n  0\nCIRCLE\nlost"))
