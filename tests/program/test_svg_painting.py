"""Parts that an SVG file shows by the way it is painted: backgrounds, fills, fill rules, clips and outlined lines."""

import gzip
import math
import random
from pathlib import Path

import pytest
import shapely
from pytest import approx
from support import inspect, nest, only_part, parts_on, refusal, size, svg, warnings

PLATE = '<rect x="10" y="10" width="100" height="60"/><circle cx="40" cy="40" r="10"/>'
AREA = 6000 - 100 * math.pi
FILLED = 'stroke="none" fill="black"'


def path_of(*rings):
    return " ".join("M" + " ".join(f"{x:.5f} {y:.5f}" for x, y in ring.coords[:-1]) + "Z" for ring in rings)


def painted(shape):
    polygons = shapely.get_parts(shapely.orient_polygons(shape))
    return f'<path {FILLED} d="{path_of(*shapely.get_rings(polygons))}"/>'


def bare(body):
    """A file with no style at all, in which a browser fills every shape black."""
    Path("part.svg").write_text(f'<svg width="300mm" height="300mm" viewBox="0 0 300 300">{body}</svg>')
    return "part.svg"


def total_area(file):
    return sum(part["area_mm2"] for part in inspect(file)["parts"])


@pytest.mark.parametrize(
    "background",
    [
        '<rect width="300" height="300" fill="#fff" stroke="none"/>',
        '<rect x="-30" y="-30" width="360" height="360" fill="white" stroke="white"/>',
        '<path d="M0 0H130V90H0z" fill="#faf8f0" stroke="none"/>',
        '<rect width="300" height="300" fill="navy" stroke="none"/>',
        '<g fill="#fff" stroke="none"><rect width="300" height="300"/><rect x="5" y="5" width="200" height="99"/></g>',
    ],
)
def test_a_background_is_no_part(background):
    file = svg(background + PLATE)
    assert only_part(file)["area_mm2"] == approx(AREA, abs=0.01)
    assert "background" in warnings(file)
    assert inspect(file, "--frame", "keep")["parts"][0]["width_mm"] > 100


def test_a_plate_that_fills_the_page_keeps_its_white_and_its_drawn_holes():
    white = '<rect x="20" y="20" width="50" height="50" fill="white" stroke="none"/>'
    assert (
        only_part(svg(f'<rect width="300" height="300" {FILLED}/>{white}<circle cx="99" cy="99" r="9"/>'))["holes"] == 2
    )


@pytest.mark.parametrize(
    ("body", "area"),
    [
        ('<path d="M10 10H110V70H10"/>', 6000),
        ('<polyline points="10 10 110 10 110 70 10 70"/>', 6000),
        ('<path d="M10 10H110V70H10 M20 20V40H40V20"/>', 5600),
        ('<path d="M10 10H110V70H10" fill="gold" stroke="black"/>', 6000),
        ('<path d="M10 10H110V70"/><path d="M110 70H10V10"/>', 6000),  # lines that continue each other
        ('<path d="M10 10H110V70H10Z"/><path d="M20 20H50V50"/>', 6000),  # a slit
    ],
)
def test_a_filled_shape_is_closed_unless_it_is_a_line(body, area):
    assert only_part(bare(body))["area_mm2"] == approx(area)


@pytest.mark.parametrize("seed", range(8))
def test_the_nonzero_rule_unites_what_overlaps(seed):
    dice = random.Random(seed)
    corners = [(20 + 15 * k, 20 + 10 * dice.randint(0, 2)) for k in range(6)]
    boxes = [shapely.box(x, y, x + 10 * dice.randint(2, 3), y + 10 * dice.randint(3, 5)) for x, y in corners]
    file = svg(f'<path {FILLED} d="{path_of(*(box.exterior for box in boxes))}"/>')
    assert only_part(file)["area_mm2"] == approx(shapely.union_all(boxes).area)


def test_united_arcs_stay_arcs_and_a_hole_that_runs_the_wrong_way_stays_a_hole():
    disc = "M{} 50a{r} {r} 0 0 1 {d} 0a{r} {r} 0 0 1 -{d} 0z"
    discs = [disc.format(x, r=r, d=2 * r) for x, r in [(10, 30), (40, 30), (20, 5)]]
    part = only_part(svg(f'<path {FILLED} d="{"".join(discs)}"/>'))
    assert part["area_mm2"] == approx(900 * (4 * math.pi / 3 + math.sqrt(3) / 2) - 25 * math.pi, abs=0.01)


