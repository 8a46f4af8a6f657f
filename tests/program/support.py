"""Runs the program, draws its inputs with ezdxf, and reads its sheets back with ezdxf and Shapely."""

import json
import os
import signal
import subprocess
from contextlib import contextmanager, suppress
from itertools import pairwise
from pathlib import Path

import ezdxf
import shapely

from bench import common

# The variables NESTWRIGHT_DATA and NESTWRIGHT_BINARY choose other outside data and another build of the program.
ROOT, DATA, PROGRAM = common.ROOT, common.DATA, common.PROGRAM
EXAMPLES = ROOT / "examples"


@contextmanager
def started(*command, **options):
    """A running command. When the block ends, for whatever reason, it is killed with all that it has started."""
    with subprocess.Popen(list(map(str, command)), start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def completed(*command, typed="", seconds=300, **options):
    """Runs a command to its end with `typed` as its input. After so many seconds it raises TimeoutExpired."""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with started(*command, text=True, errors="replace", **pipes, **options) as process:
        output, errors = process.communicate(typed, seconds)
    common.require_no_crash_report(errors)
    return subprocess.CompletedProcess(command, process.returncode, output, errors)


def run(*arguments, status=0):
    """Runs the program, which must exit with this status."""
    done = completed(PROGRAM, *arguments)
    assert done.returncode == status, done.stderr
    return done


def refusal(*arguments, status=1):
    """The one line that the program fails with."""
    lines = [line for line in run(*arguments, status=status).stderr.splitlines() if not line.startswith("warning:")]
    assert len(lines) == 1
    assert "internal fault" not in lines[0]
    return lines[0]


def with_slashes(text):
    """For a text that holds paths, which the program for Windows writes with backslashes."""
    return text.replace("\\", "/")


def inspect(file, *options):
    return json.loads(run("inspect", "--json", file, *options).stdout)[0]


def only_part(file, *options):
    (part,) = inspect(file, *options)["parts"]
    return part


def warnings(file, *options):
    return "\n".join(inspect(file, *options)["warnings"])


def size(part):
    return part["width_mm"], part["height_mm"]


def nest(*arguments, status=0, out="out", command="nest", effort=0.05):
    """Runs a short search, and returns the manifest."""
    return json.loads(run(command, *arguments, "--effort", effort, "--json", "--out", out, status=status).stdout)


def load(file):
    return json.loads(Path(file).read_text("utf-8"))


class Dxf:
    """A model space that saves itself when it is used as a path."""

    def __init__(self, name="part", version="R2010", units=4):
        self.document = ezdxf.new(version, setup=["linetypes"], units=units)
        self.space = self.document.modelspace()
        self.name = f"{name}.dxf"

    def __str__(self):
        self.document.saveas(self.name)
        return self.name

    def __getattr__(self, name):
        return getattr(self.space, name)

    def outline(self, *corners, **attributes):
        self.space.add_polyline2d(corners, close=True, dxfattribs=attributes)
        return self

    def box(self, x, y, width, height, **attributes):
        return self.outline((x, y), (x + width, y), (x + width, y + height), (x, y + height), **attributes)

    def lines(self, *points, **attributes):
        for start, end in pairwise(points):
            self.space.add_line(start, end, dxfattribs=attributes)
        return self

    def circle(self, x, y, radius, **attributes):
        self.space.add_circle((x, y), radius, dxfattribs=attributes)
        return self


def svg(body, root='width="300mm" height="300mm" viewBox="0 0 300 300"', before="", name="part.svg"):
    """Writes an SVG file round the given elements, and returns its name."""
    namespaces = (
        'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'
    )
    Path(name).write_text(f'{before}<svg {namespaces} {root} fill="none" stroke="black">{body}</svg>', "utf-8")
    return name


def points_of(entity):
    """The points along an entity, with chords that stray at most 0.0005 mm from its arcs."""
    if entity.dxftype() != "LWPOLYLINE":
        return [(p.x, p.y) for p in entity.flattening(0.0005)]
    points = []
    for piece in entity.virtual_entities():
        run_of = [piece.dxf.start, piece.dxf.end] if piece.dxftype() == "LINE" else list(piece.flattening(0.0005))
        start = points[-1] if points else entity[0][:2]
        if run_of[0].vec2.distance(start) > run_of[-1].vec2.distance(start):
            run_of.reverse()
        points += [(p.x, p.y) for p in run_of[1 if points else 0 :]]
    return points[:-1] if entity.closed else points


def read_sheet(file):
    """The model space of a DXF file, in which ezdxf's audit must find nothing to mend."""
    document = ezdxf.readfile(file)
    auditor = document.audit()
    assert not auditor.has_errors
    assert not auditor.has_fixes
    return document.modelspace()


def parts_on(file):
    """The parts of a sheet DXF, as polygons with holes."""
    rings = [shapely.Polygon(points_of(entity)).buffer(0) for entity in read_sheet(file).query('*[layer=="PARTS"]')]
    tree = shapely.STRtree(rings)
    around = [[j for j in tree.query(ring, predicate="within") if j != i] for i, ring in enumerate(rings)]
    parts = {i: ring for i, ring in enumerate(rings) if len(around[i]) % 2 == 0}
    for i, ring in enumerate(rings):
        if i not in parts:
            owner = min(around[i], key=lambda j: rings[j].area)
            parts[owner] = parts[owner].difference(ring)
    return list(parts.values())


def assert_spaced(folder, spacing, margin):
    """Checks the spacing and the margin, in mm, on every sheet in a folder, and returns all the parts.

    The allowances of 0.002 and 0.003 mm are the promised 0.001 mm and the error of turning arcs into polygons.
    """
    found = []
    files = sorted(Path(folder).glob("sheet_*.dxf"))
    assert files, f"there is no sheet in {folder}"
    for file in files:
        edge, *holes = (shapely.Polygon(points_of(entity)) for entity in read_sheet(file).query('*[layer=="SHEET"]'))
        usable = edge.difference(shapely.union_all(holes)).buffer(0.003 - margin)
        parts = parts_on(file)
        assert parts, f"there is no part on {file}"
        assert all(usable.covers(part) for part in parts)
        cores = [part.buffer(spacing / 2 - 0.002, quad_segs=64) for part in parts]
        first, second = shapely.STRtree(cores).query(cores, predicate="intersects")
        assert (first == second).all()
        found += parts
    return found
