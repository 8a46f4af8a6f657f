"""Which curves are cut, engraved, bent, pocketed or dropped as frames."""

import math

import pytest
import shapely
from pytest import approx
from support import Dxf, inspect, load, nest, only_part, parts_on, points_of, read_sheet, run, size, warnings


def plate():
    return Dxf().box(0, 0, 100, 60)


@pytest.mark.parametrize(
    ("layer", "role"),
    [
        ("ENGRAVE", "engrave"),
        *((name, "engrave") for name in ["Gravír", "Markierung", "Lasergravur", "GRAVAÇÃO", "Märkning", "Гравировка"]),
        *((name, "bend") for name in ["Gięcie", "Abkantung", "Piega", "Hajlítás", "Bend center lines", "IV_BEND_DOWN"]),
        *((name, "bend") for name in ["UP_CENTERLINES", "SHEETMETAL_BEND_LINES_UP", "IV_ROLL"]),
        *((name, None) for name in ["IV_FEATURE_PROFILES", "IV_ALTREP_BACK", "IV_MARK_SURFACE_BACK", "DOWN_FEATURES"]),
        *((name, None) for name in ["BEND_EXTENT", "IV_TOOL_CENTER", "Bounding box", "Forming tools"]),
        *((name, None) for name in ["Not to be cut", "CUT_NO", "nicht schneiden", "Do not engrave"]),
        ("Etching 2", "engrave"),
        ("Gravur", "engrave"),
        ("IV_BEND_DOWN", "bend"),
        ("FoldLines", "bend"),
        ("Pocket", "pocket"),
        ("Dimensions", None),
        ("Center Mark", None),
        ("do not cut", None),
    ],
)
def test_a_layers_name_gives_its_role(layer, role):
    part = only_part(plate().circle(30, 30, 9, layer=layer))
    assert (part["holes"], part["marks_by_role"]) == (0, {role: 1} if role else {})


@pytest.mark.parametrize(
    "layer",
    [
        *("Holes", "Center hole", "Layer 7", "Market", "Bendix", "text cut", "Gravel", "Ritzel"),
        *("Holes No 1", "No. 2 holes", "CutNo3", "Holes not tapped", "Non-threaded holes"),
        *("IV_INTERIOR_PROFILES", "IV_MARK_THROUGH", "INTERIOR_LOOPS", "SHEETMETAL_CUT_LINES"),
    ],
)
def test_other_layers_are_cut(layer):
    assert only_part(plate().circle(30, 30, 9, layer=layer))["holes"] == 1


def test_rules_match_layers_colours_and_line_types():
    drawing = plate().circle(20, 30, 5, layer="L1").circle(50, 30, 5, color=5).circle(80, 30, 5, linetype="DASHED")
    assert only_part(drawing)["marks_by_role"] == {"bend": 1}
    part = only_part(drawing, "--layer", "l*=pocket:2", "--layer", "blue=ignore", "--layer", "dashed=cut")
    assert (part["holes"], part["marks_by_role"]) == (1, {"pocket": 1})


def test_names_are_disregarded_if_they_leave_nothing_to_cut():
    drawing = Dxf().box(0, 0, 100, 60, layer="Text")
    assert size(only_part(drawing)) == (100, 60)
    assert "disregarded" in warnings(drawing)


def test_a_pocket_has_its_depth_and_is_clipped_to_the_outline():
    drawing = plate().circle(100, 30, 10, layer="Pocket 1.5mm").box(10, 10, 30, 30, layer="Pocket 2").circle(25, 25, 4)
    nest(drawing, "--sheet", "500x500")
    assert sorted(mark.get("depth", 0) for mark in load("out/nest.json")["parts"][0]["marks"]) == [0, 1.5]
    areas = [
        shapely.Polygon(points_of(each)).area for each in read_sheet("out/sheet_01.dxf") if "Pocket" in each.dxf.layer
    ]
    assert areas == approx([50 * math.pi, 900], rel=1e-3)


