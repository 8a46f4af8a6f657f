"""Jobs at a fixed effort, on which every platform must give the nest that the native program gives.

Between them they reach each kind of search. Their options have the names that the API and Python use.
"""

import functools
import tempfile
from dataclasses import dataclass

from support import EXAMPLES, load, run


@dataclass(frozen=True)
class Job:
    copies: dict  # by the name of a drawing in examples/
    options: dict

    def arguments(self, folder=EXAMPLES):
        """What follows `nestwright nest`, with the drawings in that folder."""
        words = [f"{folder}/{name}:{count}" for name, count in self.copies.items()]
        for name, value in self.options.items():
            words += [f"--{name.replace('_', '-')}", *([] if value is True else [str(value)])]
        return words


def job(copies, **options):
    return Job(copies, {"seed": 1, "threads": 2, "effort": 0.1} | options)


MIXED = {"ring.dxf": 2, "motor_mount.dxf": 2, "saddle.dxf": 3, "lever.svg": 4, "gusset.dxf": 6, "tab.dxf": 8}
JOBS = {
    "one sheet": job(MIXED, sheet="1200x700"),
    "one thread": job(MIXED, sheet="1200x700", threads=1, mirror=True, seed=2),
    "several sheets": job(MIXED, sheet="500x400", keep_out="100,100,d60"),
    "a roll": job(MIXED, roll="450", rotations=4),
    "a long order": job({"gusset.dxf": 150, "angle_bracket.dxf": 100, "flange.dxf": 50}, sheet="600x400"),
    "common lines": job(
        {"gusset.dxf": 8, "angle_bracket.dxf": 6}, sheet="900x500", machine="fanuc-laser", common_line=True
    ),
    "the genetic engine": job(MIXED, sheet="1200x700", engine="genetic", rotations=4),
}


def layout(nest_file):
    """What is to be the same, to the last bit: the sheets of a parsed nest.json, with each copy's place."""
    assert any(sheet["placements"] for sheet in nest_file["sheets"])
    return nest_file["sheets"]


@functools.cache
def native_layout(name):
    with tempfile.TemporaryDirectory() as folder:
        run("nest", *JOBS[name].arguments(), "--out", f"{folder}/out")
        return layout(load(f"{folder}/out/nest.json"))
