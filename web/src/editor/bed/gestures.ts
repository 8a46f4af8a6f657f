// What a mouse, a pen or fingers do on the bed. Points are in pixels from its upper left corner.
import { computed, ref, shallowRef } from "vue";
import type { Conflict } from "../../api/editor";
import { around, centreOf, distance, figureOf, minus, plus, sizeOf } from "../../nest/contours";
import { clockwise, moved, pivotOf, turnedTo } from "../../nest/placements";
import type { Box, Placement, Point } from "../../nest/types";
import { holding, place } from "../state/copies";
import { work } from "../state/history";
import { fillWithSelected, stopNesting } from "../state/nesting";
import { activeSheet, select, selected } from "../state/selection";
import { judgeMove } from "../state/verdict";
import type { Spot } from "../state/work";
import { cells, nearestCell } from "./arrangement";
import { pan, toScreen, toWorld, view, zoom } from "./camera";
import { ringRadius, snapped } from "./ring";

const SLIP = 4; // pixels that a click may move

interface Gesture {
  move(to: Point, from: Point): void;
  end?(): void | Promise<void>;
  click?(): void;
}

/** The selected part while it is dragged or turned. */
export const held = shallowRef<{ sheet: number; placement: Placement; turns: boolean }>();
export const heldConflicts = shallowRef<Conflict[]>([]);
export const isMarkingArea = ref(false);
export const markedArea = shallowRef<{ sheet: number; box: Box }>();

/** The selected part where it now shows. */
export const shown = computed(() => {
  if (!selected.value) return undefined;
  const { part, spot } = selected.value;
  const { sheet, placement } = held.value ?? { sheet: spot.sheet, placement: selected.value.placement };
  const pivot = plus(cells.value[sheet].offset, pivotOf(part, placement));
  const radius = ringRadius((Math.hypot(...sizeOf(figureOf(part).box)) / 2) * view.value.scale);
  return { part, sheet, placement, pivot, centre: toScreen(pivot), radius };
});

let isAsking = false;

/** Asks about the latest place whenever the answer about the one before has come. */
async function hold(now: NonNullable<typeof held.value>): Promise<void> {
  held.value = now;
  if (isAsking) return;
  isAsking = true;
  for (let asked; held.value && selected.value && asked !== held.value;) {
    const { sheet, placement } = (asked = held.value);
    const { placements } = cells.value[sheet].sheet;
    const target = { ...holding(work.value, cells.value[sheet].sheet, [placement]), placements };
    const found = await judgeMove(selected.value.spot, sheet, target, placement).catch(() => []);
    if (held.value) heldConflicts.value = found;
  }
  isAsking = false;
}

function putDown(label: string): void {
  if (held.value && selected.value) place(label, held.value.placement, held.value.sheet);
}

function dragging(spot: Spot, start: Point): Gesture {
  stopNesting();
  select(spot);
  const { placement } = selected.value!;
  const grip = minus(toWorld(start), cells.value[spot.sheet].offset);
  return {
    move(to) {
      const sheet = nearestCell(toWorld(to));
      void hold({
        sheet,
        placement: moved(placement, minus(minus(toWorld(to), cells.value[sheet].offset), grip)),
        turns: false,
      });
    },
    end: () => putDown("moving"),
  };
}

function turning(start: Point, beneath?: Spot): Gesture {
  const { part, sheet, placement, centre, radius } = shown.value!;
  const bearing = ([x, y]: Point): number => (Math.atan2(y - centre[1], x - centre[0]) * 180) / Math.PI;
  return {
    move(to) {
      const degrees = snapped(clockwise(placement) + bearing(to) - bearing(start), radius, distance(to, centre));
      void hold({ sheet, placement: turnedTo(part, placement, degrees), turns: true });
    },
    end: () => putDown("turning"),
    click: () => select(beneath),
  };
}

function marking(start: Point): Gesture {
  const sheet = nearestCell(toWorld(start));
  const local = (point: Point): Point => minus(toWorld(point), cells.value[sheet].offset);
  return {
    move: (to) => (markedArea.value = { sheet, box: around([local(start), local(to)]) }),
    end() {
      isMarkingArea.value = false;
      return fillWithSelected(sheet, markedArea.value!.box);
    },
  };
}

function panning(start: Point): Gesture {
  return {
    move: (to, from) => pan(minus(to, from)),
    click() {
      select();
      activeSheet.value = nearestCell(toWorld(start));
    },
  };
}

const pointers = new Map<number, Point>();
let active: { gesture: Gesture; start: Point; hasMoved: boolean } | undefined;

export function cancelGesture(): void {
  active = held.value = markedArea.value = undefined;
  heldConflicts.value = [];
}

export function press(pointer: number, at: Point, on: { ring?: boolean; spot?: Spot; pans?: boolean }): void {
  pointers.set(pointer, at);
  cancelGesture();
  if (pointers.size > 1) return;
  const choose = (): Gesture => {
    if (on.pans) return { move: panning(at).move };
    if (isMarkingArea.value) return marking(at);
    if (on.ring) return turning(at, on.spot);
    return on.spot ? dragging(on.spot, at) : panning(at);
  };
  active = { gesture: choose(), start: at, hasMoved: false };
}

export function move(pointer: number, to: Point): void {
  const from = pointers.get(pointer);
  if (!from) return;
  const other = [...pointers].find(([id]) => id !== pointer)?.[1];
  pointers.set(pointer, to);
  if (other) {
    pan([(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]);
    zoom(Math.max(distance(to, other), 1) / Math.max(distance(from, other), 1), centreOf(around([to, other])));
  } else if (active && (active.hasMoved ||= distance(to, active.start) > SLIP)) {
    active.gesture.move(to, from);
  }
}

export function release(pointer: number, isCancelled = false): void | Promise<void> {
  pointers.delete(pointer);
  const result = isCancelled ? undefined : active?.hasMoved ? active.gesture.end?.() : active?.gesture.click?.();
  cancelGesture();
  return result;
}
