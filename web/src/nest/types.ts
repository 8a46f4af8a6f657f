// The nest file, as docs/nest.schema.json describes it. Lengths are in mm, and Y is up.

export type Point = [x: number, y: number];
export type Box = [left: number, bottom: number, right: number, top: number];

export interface Contour {
  closed: boolean;
  /** X, Y and bulge of each. */
  vertices: number[];
}

export interface Shape {
  outline: Contour;
  holes: Contour[];
  marks: { role: string; strokes: Contour[] }[];
}

export type Rotations = "any" | number[] | { from: number; sweep: number };

export interface Part extends Shape {
  name: string;
  quantity: number;
  rotations: Rotations;
  mirror?: boolean;
  priority?: number;
  filler?: boolean;
  tabs?: number | null;
  tab_height?: number | null;
  depth?: number | null;
}

export interface Stock {
  name: string;
  /** A roll has none. */
  width: number | null;
  height: number;
  count: number | null;
  cost: number | null;
  remnant: boolean;
  outline: Contour | null;
  holes: Contour[];
  keep_outs: Contour[];
}

/** The part is mirrored in X, turned counter-clockwise, and moved. */
export interface Placement {
  part: number;
  rotation: number;
  translation: Point;
  mirrored: boolean;
  pinned: boolean;
}

export interface Sheet {
  stock: number;
  width: number;
  height: number;
  placements: Placement[];
}

export interface Settings {
  spacing: number;
  margins: Record<"left" | "bottom" | "right" | "top", number>;
  parts_in_holes: boolean;
  gravity: string | null;
}

export interface Unplaced {
  part: number;
  quantity: number;
  reason: string;
}

export type SettingValue = string | number | boolean;
export type Machine = Record<string, SettingValue>;

export interface Nest {
  format: "nestwright nest";
  format_version: 1;
  material: string;
  thickness: number | null;
  settings: Settings;
  stock: Stock[];
  parts: Part[];
  sheets: Sheet[];
  unplaced: Unplaced[];
  machine: Machine | null;
}

export interface CutPlan {
  /** A move is "purpose x y z bulge feed". */
  operations: { placement: number; feature: string; moves: string[] }[];
  tabs: { spine: Box; size: number }[];
  too_narrow: Box[];
}