@pytest.mark.parametrize(
    ("lines", "roles"),
    [
        ([[(20, 10), (20, 50)]], {"cut": 1}),
        ([[(20, -5), (20, 50)]], {"cut": 1}),
        ([[(20, 0), (20, 60)]], {"engrave": 1}),
        ([[(20, 0), (20, 30)], [(0, 20), (30, 20)], [(50, 5), (50, 9)]], {"cut": 1, "engrave": 2}),
        ([[(10, 10), (30, 30)], [(10, 30), (30, 10)], [(20, 5), (20, 35)]], {"cut": 3}),
        ([[(10, 20), (50, 20)], [(10, 30), (50, 30)], [(20, 10), (20, 40)], [(30, 10), (30, 40)]], {"engrave": 4}),
        ([[(60, 30), (90, 30)]], {"engrave": 1}),
        ([[(80, 30), (100, 30)]], {"cut": 1}),
    ],
    ids=["inside", "from the edge", "across", "corner", "star", "grid", "centre line", "to a hole"],
)
def test_a_slit_is_cut_unless_it_frees_a_piece(lines, roles):
    drawing = plate().circle(75, 30, 5)
    for line in lines:
        drawing.lines(*line)
    assert only_part(drawing)["marks_by_role"] == roles


def test_a_thread_is_not_cut_and_a_counterbore_gets_a_warning():
    drawing = plate().circle(30, 30, 3.4)
    drawing.add_arc((30, 30), 4, 10, 280)
    assert only_part(drawing)["marks_by_role"] == {"engrave": 1}
    assert "counterbores" in warnings(drawing.circle(70, 30, 4).circle(70, 30, 8))


def test_an_outline_lost_to_its_layers_name_is_traced_to_it():
    assert "--layer 'Bend bracket=cut'" in warnings(plate().box(200, 0, 50, 50, layer="Bend bracket"))


def test_an_open_curve_of_another_style_is_not_cut_and_inspect_says_so():
    drawing = plate().lines((20, 10), (20, 50), color=1).lines((40, 10), (40, 50))
    text = run("inspect", drawing).stdout
    assert "1 slit, cut through" in text
    assert "1 curve to engrave, not cut" in text
    assert only_part(drawing, "--layer", "#ff0000=cut")["marks_by_role"] == {"cut": 2}


@pytest.mark.parametrize("rule", ["37deg", "none"])
def test_marks_follow_their_part_and_keep_layer_and_colour(rule):
    drawing = (
        Dxf()
        .outline((0, 0), (120, 0), (0, 60))
        .lines((10, -9), (10, 30), layer="Bend up", color=3)
        .circle(40, 15, 6, layer="Etch", true_color=0x123456)
    )
    drawing.add_text("A7", height=5, dxfattribs={"layer": "Names"}).set_placement((15, 35))
    drawing.add_mtext("one\\P{\\fArial;two}", dxfattribs={"layer": "Names", "char_height": 2, "insert": (60, 12)})
    # Only a mirror image fits the first of these sheets.
    sheet = Dxf("sheet").outline((0, 0), (150, 0), (150, 80), (0, 5)) if rule == "none" else "400x400"
    nest(drawing, "--sheet", sheet, "--rotations", rule, "--mirror", "--spacing", 0)
    space = read_sheet("out/sheet_01.dxf")
    (part,) = parts_on("out/sheet_01.dxf")
    corners = sorted(part.exterior.coords[:-1], key=lambda corner: shapely.Point(corner).distance(part.centroid))
    (bend,), (circle,) = space.query('*[layer=="Bend up"]'), space.query('*[layer=="Etch"]')
    assert shapely.LineString(points_of(bend)).length == approx(30)
    assert [math.dist(corner, circle.dxf.center.vec2) for corner in corners] == approx(
        [math.hypot(40, 15), math.hypot(40, 45), math.hypot(80, 15)]
    )
    assert space.doc.layers.get("Bend up").color == 3
    assert space.doc.layers.get("Etch").rgb == (0x12, 0x34, 0x56)
    texts = space.query('TEXT[layer=="Names"]')
    assert [text.dxf.text for text in texts] == ["A7", "one", "two"]
    assert all(part.contains(shapely.Point(text.dxf.align_point.vec2)) for text in texts)


