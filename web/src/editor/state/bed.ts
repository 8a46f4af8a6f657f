// Keeps the stock within the machine's bed.
import type { Machine, Point } from "../../nest/types";
import { sizeText } from "../../nest/units";
import { notify } from "../../ui/notices";
import { work } from "./history";
import { queueEdit } from "./nesting";
import { withStock } from "./stock";
import type { Work } from "./work";

const bedOf = (machine: Machine): Point => [+machine.bed_x, +machine.bed_y];

/** The index of stock that the bed does not hold, or -1. */
export function oversizeStock({ stock, cutter }: Work): number {
  const [x, y] = cutter ? bedOf(cutter.setup.machine) : [Infinity, Infinity];
  return stock.findIndex(({ width, height }) => (width ?? 0) > x + 1e-3 || height > y + 1e-3);
}

/** The size as it fits the bed: turned if that is allowed and enough, and otherwise cut down. */
function onBed([width, height]: Point, [x, y]: Point, mayTurn: boolean): Point {
  const turns = mayTurn && (width > x || height > y) && height <= x && width <= y;
  return turns ? [height, width] : [Math.min(width, x), Math.min(height, y)];
}

function withSheet(from: Work, index: number, size: Point): Work {
  notify(`The sheet is now ${sizeText(size)}, to suit the machine.`, false, "machine");
  return withStock(from, index, { name: "", width: size[0], height: size[1], outline: null, holes: [] });
}

function withStockOnBed(from: Work): Work {
  const index = oversizeStock(from);
  if (index < 0) return from;
  const { width, height, outline } = from.stock[index];
  const [x, y] = bedOf(from.cutter!.setup.machine);
  return withSheet(from, index, onBed([width ?? x, height], [x, y], width !== null && !outline));
}

export function withUsualSheet(from: Work): Work {
  const size = from.cutter ? onBed(from.usualSheet, bedOf(from.cutter.setup.machine), true) : from.usualSheet;
  const { width, height } = from.stock[0];
  return width === size[0] && height === size[1] ? from : withSheet(from, 0, size);
}

export const fitStockToBed = (): Promise<void> =>
  queueEdit("the change of stock", async () => withStockOnBed(work.value));
