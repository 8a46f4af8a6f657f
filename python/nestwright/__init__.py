"""True-shape nesting and G-code for sheet cutting. Lengths are in mm, and angles in degrees counter-clockwise."""

from importlib.metadata import version

from ._core import Error, machines
from ._job import Job
from ._nest import Nest, Placement, Sheet, Unplaced
from ._options import NestWarning
from ._part import Part, read
from ._work import Progress, check, cut, fill, nest

__version__ = version("nestwright")
__all__ = [
    "Error",
    "Job",
    "Nest",
    "NestWarning",
    "Part",
    "Placement",
    "Progress",
    "Sheet",
    "Unplaced",
    "check",
    "cut",
    "fill",
    "machines",
    "nest",
    "read",
]
