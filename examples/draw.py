"""Draws the example parts. The files that it writes are kept beside it, so only run it to change them."""

import math
from itertools import pairwise
from pathlib import Path

import ezdxf
from ezdxf.document import Drawing
from ezdxf.layouts.layout import Modelspace

Corner = tuple[float, float, float]  # x, y and the radius that rounds it
HERE = Path(__file__).parent


def rounded(space: Modelspace, corners: list[Corner]) -> None:
    vertices = []
    for i, (x, y, radius) in enumerate(corners):
        before, after = corners[i - 1], corners[(i + 1) % len(corners)]
        arriving = math.atan2(y - before[1], x - before[0])
        leaving = math.atan2(after[1] - y, after[0] - x)
        turn = math.remainder(leaving - arriving, math.tau)
        back = radius * abs(math.tan(turn / 2))
        if radius:
            vertices.append((x - back * math.cos(arriving), y - back * math.sin(arriving), math.tan(turn / 4)))
        vertices.append((x + back * math.cos(leaving), y + back * math.sin(leaving), 0))
    space.add_lwpolyline(vertices, format="xyb", close=True)


def holes(space: Modelspace, diameter: float, *centres: tuple[float, float]) -> None:
    for centre in centres:
        space.add_circle(centre, diameter / 2)


def bolt_circle(space: Modelspace, count: int, radius: float, diameter: float) -> None:
    angles = [math.tau * (k + 0.5) / count for k in range(count)]
    holes(space, diameter, *[(radius * math.cos(a), radius * math.sin(a)) for a in angles])


def slot(space: Modelspace, x: float, y: float, length: float, width: float) -> None:
    low, high = y - width / 2, y + width / 2
    space.add_lwpolyline(
        [(x, low, 0), (x + length, low, 1), (x + length, high, 0), (x, high, 1)], format="xyb", close=True
    )


def angle_bracket(space: Modelspace) -> None:
    rounded(space, [(0, 0, 8), (220, 0, 12), (220, 50, 12), (50, 50, 25), (50, 160, 12), (0, 160, 12)])
    holes(space, 11, (25, 25), (25, 135))
    slot(space, 165, 25, 30, 11)


def gusset(space: Modelspace) -> None:
    rounded(space, [(18, 0, 0), (170, 0, 0), (170, 20, 0), (20, 130, 0), (0, 130, 0), (0, 18, 0)])
    holes(space, 9, (135, 18), (18, 100))


def flange(space: Modelspace) -> None:
    rounded(space, [(-60, -60, 18), (60, -60, 18), (60, 60, 18), (-60, 60, 18)])
    holes(space, 60, (0, 0))
    bolt_circle(space, 4, 60, 11)


def ring(space: Modelspace) -> None:
    holes(space, 330, (0, 0))
    holes(space, 250, (0, 0))
    bolt_circle(space, 8, 145, 13)


def motor_mount(space: Modelspace) -> None:
    side: list[Corner] = [(150, 0, 0), (150, 8, 0), (215, 20, 10), (215, 120, 10), (150, 132, 0), (150, 140, 0)]
    rounded(space, side + [(-x, y, radius) for x, y, radius in reversed(side)])
    holes(space, 76, (0, 70))
    holes(space, 9, (-45, 25), (45, 25), (-45, 115), (45, 115), (-190, 45), (-190, 95), (190, 45), (190, 95))
    for x in (-140, 140):
        space.add_line((x, 0), (x, 140), dxfattribs={"layer": "BEND"})


def saddle(space: Modelspace) -> None:
    """Loose lines and an arc, as many CAD programs export."""
    corners = [(35, 125), (0, 125), (0, 0), (240, 0), (240, 125), (205, 125)]
    for start, end in pairwise(corners):
        space.add_line(start, end)
    space.add_arc((120, 125), 85, 180, 360)
    holes(space, 11, (20, 20), (220, 20))


def tab(space: Modelspace) -> None:
    space.add_lwpolyline([(-28, 0, 0), (28, 0, 0), (18, 36, 0.8), (-18, 36, 0)], format="xyb", close=True)
    holes(space, 12, (0, 32))


def drawing() -> Drawing:
    document = ezdxf.new("R2010", units=4)  # type: ignore[attr-defined]
    document.linetypes.add("DASHED", [9, 6, -3])
    document.layers.add("BEND", color=1, linetype="DASHED")
    return document


if __name__ == "__main__":
    ezdxf.options.write_fixed_meta_data_for_testing = True  # type: ignore[attr-defined]
    for part in (angle_bracket, gusset, flange, ring, motor_mount, saddle, tab):
        document = drawing()
        part(document.modelspace())
        document.saveas(HERE / f"{part.__name__}.dxf")