@pytest.mark.parametrize("width", [0.025, 0.1, 0.35])
@pytest.mark.parametrize("join", ["mitre", "round", "bevel"])
def test_closed_bands_are_lines(width, join):
    rings = [shapely.box(10, 10, 110, 70).exterior, shapely.Point(40, 40).buffer(10, 64).exterior]
    file = svg("".join(painted(ring.buffer(width / 2, join_style=join)) for ring in rings))
    part = only_part(file)
    assert (size(part), part["holes"], part["area_mm2"]) == (approx((100, 60), abs=0.02), 1, approx(AREA, abs=2))
    assert "bands" in warnings(file)


@pytest.mark.parametrize("cap", ["flat", "round", "square"])
def test_open_bands_are_lines(cap):
    lines = [[(10, 10), (110, 10)], [(110, 10), (110, 70), (10, 70)], [(10, 70), (10, 10)]]
    file = svg("".join(painted(shapely.LineString(line).buffer(0.05, cap_style=cap)) for line in lines))
    assert only_part(file)["area_mm2"] == approx(6000, abs=2)


def test_a_thin_fill_on_a_part_is_engraved():
    part = only_part(svg(PLATE + painted(shapely.box(60, 20, 90, 50).exterior.buffer(0.1))))
    assert (part["holes"], list(part["marks_by_role"])) == (1, ["engrave"])


@pytest.mark.parametrize(
    "clip",
    [
        '<clipPath id="c"><rect x="10" y="10" width="100" height="60"/></clipPath>',
        '<clipPath id="c" transform="scale(10)"><path d="M0 0H10V6H0" transform="translate(1 1)"/></clipPath>',
        '<defs><rect id="r" width="100" height="60"/><clipPath id="c"><use href="#r" x="10" y="10"/></clipPath></defs>',
    ],
)
@pytest.mark.parametrize("paint", ['stroke="blue"', FILLED])
def test_a_clip_trims_artwork_to_the_part(clip, paint):
    artwork = f'<g clip-path="url(#c)" {paint}><circle cx="110" cy="40" r="10"/><circle cx="200" cy="40" r="9"/></g>'
    file = svg(f"{clip}<g style=\"clip-path: url('#c')\">{PLATE}</g>{artwork}")
    part = only_part(file)
    assert (part["area_mm2"], part["marks_by_role"]) == (approx(AREA, abs=0.01), {"engrave": 1})
    assert "2 x shape or piece of one that a clip path hides" in warnings(file)


@pytest.mark.parametrize("seed", range(6))
def test_a_fill_is_what_all_its_clips_show(seed):
    dice = random.Random(seed)
    shapes = [shapely.Point(dice.uniform(80, 120), dice.uniform(80, 120)).buffer(50, 2) for _ in range(3)]
    clips = "".join(f'<clipPath id="c{k}">{painted(shapes[k])}</clipPath>' for k in (1, 2))
    file = svg(f'{clips}<g clip-path="url(#c1)"><g clip-path="url(#c2)">{painted(shapes[0])}</g></g>')
    assert total_area(file) == approx(shapely.intersection_all(shapes).area, abs=0.05)


def test_a_clip_round_the_whole_page_changes_nothing():
    assert (
        warnings(svg(f'<clipPath id="c"><rect width="300" height="300"/></clipPath><g clip-path="url(#c)">{PLATE}</g>'))
        == ""
    )


def test_a_compressed_file_is_read():
    packed = gzip.compress(Path(svg(PLATE)).read_bytes())
    for name in ["part.svgz", "named_as_plain.svg"]:
        Path(name).write_bytes(packed)
        nest(f"{name}:2", "--sheet", "300x300")
        assert [part.area for part in parts_on("out/sheet_01.dxf")] == approx([AREA] * 2, abs=0.1)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: gzip.compress(b"<svg/>" * 99)[:-12], "cut short"),
        (lambda: gzip.compress(gzip.compress(b"<svg/>")), "more than once"),
        (lambda: gzip.compress(bytes(257 << 20), 1), "limit of 256 MB"),
    ],
)
def test_a_bad_compressed_file_is_refused(content, cause):
    Path("part.svgz").write_bytes(content())
    assert cause in refusal("inspect", "part.svgz")
