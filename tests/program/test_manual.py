"""What the manual tells a reader to type works, and its links lead somewhere."""

import os
import re
import subprocess
from pathlib import Path

import pytest
from support import EXAMPLES, PROGRAM, ROOT, run

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]


@pytest.mark.parametrize("page", ["README.md", "docs/first-job.md"])
def test_the_commands_run(page):
    Path("examples").symlink_to(EXAMPLES)
    Path("build").symlink_to(ROOT / "build")
    script = "".join(re.findall(r"```sh\n(.*?)```", (ROOT / page).read_text(), re.S))
    script = re.sub(r"^make .*", "", script, flags=re.M)  # .ci/run runs those
    subprocess.run(["sh", "-e"], input=script, text=True, check=True, env={"PATH": f"{PROGRAM.parent}:{os.defpath}"})
    assert list(Path("out").rglob("sheet_01.nc"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


def test_every_option_of_nest_is_in_the_manual():
    manual = "".join(page.read_text() for page in PAGES)
    options = set(re.findall(r"--[a-z-]+", run("nest", "--help").stdout))
    assert [option for option in options if option not in manual and not option.startswith("--margin-")] == []
