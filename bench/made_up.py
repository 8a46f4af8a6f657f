"""Instances that are hard by their size alone, in the JSON of the public ones."""

import math
import random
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
