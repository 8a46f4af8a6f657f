"""The report, the labels and the engraved names, as Poppler, zbar, Gnumeric and Shapely read them."""

import csv
import gzip
import json
import re
import subprocess
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest
import shapely
from pytest import approx
from support import EXAMPLES, Dxf, load, nest, parts_on, points_of, read_sheet, refusal, run

NAMES = ["Кронштейн", "支架", "لوحة", "कोष्ठक", "βάση", "받침대"]


def output_of(*command):
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "Syntax" not in done.stderr  # Poppler mends a damaged file or font, and only says so
    return done.stdout


def pages_of(pdf):
    return output_of("pdftotext", "-layout", pdf, "-").split("\f")[:-1]


def codes_in(pdf):
    output_of("pdftoppm", "-r", "300", "-gray", pdf, "page")
    return output_of("zbarimg", "--quiet", *sorted(Path().glob("page*"))).splitlines()


def listed(names, quantity=1):
    rows = [(Dxf(f"p{i}").box(0, 0, 60 + i, 40), name, quantity) for i, name in enumerate(names)]
    with open("list.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("file", "name", "quantity"), *rows])
    return "list.csv"


def test_the_report_has_the_figures_a_page_for_each_sheet_and_the_parts():
    machine = ["--machine", "grbl-laser", "--material", "plywood", "--thickness", 3, "--set", "hourly_rate=60"]
    manifest = nest(f"{Dxf('tile').box(0, 0, 200, 100)}:3", "--sheet", "220x220::12.50", *machine)
    summary, first, second, table = pages_of("out/report.pdf")
    for figure in ["plywood", "62.0", "0.037", "25.00", f"{manifest['cutting_cost']:.2f}"]:
        assert figure in summary
    assert ("Sheet 1" in first, "Sheet 2" in second, "tile" in table) == (True, True, True)
    (row,) = csv.DictReader(Path("out/report.csv").read_text("utf-8-sig").splitlines())
    assert (row["part"], row["placed"], row["area_mm2"], row["sheets"]) == ("tile", "3", "20000", "1 to 2")


def test_the_report_draws_every_copy_of_a_detailed_part_where_it_lies():
    hook = Dxf("hook").outline((0, 0), (150, 0), (150, 40), (40, 40), (40, 90), (0, 90)).circle(120, 20, 12)
    nest(f"{hook}:5", "--sheet", "400x300", "--mirror", effort=0)
    saved = load("out/nest.json")
    saved["sheets"][0]["placements"] = [
        {"part": 0, "rotation": rotation, "translation": at, "mirrored": mirrored}
        for rotation, at, mirrored in [
            (0, [10, 10], False),
            (0, [390, 10], True),
            (30, [60, 120], False),
            (180, [390, 290], False),
            (0, [370, 105], True),
        ]
    ]
    Path("mine.json").write_text(json.dumps(saved))
    nest("mine.json", "--pin", "all")
    output_of("pdftoppm", "-r", "100", "-gray", "-f", "2", "-l", "2", "-singlefile", "out/report.pdf", "page")
    _, size, _, greys = Path("page.pgm").read_bytes().split(b"\n", 3)
    width = int(size.split()[0])
    # The sheet is as wide as the text, and its edge is the first dark line across the page.
    left, right = round(width * 14 / 210), round(width * 196 / 210)
    rows = [greys[start + left : start + right] for start in range(0, len(greys), width)]
    rows = rows[next(y for y, row in enumerate(rows) if max(row) < 130) :]
    scale = (right - left) / 400
    material = shapely.union_all(parts_on("out/sheet_01.dxf"))
    spots = [shapely.Point(x, y) for x in range(5, 400, 5) for y in range(5, 300, 5)]
    spots = [spot for spot in spots if material.boundary.distance(spot) > 2]
    inked = [rows[round((300 - spot.y) * scale)][round(spot.x * scale)] < 255 for spot in spots]
    assert inked == [material.contains(spot) for spot in spots]
    assert sum(inked) > 500


@pytest.mark.parametrize(
    ("options", "size"), [([], "A4"), (["--output-units", "in"], "letter"), (["--paper", "letter"], "letter")]
)
def test_the_paper_follows_the_unit(options, size):
    nest(EXAMPLES / "tab.dxf", "--sheet", "300x400", *options)
    assert f"({size})" in output_of("pdfinfo", "out/report.pdf")


def test_a_long_table_goes_on_and_an_earlier_report_does_not_stay():
    names = [f"plate-{i:03}" for i in range(70)]
    nest(listed(names), "--sheet", "2000x1000", "--label-sheet", "5160")
    assert all(name in "".join(pages_of("out/report.pdf")[2:]) for name in names)
    assert len(pages_of("out/labels.pdf")) == 3
    nest("list.csv", "--sheet", "2000x1000", "--no-report")
    assert not [*Path("out").glob("report.*"), *Path("out").glob("labels.*")]


def test_names_in_any_script_are_printed_and_markup_stays_text():
    manifest = nest(listed([*NAMES, "<b>&amp;"]), "--sheet", "500x500")
    assert manifest["warnings"] == []
    text = "".join(pages_of("out/report.pdf"))
    assert all(name in text for name in [*NAMES, "<b>&amp;"])
    fonts = output_of("pdffonts", "out/report.pdf")
    assert all(f"NotoSans{script}" in fonts for script in ["CJK", "Devanagari", "Arabic"])
    assert Path("out/report.pdf").stat().st_size < 60_000  # so the fonts hold only the glyphs that are used


def test_names_with_hundreds_of_different_letters_can_be_searched_for():
    names = ["".join(chr(0x4E00 + 10 * row + i) for i in range(10)) for row in range(30)]
    nest(listed(names), "--sheet", "2000x1000")
    text = "".join(pages_of("out/report.pdf"))
    assert [name for name in names if name not in text] == []


def test_without_installed_fonts_european_names_are_printed_and_others_are_reported(monkeypatch):
    Path("fonts").mkdir()
    Path("fonts/empty.ttf").touch()
    Path("fonts/cut-off.ttc").write_bytes(b"ttcf\0\1\0\0\0\0\0\2\0\0")
    Path("fonts/loop").symlink_to(Path.cwd() / "fonts")
    for variable in ["HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS"]:
        monkeypatch.setenv(variable, str(Path.cwd()))
    names = ["Träger Ø8", "Кронштейн", "βάση"]
    assert nest(listed(names), "--sheet", "500x500")["warnings"] == []
    assert all(name in pages_of("out/report.pdf")[-1] for name in names)
    (warning,) = nest(listed([*names, "支架"]), "--sheet", "500x500")["warnings"]
    assert 'no installed font can print "支架"' in warning


def label_of(name, size):
    """The words of the name on its label, line by line and from left to right, as Poppler places them."""
    nest(listed([name]), "--sheet", "500x500", "--label-sheet", size)
    page = ElementTree.fromstring(output_of("pdftotext", "-bbox", "out/labels.pdf", "-"))
    lines = {}
    for word in sorted(page.findall(".//{*}word"), key=lambda word: float(word.get("xMin"))):
        assert float(word.get("xMax")) < (int(size.split("x")[0]) - 2.1) * 72 / 25.4
        lines.setdefault(float(word.get("yMin")), []).append(word.text)
    return [" ".join(lines[top]) for top in sorted(lines)][:-1]


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("rib אב גד end", "rib דג בא end"),
        ("אב 12.5 גד", "דג 12.5 בא"),
        ("لوحة 3-4", "4-3 ةحول"),
        ("אב rib", "rib בא"),
        ("x אב (2) y", "x )2( בא y"),  # a mirrored bracket keeps its meaning
    ],
)
def test_text_from_right_to_left_is_in_its_order(name, shown):
    assert label_of(name, "150x40") == [shown]


