"""The wheel in a new virtual environment. The tests of its interface, in python_*.py, run inside that."""

import json
import os
import re
import subprocess
from importlib.metadata import version
from pathlib import Path

import pytest
from installing import assert_does_the_main_job, assert_serves_the_web_app, new_environment, output_of, package
from promises import RELEASED, losses
from support import EXAMPLES, PROGRAM, ROOT, assert_spaced, completed, load

# One worker takes all these tests, so that the environment is made once.
pytestmark = pytest.mark.xdist_group("wheel")


@pytest.fixture(scope="module")
def tools(tmp_path_factory):
    """The folder of the environment's programs."""
    others = [f"{name}=={version(name)}" for name in ["pytest", "shapely", "mypy"]]
    return new_environment(tmp_path_factory.mktemp("venv"), package("*.whl"), *others)


def test_its_command(tools):
    assert_does_the_main_job(tools / "nestwright")
    assert_serves_the_web_app(tools / "nestwright")
    assert completed(tools / "python", "-m", "nestwright", "--no-such-option").returncode == 2


def test_its_command_ends_quietly_when_its_reader_has_gone(tools):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        ends = [subprocess.run([each, "--help"], stdout=pipe).returncode for each in (PROGRAM, tools / "nestwright")]
    assert ends[0] == ends[1]


@pytest.mark.parametrize("tests", sorted(Path(__file__).parent.glob("python_*.py")), ids=lambda file: file.stem)
def test_its_interface(tools, tests):
    output_of(tools / "pytest", "-q", "--noconftest", "-c", "/dev/null", "-p", "no:cacheprovider", tests)


def test_the_manuals_examples_run_and_have_the_right_types(tools):
    Path("examples").symlink_to(EXAMPLES)
    samples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S)
    assert samples
    Path("samples.py").write_text("".join(samples))
    output_of(tools / "python", "samples.py")
    output_of(tools / "mypy", "--strict", "--ignore-missing-imports", "samples.py")


@pytest.mark.released
def test_the_first_releases_program_runs_unchanged(tools):
    Path("examples").symlink_to(EXAMPLES)
    output_of(tools / "python", RELEASED / "programs/job.py")
    assert len(assert_spaced("out/python", 6.35, 6.35)) == 21
    assert Path("out/python/labels.pdf").read_bytes().startswith(b"%PDF")
    output_of(tools / "nestwright", "check", "out/python/nest.json", "out/python/sheet_01.nc")


@pytest.mark.released
def test_the_first_releases_nests_are_loaded_and_saved_with_their_cut_plans(tools):
    files = sorted(RELEASED.glob("nests/*.json"))
    assert len(files) == 6
    script = "import sys, nestwright; print(nestwright.Nest.load(sys.argv[1]).to_json())"
    for file in files:
        saved = load(file)
        del saved["format_version"]
        assert list(losses(saved, json.loads(output_of(tools / "python", "-c", script, file)), file.name)) == []
