"""A run replaces or removes only what an earlier manifest lists, and its results are on the disk when it ends."""

import json
import os
import re
import shutil
from pathlib import Path

import pytest
from support import EXAMPLES, PROGRAM, Dxf, completed, load, nest, refusal, run, with_slashes

SHEET = ["--sheet", "300x200"]
LASER = ["--machine", "grbl-laser", "--material", "plywood", "--thickness", 3]
EVERYTHING = [*LASER, "--write-remnant", "--label-sheet", "5160"]


def plates(count):
    """Two fit on a sheet."""
    return f"{Dxf('plate').box(0, 0, 120, 150)}:{count}"


def own(*names):
    for name in map(Path, names):
        name.parent.mkdir(parents=True, exist_ok=True)
        name.write_text("mine")


def contents(folder="out"):
    return {str(file.relative_to(folder)): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


def two_materials():
    plates(1)
    Path("list.csv").write_text("file,quantity,material\nplate.dxf,1,oak\nplate.dxf,1,ash\n")
    return "list.csv"


def test_the_manifest_lists_exactly_what_was_written():
    assert sorted(nest(plates(3), *SHEET, *EVERYTHING)["files"]) == sorted(contents())
    assert sorted(nest(two_materials(), *SHEET)["files"]) == sorted(contents())
    assert sorted(load("out/oak/manifest.json")["files"]) == sorted(contents("out/oak"))


def test_a_users_drawing_that_is_named_like_a_sheet_survives_every_run():
    shutil.copy(EXAMPLES / "tab.dxf", "sheet_07.dxf")
    for count in (8, 1):
        assert nest(plates(count), *SHEET, out=".")["placed"] == count
        assert Path("sheet_07.dxf").read_bytes() == (EXAMPLES / "tab.dxf").read_bytes()
    assert sorted(map(str, Path().glob("sheet_*.dxf"))) == ["sheet_01.dxf", "sheet_07.dxf"]


@pytest.mark.parametrize(
    "name",
    [
        "sheet_01.dxf",
        "sheet_03.svg",
        "sheet_02.nc",
        "toolpath_01.svg",
        "nest.json",
        "manifest.json",
        "report.pdf",
        "report.csv",
        "labels.pdf",
        "remnant.dxf",
    ],
)
def test_a_clash_is_refused_before_the_search(name):
    own(f"out/{name}")
    line = refusal("nest", plates(5), *SHEET, *EVERYTHING, "--time", 10000, "--out", "out")
    assert f"out/{name}: " in with_slashes(line)
    assert contents() == {name: b"mine"}


def test_names_that_this_run_does_not_need_are_no_clash_and_are_never_removed():
    names = ["sheet_01.nc", "toolpath_01.svg", "labels.pdf", "remnant.dxf", "report.pdf", "sheet_1.dxf"]
    own(*(f"out/{name}" for name in names))
    for _ in range(2):
        nest(plates(1), *SHEET, "--no-report")
    assert [contents()[name] for name in names] == [b"mine"] * len(names)


def test_a_file_that_was_added_beside_earlier_results_is_the_users():
    nest(plates(1), *SHEET)
    own("out/sheet_02.dxf", "out/sheet_01.nc")
    before = contents()
    assert "sheet_02.dxf" in refusal("nest", plates(3), *SHEET, "--out", "out")
    assert "sheet_01.nc" in refusal("cut", "out/nest.json", *LASER, "--out", "out")
    assert "sheet_01.nc" in refusal("fill", "plate.dxf", *SHEET, *LASER, "--out", "out")
    assert contents() == before


def test_the_folders_of_materials_are_guarded_and_cleared_alike():
    own("out/oak/sheet_01.dxf")
    assert "oak/sheet_01.dxf" in with_slashes(refusal("nest", two_materials(), *SHEET, "--time", 10000, "--out", "out"))
    Path("out/oak/sheet_01.dxf").rename("out/oak/sheet_09.dxf")
    nest("list.csv", *SHEET)
    manifest = nest(plates(1), *SHEET)
    assert sorted(contents()) == sorted([*manifest["files"], "oak/sheet_09.dxf"])
    assert not Path("out/ash").exists()


def test_results_of_the_first_release_are_known_by_their_sheets():
    manifest = nest(plates(5), *SHEET, *EVERYTHING)
    del manifest["files"], manifest["diagnostics"]
    Path("out/manifest.json").write_text(json.dumps(manifest))
    own("out/sheet_04.dxf", "out/report.csv")
    assert "report.csv" in refusal("nest", plates(1), *SHEET, "--out", "out")
    manifest = nest(plates(1), *SHEET, "--no-report")
    assert sorted(contents()) == sorted([*manifest["files"], "sheet_04.dxf", "report.csv"])


def test_a_result_that_was_an_input_is_still_a_result():
    nest(plates(1), *SHEET, "--write-remnant")
    assert "remnant.dxf" in nest(plates(1), "--sheet", "out/remnant.dxf")["files"]
    assert nest(plates(1), *SHEET, "--write-remnant")["remnant"] == "remnant.dxf"


def test_cut_keeps_the_nest_that_it_was_given():
    nest(two_materials(), *SHEET)
    run("cut", "out/oak/nest.json", *LASER, "--out", "out")
    assert Path("out/oak/nest.json").exists()


def test_results_beside_the_drawings_are_not_nested_with_them():
    plates(1)
    assert [nest(".", *SHEET, out=".")["placed"] for _ in range(2)] == [1, 1]


@pytest.mark.posix
def test_an_edited_manifest_cannot_have_other_files_removed():
    manifest = nest(plates(1), *SHEET)
    nest(plates(1), *SHEET, out="other")
    own("out/notes.txt")
    Path("out/link").symlink_to("../other")
    manifest["files"] += ["notes.txt", "../other/nest.json", str(Path("other/nest.json").absolute())]
    manifest["groups"] = [{"folder": "../other"}, {"folder": "link"}]
    Path("out/manifest.json").write_text(json.dumps(manifest))
    before = contents("other")
    nest(plates(1), *SHEET)
    assert (contents("other"), Path("out/notes.txt").exists()) == (before, True)


SPY = r"""
#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
extern "C" int fsync(int descriptor) {
  char link[64], path[4096] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  if (readlink(link, path, sizeof path - 1) > 0) fprintf(stderr, "flushed %s\n", path);
  errno = EIO;
  return getenv("FAIL") ? -1 : 0;
}
extern "C" int rename(const char* from, const char* to) {
  fprintf(stderr, "renamed %s\n", from);
  return ((int (*)(const char*, const char*))dlsym(RTLD_NEXT, "rename"))(from, to);
}
"""


def spied_on(**variables):
    """Nests into out/, with a library that reports each flush and rename."""
    assert completed("c++", "-shared", "-fPIC", "-xc++", "-", "-o", "spy.so", typed=SPY).returncode == 0
    environment = os.environ | {"LD_PRELOAD": str(Path("spy.so").absolute())} | variables
    return completed(PROGRAM, "nest", plates(1), *SHEET, "--effort", 0, "--out", "out", env=environment)


@pytest.mark.posix
def test_each_file_is_flushed_before_it_takes_its_name_and_the_folder_after():
    steps = [(step, Path(path).resolve()) for step, path in re.findall(r"(flushed|renamed) (.*)", spied_on().stderr)]
    renames = [i for i, (step, _) in enumerate(steps) if step == "renamed"]
    assert len(renames) == len(contents()) == 6
    assert all(("flushed", steps[i][1]) in steps[: renames[0]] for i in renames)
    assert (steps[0], steps[-1]) == (("flushed", Path.cwd()), ("flushed", Path.cwd() / "out"))


@pytest.mark.posix
def test_a_failed_flush_is_a_failure_and_harms_no_earlier_result():
    nest(plates(3), *SHEET)
    before = contents()
    done = spied_on(FAIL="yes")
    assert (done.returncode, "cannot write it: input/output error" in done.stderr, contents()) == (1, True, before)