def test_a_long_name_is_wrapped_and_then_cut_short_in_its_middle():
    assert label_of("left-hand mounting bracket", "62x29") == ["left-hand mounting", "bracket"]
    first, second = label_of("left-hand mounting bracket for the upper rail of the frame, mark 27", "62x29")
    assert first == "left-hand mounting"
    assert re.fullmatch(r"bracket.*….*mark 27", second)
    assert "".join(label_of("0123456789" * 3, "62x29")) == "0123456789" * 3


@pytest.mark.parametrize("sheet", ["5160", "5161", "5163", "L7159", "L7160", "L7163", "L7165", "62x29"])
@pytest.mark.parametrize(("code", "kind"), [("qr", "QR-Code"), ("code128", "CODE-128")])
def test_zbar_reads_the_labels(sheet, code, kind):
    names = ["bracket-12", "A/B 7", "=1+1"]
    nest(listed(names), "--sheet", "500x500", "--label-sheet", sheet, "--label-code", code)
    assert sorted(codes_in("out/labels.pdf")) == sorted(f"{kind}:{name}" for name in names)


def test_each_copy_has_a_label_and_a_name_that_a_code_cannot_hold_gives_way_to_its_number():
    arguments = [listed(["支架", "rib"], quantity=2), "--sheet", "500x500", "--label-sheet", "62x29"]
    nest(*arguments)
    assert Counter(codes_in("out/labels.pdf")) == {"QR-Code:支架": 2, "QR-Code:rib": 2}
    assert "cannot hold the name" in nest(*arguments, "--label-code", "code128")["warnings"][0]
    assert Counter(codes_in("out/labels.pdf")) == {"CODE-128:#1": 2, "CODE-128:rib": 2}
    assert "L7160" in refusal("nest", *arguments[:-1], "9999", "--out", "out", status=2)


