"""Jobs that are hard by their size or by their outlines."""

import math
import random
from pathlib import Path
from typing import Any

Outline = list[tuple[float, float]]


def star(dice: random.Random, width: float, height: float) -> Outline:
    corners = dice.randint(5, 12)
    polar = [(2 * math.pi * (k + dice.uniform(-0.3, 0.3)) / corners, dice.uniform(0.3, 0.5)) for k in range(corners)]
    return [(width * radius * math.cos(angle), height * radius * math.sin(angle)) for angle, radius in polar]


def gear(diameter: float, teeth: int, points: int) -> Outline:
    angles = [2 * math.pi * k / points for k in range(points)]
    radii = [diameter * (0.4 + 0.07 * math.cos(3 * angle) + 0.03 * math.sin(teeth * angle)) for angle in angles]
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle, radius in zip(angles, radii, strict=True)]


def on_sheets(name: str, orders: list[tuple[Outline, int]]) -> dict[str, Any]:
    """The parts may take any angle."""
    sheet = {"type": "rectangle", "data": {"x_min": 0, "y_min": 0, "width": 3000, "height": 1500}}
    items = [
        {"id": number, "demand": copies, "shape": {"type": "simple_polygon", "data": outline}}
        for number, (outline, copies) in enumerate(orders)
    ]
    return {"name": name, "items": items, "bins": [{"id": 0, "stock": 1000, "cost": 1, "shape": sheet}]}


def instances() -> list[dict[str, Any]]:
    dice = random.Random(1)
    unlike = [(star(dice, dice.uniform(150, 700), dice.uniform(150, 700)), 1) for _ in range(1000)]
    gears = [(gear(300 + 60 * k, 40 + 20 * k, 5000), 8) for k in range(6)]
    extremes = [(star(dice, 2500, 900), 3) for _ in range(3)] + [(star(dice, 6, 6), 200) for _ in range(3)]
    return [
        on_sheets("1,000 different parts", unlike),
        on_sheets("48 parts of 5,000 points", gears),
        on_sheets("600 parts of 5 mm, 9 of 2 m", extremes),
    ]


def toothed_beam() -> list[Outline]:
    """A curved beam of 2.5 m with a rack, notches and windows. Three fit on a sheet only a little off square."""

    def at(share: float, radius: float) -> tuple[float, float]:
        angle = 0.96 * (share - 0.5)
        return radius * math.sin(angle), radius * math.cos(angle)

    back = [at((tooth + step / 4) / 90, 2700 + 14 * (step in (1, 2))) for tooth in range(90) for step in range(4)]
    belly = [at(1 - (k + 0.9 * end) / 60, 2352 + 45 * (k % 6 == 3)) for k in range(60) for end in (0, 1)]
    corners = ((0, 2450), (0.1, 2450), (0.1, 2620), (0, 2620))
    return [back + belly, *([at(start + along, radius) for along, radius in corners] for start in (0.12, 0.45, 0.78))]


def tabbed_frame(width: float, height: float, rim: float) -> list[Outline]:
    """A plate with tabs along both long sides. With a rim, it has a window."""
    tabs = int(width // 50)
    side = [(width * (k + (step > 1) / 2) / tabs, -8.0 * (step in (1, 2))) for k in range(tabs) for step in range(4)]
    side.append((width, 0))
    outline = side + [(width - x, height - y) for x, y in side]
    window = [(rim, rim), (width - rim, rim), (width - rim, height - rim), (rim, height - rim)]
    return [outline, window] if rim else [outline]


def toothed_order(folder: Path, beams: int, sets: int, rings: int) -> Path:
    """Writes the drawings of a few long, hollow parts and hundreds of small, detailed ones, and returns their list."""
    dice = random.Random(2)
    parts = [(toothed_beam(), beams), ([gear(1500, 120, 1500), gear(1200, 0, 200)], rings)]
    parts += [(tabbed_frame(520, 310, 55), 2 * sets), (tabbed_frame(340, 260, 40), 3 * sets)]
    parts += [(tabbed_frame(110 + 45 * k, 110 - 14 * k, 0), 9 * sets) for k in range(4)]
    parts += [([gear(70 + 25 * k, 12 + 5 * k, 300)], 10 * sets) for k in range(4)]
    parts += [([star(dice, 90 + 20 * k, 150 - 15 * k)], 10 * sets) for k in range(6)]
    rows = ["file,quantity"]
    for number, (outlines, copies) in enumerate(part for part in parts if part[1]):
        path = " ".join("M " + " L ".join(f"{x:.3f} {y:.3f}" for x, y in outline) + " Z" for outline in outlines)
        page = 'xmlns="http://www.w3.org/2000/svg" width="6000mm" height="6000mm" viewBox="-3000 -3000 6000 6000"'
        (folder / f"part{number}.svg").write_text(f'<svg {page}><path d="{path}"/></svg>', "utf-8")
        rows.append(f"part{number}.svg,{copies}")
    (folder / "parts.csv").write_text("\n".join(rows), "utf-8")
    return folder / "parts.csv"
