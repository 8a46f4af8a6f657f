"""The wheel in a new virtual environment. The tests of its interface, in python_api.py, run inside that."""

import re
from importlib.metadata import version
from pathlib import Path

from installing import assert_does_the_main_job, new_environment, output_of, package
from support import EXAMPLES, ROOT


def test_the_wheel():
    others = [f"{name}=={version(name)}" for name in ["pytest", "shapely", "mypy"]]
    tools = new_environment("venv", package("*.whl"), *others)
    assert_does_the_main_job(tools / "nestwright")
    output_of(
        tools / "pytest",
        "-q",
        "--noconftest",
        "-c",
        "/dev/null",
        "-p",
        "no:cacheprovider",
        Path(__file__).with_name("python_api.py"),
    )

    Path("examples").symlink_to(EXAMPLES)
    samples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S)
    Path("samples.py").write_text("".join(samples))
    output_of(tools / "python", "samples.py")
    output_of(tools / "mypy", "--strict", "--ignore-missing-imports", "samples.py")