@pytest.mark.parametrize("suffix", ["dxf", "svg"])
def test_a_sheet_reads_back_with_the_same_parts_and_roles(suffix):
    drawing = plate().circle(30, 30, 9).circle(70, 30, 9, color=1).lines((50, 0), (50, 60)).lines((10, 10), (10, 50))
    nest(f"{drawing}:2", "--sheet", "400x300", "--layer", "red=pocket:2")
    again = inspect(f"out/sheet_01.{suffix}")
    assert [(part["holes"], part["marks_by_role"]) for part in again["parts"]] == [
        (1, {"cut": 1, "engrave": 1, "pocket": 1})
    ] * 2
    assert any("SHEET" in warning for warning in again["warnings"])
    assert len(read_sheet("out/sheet_01.dxf").query('*[layer=="0"]')) == 2  # just the slits


def test_a_bed_frame_is_dropped_unless_told():
    drawing = plate().circle(20, 30, 5).circle(80, 30, 5).box(-10, -10, 600, 400)
    assert size(only_part(drawing)) == (100, 60)
    assert "frame" in warnings(drawing)
    assert len(inspect(drawing, "--frame", "keep")["parts"]) == 3


def test_a_layers_name_makes_a_frame_only_of_what_is_alone_on_it():
    assert size(only_part(Dxf().box(0, 0, 200, 100, layer="Sheet").box(10, 10, 50, 30))) == (50, 30)
    assert size(only_part(Dxf().box(0, 0, 200, 100, layer="Frame").box(10, 10, 50, 30, layer="Frame"))) == (200, 100)


def test_a_large_plate_is_no_frame():
    drawing = Dxf().box(0, 0, 600, 400).box(200, 100, 200, 200).box(250, 150, 50, 50)
    for x, y in [(20, 20), (580, 20), (20, 380), (580, 380)]:
        drawing.circle(x, y, 5)
    assert inspect(drawing)["parts"][0]["holes"] == 5
    assert size(inspect(Dxf().box(0, 0, 600, 400).box(10, 10, 90, 50), "--frame", "drop")["parts"][0]) == (90, 50)


def test_a_border_a_title_block_and_a_side_view_are_dropped():
    drawing = (
        plate().box(130, 0, 5, 60).box(-50, -80, 297, 210, layer="Border").box(150, -80, 97, 30, layer="Title block")
    )
    assert size(only_part(drawing)) == (100, 60)
    drawing.lines((150, 80), (170, 80), (190, 80), (190, 90), (170, 90), (150, 90), (150, 80)).lines(
        (170, 80), (170, 90)
    )
    part = only_part(drawing.circle(30, 30, 3).circle(30, 30, 6))
    assert (part["holes"], part["marks_by_role"]) == (1, {"pocket": 1})


def test_a_hole_of_another_colour_is_not_cut_in_silence():
    drawing = Dxf().box(0, 0, 100, 60, color=1).circle(20, 30, 5, color=1).circle(70, 30, 9, color=5)
    (doubt,) = inspect(drawing)["diagnostics"]
    assert (doubt["code"], doubt["at"], doubt["remedy"]["value"]) == ("colour_cut", [[79, 30]], "#0000ff=engrave")
    assert only_part(drawing, "--layer", "#0000ff=engrave")["holes"] == 1
    assert warnings(drawing, "--layer", "blue=cut") == ""
    assert warnings(plate().circle(70, 30, 9, color=5, layer="Holes")) == ""


def test_lettering_is_not_cut_through_in_silence():
    letter_o = plate().box(10, 20, 8, 12).box(12, 22, 4, 8)
    assert warnings(letter_o) == ""  # alone, it may be a small part in a hole
    word = letter_o.box(20, 20, 2, 12)
    (doubt,) = inspect(word)["diagnostics"]
    assert (doubt["code"], doubt["at"]) == ("lettering_cut", [[14, 26]])
