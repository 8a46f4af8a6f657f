"""Drawings from many programs, with values that were computed by other means."""

import csv
import math

import pytest
from pytest import approx
from support import DATA, assert_spaced, inspect, load, nest, only_part, read_sheet, size, warnings

pytestmark = pytest.mark.real_data
CORPUS = DATA / "corpus"
# Without the data there is one case, so that the skip shows.
EXPECTED = load(CORPUS / "expected.json") if CORPUS.exists() else [{"file": "absent", "parts": 1}]


def each(entries):
    return pytest.mark.parametrize("entry", entries, ids=lambda entry: entry["file"])


@each([entry for entry in EXPECTED if entry["parts"]])
def test_a_drawing_has_its_values(entry):
    found = inspect(CORPUS / entry["file"])
    parts, scale = found["parts"], entry.get("intended_scale", 1)
    assert (found["units"], len(parts), sum(part["holes"] for part in parts)) == (
        entry["units"],
        entry["parts"],
        entry["holes"],
    )
    assert sum(part["area_mm2"] for part in parts) == approx(entry["net_area_mm2"] * scale**2, rel=1e-3)
    assert size(parts[0]) == approx([side * scale for side in entry["largest_part_size_mm"]], abs=0.05)


@pytest.mark.parametrize(
    ("file", "options", "width", "height", "holes", "warning"),
    [
        ("dxf/bracket_wrong_unit_header.dxf", ["--units", "mm"], 115.8, 131.6, 2, "--units mm"),
        ("dxf/drawing_with_title_block.dxf", [], 305, 305, 6, "title block"),
        ("dxf/mould_with_pockets.dxf", [], 478.0, 187.1, 2, "clipped"),
        ("dxf/outline_gap_and_overlap.dxf", [], 2, 4, 0, "very small"),
        ("dxf/panel_branching_outline.dxf", [], 154.0, 103.4, 0, "forks"),
        ("dxf/part_inside_bed_frame.dxf", [], 101.6, 50.8, 2, "frame"),
        ("svg/coreldraw_square_with_lettering.svg", [], 90, 90, 0, "engraved"),
    ],
)
def test_a_doubtful_drawing_gives_what_a_user_expects(file, options, width, height, holes, warning):
    part = only_part(CORPUS / file, *options)
    assert (*size(part), part["holes"]) == approx((width, height, holes), abs=0.06)
    assert warning in warnings(CORPUS / file)


def test_clones_are_read_and_text_is_warned_of():
    found = inspect(CORPUS / "svg/inkscape_clones_and_text.svg")
    # The clones are of an open curve, so each is reported where it lies.
    assert len({warning for warning in found["warnings"] if "does not close" in warning}) == 3
    assert any("live text" in warning for warning in found["warnings"])


def arc_sweep(nest_file):
    """The angle that all the arcs of all outlines and holes turn through."""
    return sum(
        part["quantity"] * 4 * abs(math.atan(bulge))
        for part in load(nest_file)["parts"]
        for contour in [part["outline"], *part["holes"]]
        for bulge in contour["vertices"][2::3]
    )


@each(EXPECTED)
def test_a_drawings_parts_read_back_from_the_sheet(entry):
    options = ["--sheet", "5000x5000", "--no-holes", "--engine", "blf", "--rotations", "30deg"]
    before = inspect(CORPUS / entry["file"])["parts"]
    nest(CORPUS / entry["file"], *options)
    circles = len(read_sheet("out/sheet_01.dxf").query('CIRCLE[layer=="PARTS"]'))
    for suffix in ("dxf", "svg"):
        after = inspect(f"out/sheet_01.{suffix}")["parts"]
        assert sorted(part["holes"] for part in after) == sorted(part["holes"] for part in before)
        assert sorted(part["area_mm2"] for part in after) == approx(
            sorted(part["area_mm2"] for part in before), rel=5e-4, abs=0.02
        )
        nest(f"out/sheet_01.{suffix}", *options, out="again")
        assert len(read_sheet("again/sheet_01.dxf").query('CIRCLE[layer=="PARTS"]')) == circles
        assert arc_sweep("again/nest.json") == approx(arc_sweep("out/nest.json"), rel=0.01)


@pytest.mark.parametrize(
    ("job", "sheet", "spacing", "margin", "effort", "most_sheets"),
    [
        ("router", "25x21in", 3.9878, 6.35, 1, 2),
        ("sheetmetal", "1220x2440", 5, 10, 1, 5),
        ("production", "1500x3000", 5, 10, 0.1, 8),
    ],
)
def test_a_shop_job(job, sheet, spacing, margin, effort, most_sheets):
    listing = DATA / f"jobs/{job}.csv"
    manifest = nest(listing, "--sheet", sheet, "--spacing", spacing, "--margin", margin, "--threads", 2, effort=effort)
    assert manifest["total_sheets"] <= most_sheets
    areas = {entry["file"]: entry["net_area_mm2"] for entry in EXPECTED}
    rows = csv.DictReader(listing.read_text().splitlines())
    wanted = [areas[row["file"].removeprefix("../corpus/")] for row in rows for _ in range(int(row["quantity"]))]
    assert sorted(part.area for part in assert_spaced("out", spacing, margin)) == approx(sorted(wanted), rel=2e-3)


MISREAD = DATA / "faults/drawings"


@each(load(MISREAD / "expected.json") if MISREAD.exists() else [{"file": "absent"}])
def test_a_drawing_that_is_easily_misread_has_its_values(entry):
    part = only_part(MISREAD / entry["file"])
    assert (part["holes"], part["area_mm2"]) == (entry["holes"], approx(entry["net_area_mm2"], rel=1e-4))
    assert part["marks"] >= entry.get("marks", 0)


def test_real_lettering_on_the_cut_layer_gets_a_warning():
    (panel,) = (file for file in (DATA / "orders/enlarged").iterdir() if file.suffix.lower() == ".dxf")
    assert "lettering" in warnings(panel)
