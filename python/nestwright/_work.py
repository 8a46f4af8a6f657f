from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, NamedTuple

from . import _core
from ._job import Job
from ._nest import Nest
from ._options import CUTTING, SEARCH, encoded, warn


class Progress(NamedTuple):
    """The share of the budget that is spent, and the best layout so far."""

    done: float
    placed: int
    sheets: int
    fractional_sheets: float


Watcher = Callable[[Progress], object]


def _watched(work: Callable[[_core.Watch], _core.Nest], progress: Watcher | None) -> _core.Nest:
    """The work has a thread of its own, which leaves this one free for Ctrl-C and for the watcher."""
    watch = _core.Watch()
    with ThreadPoolExecutor(1) as pool:
        try:
            future = pool.submit(work, watch)
            while not wait([future], 0.1).done:
                if progress and (figures := watch.figures()) and progress(Progress(*figures)) is True:
                    break
        finally:
            watch.stop()
    return future.result()


def nest(job: Job | Nest, *, progress: Watcher | None = None, **options: Any) -> Nest:
    """Nests a job, or goes on from a nest. The options are `time`, `effort`, `seed`, `threads` and `engine`.

    `progress` is called ten times a second. If it returns True, the search ends with its best layout.
    """
    search = encoded(options, SEARCH)
    return Nest._of(_watched(lambda watch: _core.nest(job._nest, search, watch), progress), job.warnings)


def fill(
    job: Job | Nest,
    part: int = 0,
    *,
    sheet: int = 0,
    area: tuple[float, float, float, float] | None = None,
    progress: Watcher | None = None,
    **options: Any,
) -> Nest:
    """Adds as many copies of `job.parts[part]` as fit on a sheet, or within (left, bottom, right, top) of it."""
    search = encoded(options, SEARCH)
    order = range(len(job.parts))[part]
    sheet = range(max(len(job.sheets), 1) if isinstance(job, Nest) else 1)[sheet]
    return Nest._of(
        _watched(lambda watch: _core.fill(job._nest, order, sheet, area, search, watch), progress), job.warnings
    )


def cut(nest: Nest, **options: Any) -> Nest:
    """The same layout with its cuts planned. The options are those for cutting: `machine`, `material`, `set`."""
    planned, warnings = _core.cut(nest._nest, encoded(options, CUTTING))
    warn(warnings)
    # Those of the plans are part of the nest.
    return Nest._of(planned, nest.warnings + [text for text in warnings if not text.startswith("sheet ")])


def check(nest: Nest, program: str | None = None, *, sheet: int = 0) -> list[str]:
    """The faults of the layout, or of the text of a program for that sheet. A sound one has none."""
    if program is None:
        return _core.check(nest._nest)
    return _core.check_program(nest._planned, range(len(nest.sheets))[sheet], program)
