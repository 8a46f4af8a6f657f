"""The program expands * and ? itself, as no shell of Windows does. No test here goes through a shell."""

import json
from pathlib import Path

import pytest
from support import Dxf, load, nest, refusal, run, with_slashes

SHEET = ["--sheet", "300x200"]


@pytest.fixture(autouse=True)
def drawings(in_scratch_folder):
    for name in ("c.dxf", "B.DXF", "a1.dxf", "板.dxf", ".hidden.dxf", "job #2/d.dxf", "job #1/e.dxf"):
        Path(name).parent.mkdir(exist_ok=True)
        Path(str(Dxf("drawn").box(0, 0, 20, 10))).rename(name)


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("*.dxf", "B.DXF a1.dxf c.dxf 板.dxf"),
        ("?.dxf", "B.DXF c.dxf 板.dxf"),
        ("A*1*.d*f*", "a1.dxf"),
        ("job #*/*.dxf", "e.dxf d.dxf"),
        ("*/d.dxf", "d.dxf"),
    ],
)
def test_a_pattern_gives_its_files_in_order(pattern, names):
    files = [each["file"] for each in json.loads(run("inspect", "--json", pattern).stdout)]
    assert [with_slashes(file).split("/")[-1] for file in files] == names.split()


def test_the_fields_hold_for_each_file():
    assert nest("?.dxf#1:3:mirror", "job*:2", *SHEET)["placed"] == 3 * 3 + 2 * 2


def test_a_pattern_that_matches_nothing_is_named():
    assert "*.svg: no file matches" in refusal("nest", "c.dxf", "*.svg:3", *SHEET, "--out", "out")
    assert not Path("out").exists()


def test_a_wildcard_in_a_field_is_a_fault_of_that_field():
    assert '"*" is not a quantity' in refusal("nest", "c.dxf:*", *SHEET, "--out", "out")


def test_programs_are_checked_by_pattern_and_only_one_nest_is_taken():
    nest("c.dxf:2", "--sheet", "35x25", "--machine", "grbl-laser", "--material", "plywood", "--thickness", 3)
    assert len(load("out/nest.json")["sheets"]) == 2
    assert run("check", "*/nest.json", "out/*.nc").stdout.count(": sound") == 3
    assert "one nest file" in refusal("check", "out/*.json", status=2)
    assert "one nest file" in refusal("cut", "out/*.json", "--out", "again", status=2)


@pytest.mark.posix
def test_a_file_whose_name_has_a_wildcard_is_taken_alone():
    Path("a1.dxf").rename("?.dxf")
    assert nest("?.dxf:2", *SHEET)["placed"] == 2
