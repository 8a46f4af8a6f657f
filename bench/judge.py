"""Checks a benchmark solution with Shapely and scores it from its placements, trusting nothing else in it."""

import math
from collections import Counter
from typing import Any

import shapely
from shapely import affinity
from shapely.geometry import Polygon


def polygon(shape: dict[str, Any]) -> Polygon:
    data = shape["data"]
    if shape["type"] == "rectangle":
        x, y = data["x_min"], data["y_min"]
        return Polygon.from_bounds(x, y, x + data["width"], y + data["height"])
    return Polygon(data) if shape["type"] == "simple_polygon" else Polygon(data["outer"], data.get("inner"))


def put(item: dict[str, Any], transformation: dict[str, Any]) -> Polygon:
    angle, angles = transformation["rotation"], item.get("allowed_orientations")
    if angles is not None and not any(abs(math.remainder(angle - each, 360)) < 1e-3 for each in angles or [0]):
        raise ValueError(f"item {item['id']} may not turn by {angle}")
    return affinity.translate(affinity.rotate(polygon(item["shape"]), angle, (0, 0)), *transformation["translation"])


def require_apart(parts: list[Polygon], stock: Polygon, allowance: float) -> None:
    cores = [part.buffer(-allowance, join_style="mitre") for part in parts]
    if not all(stock.covers(core) for core in cores):
        raise ValueError("a part leaves the stock")
    first, second = shapely.STRtree(cores).query(cores, predicate="intersects")
    if (first != second).any():
        raise ValueError("parts overlap")


def score(instance: dict[str, Any], solution: dict[str, Any]) -> float:
    """Density in percent on a strip, else fractional sheets. Parts may overlap by a millionth of the largest."""
    items = {item["id"]: item for item in instance["items"]}
    boxes = [polygon(item["shape"]).bounds for item in items.values()]
    allowance = 1e-6 * max(max(x1 - x0, y1 - y0) for x0, y0, x1, y1 in boxes)
    layouts = solution.get("layouts") or [solution["layout"]]
    placed = Counter(each["item_id"] for layout in layouts for each in layout["placed_items"])
    if placed != Counter({key: item["demand"] for key, item in items.items()}):
        raise ValueError("the quantities are wrong")
    shares = []
    for layout in layouts:
        parts = [put(items[each["item_id"]], each["transformation"]) for each in layout["placed_items"]]
        end = max(part.bounds[2] for part in parts)
        if "strip_height" in instance:
            strip = shapely.box(0, 0, end, instance["strip_height"])
            require_apart(parts, strip, allowance)
            return 100 * sum(part.area for part in parts) / strip.area
        sheet = next(polygon(each["shape"]) for each in instance["bins"] if each["id"] == layout["container_id"])
        require_apart(parts, sheet, allowance)
        shares.append((end - sheet.bounds[0]) / (sheet.bounds[2] - sheet.bounds[0]))
    return len(layouts) - 1 + min(shares)
