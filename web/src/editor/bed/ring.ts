// The rotation ring. Its measures are in pixels, and its angles run clockwise from the right.
import { modulo } from "../../nest/contours";

export const ZONE_WIDTH = 20;

/** The inner edge clears the part, unless the ring would then leave the screen. */
export const ringRadius = (partRadius: number): number => Math.min(Math.max(partRadius + 6, 36), 170);

/** In whole eighths of a turn up to the inner zone's end, freely through the middle zone, and in fives from there on. */
export function snapped(degrees: number, radius: number, reach: number): number {
  const step = reach < radius + ZONE_WIDTH ? 45 : reach < radius + 2 * ZONE_WIDTH ? 0.1 : 5;
  return modulo(Math.round(degrees / step) * step, 360);
}