def test_a_formula_stays_text_in_a_spreadsheet():
    names = ["=1+1", "+2*3", "-4+1", "@SUM(1)", 'a,"b"', "支架"]
    nest(listed(names), "--sheet", "500x500")
    output_of("ssconvert", "out/report.csv", "opened.gnumeric")
    cells = ElementTree.fromstring(gzip.decompress(Path("opened.gnumeric").read_bytes())).findall(
        ".//{*}Cell[@Col='1']"
    )
    assert {cell.get("ValueType") for cell in cells} == {"60"}  # text; a formula has none
    assert [cell.text.removeprefix("'") for cell in cells[1:]] == names


def engraved():
    return [
        shapely.LineString(points_of(each))
        for each in read_sheet("out/sheet_01.dxf").query('*[layer=="ENGRAVE-NAMES"]')
    ]


def test_names_are_engraved_on_material_and_get_into_the_program():
    ring = Dxf("Träger-7").circle(0, 0, 60).circle(0, 0, 35)
    arguments = [
        f"{ring}:2",
        "--sheet",
        "300x200",
        "--machine",
        "grbl-laser",
        "--material",
        "plywood",
        "--thickness",
        3,
    ]
    plain = nest(*arguments)
    marked = nest(*arguments, "--engrave-names", 5)
    material = shapely.union_all(parts_on("out/sheet_01.dxf"))
    assert len(engraved()) >= 16
    assert all(material.contains(stroke) for stroke in engraved())
    assert marked["cycle_time_seconds"] > plain["cycle_time_seconds"]
    run("check", "out/nest.json", "out/sheet_01.nc")


def test_letters_have_the_height_asked_for_once_and_a_name_that_cannot_be_engraved_is_named():
    nest(Dxf("HE").box(0, 0, 100, 50), "--sheet", "300x200", "--rotations", "none", "--engrave-names", 12)
    count = len(engraved())
    nest("out/nest.json", "--engrave-names", 8)
    _, bottom, _, top = shapely.total_bounds(engraved())
    assert (top - bottom, len(engraved())) == (approx(8, abs=0.01), count)
    said = nest(listed(["支架"]), Dxf("a very long name").box(0, 0, 4, 4), "--sheet", "300x200", "--engrave-names", 5)
    assert all(cause in " ".join(said["warnings"]) for cause in ["only Latin", "no room"])
