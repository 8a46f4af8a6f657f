// People give the corner of a part's box and a clockwise angle; the nest file has a turn about the drawing's origin.
import { boxOf, centreOf, figureOf, mapped, minus, modulo, plus, polar } from "./contours";
import type { Box, Placement, Point, Shape } from "./types";

function placed({ rotation, translation, mirrored }: Placement, [drawnX, y]: Point): Point {
  const [cos, sin] = polar(1, (rotation * Math.PI) / 180);
  const x = mirrored ? -drawnX : drawnX;
  return plus([x * cos - y * sin, x * sin + y * cos], translation);
}

export function placedBox(shape: Shape, placement: Placement): Box {
  return boxOf(mapped(shape.outline, (point) => placed(placement, point), placement.mirrored));
}

/** What the part turns about. */
export const pivotOf = (shape: Shape, placement: Placement): Point => placed(placement, centreOf(figureOf(shape).box));
export const clockwise = (placement: Placement): number => modulo(-placement.rotation, 360);
export const moved = (placement: Placement, by: Point): Placement => ({
  ...placement,
  translation: plus(placement.translation, by),
});

function inPlace(shape: Shape, placement: Placement, change: Partial<Placement>): Placement {
  const changed = { ...placement, ...change };
  return moved(changed, minus(pivotOf(shape, placement), pivotOf(shape, changed)));
}

export function turnedTo(shape: Shape, placement: Placement, clockwiseDegrees: number): Placement {
  return inPlace(shape, placement, { rotation: modulo(-clockwiseDegrees, 360) });
}

/** Left for right, as it lies. */
export function flipped(shape: Shape, placement: Placement): Placement {
  return inPlace(shape, placement, { mirrored: !placement.mirrored, rotation: clockwise(placement) });
}

export function transformOf({ rotation, translation, mirrored }: Placement): string {
  return `translate(${translation}) rotate(${rotation})${mirrored ? " scale(-1 1)" : ""}`;
}
