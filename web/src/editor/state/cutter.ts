// The machine: a profile, the row of its chart for the material, and the user's own settings over both.
import { type Setting, setUpMachine, shippedMachines } from "../../api/editor";
import type { Machine, Point, SettingValue } from "../../nest/types";
import { sizeText } from "../../nest/units";
import { tell } from "../../ui/notices";
import { work } from "./history";
import { editInTurn } from "./nesting";
import { withStock } from "./stock";
import { type Cutter, withRoom, type Work } from "./work";

type Choice = Omit<Cutter, "setup">;

const typed = (setting: Setting, value: SettingValue): string => `${value}${setting.kind === "length" ? "mm" : ""}`;
const bedOf = (machine: Machine): Point => [+machine.bed_x, +machine.bed_y];

export async function withCutter(from: Work, { name, profile, tweaks }: Choice): Promise<Work> {
  const options = {
    machine: profile ? undefined : name,
    material: from.material || undefined,
    thickness: from.thickness ?? undefined,
  };
  const setup = await setUpMachine({ profile, options: { ...options, set: tweaks } });
  // The page shows which row was taken, so it needs no warning of that.
  setup.warnings = setup.warnings.filter((text) => !text.includes("for other stock"));
  const material = from.material || `${setup.machine.material} ${setup.machine.grade}`.trim();
  return withRoom({ ...from, material, thickness: +setup.machine.thickness, cutter: { name, profile, tweaks, setup } });
}

/** A saved machine, with how it differs from the shipped profile of its name. */
export async function savedCutter(machine: Machine): Promise<Cutter> {
  const name = String(machine.name);
  const setup = await setUpMachine({ machine, options: {} });
  if (!(await shippedMachines()).some((each) => each.name === name)) return { name, tweaks: {}, setup };
  const options = {
    machine: name,
    material: `${machine.material} ${machine.grade}`.trim(),
    thickness: machine.thickness,
  };
  const usual = await setUpMachine({ options }).catch(() => setup);
  const changed = setup.settings.filter(({ key }) => usual.machine[key] !== machine[key]);
  return {
    name,
    tweaks: Object.fromEntries(changed.map((each) => [each.key, typed(each, machine[each.key])])),
    setup: { ...setup, chart: usual.chart },
  };
}

/** The index of stock that the bed does not hold, or -1. */
export function oversizeStock({ stock, cutter }: Work): number {
  const [x, y] = cutter ? bedOf(cutter.setup.machine) : [Infinity, Infinity];
  return stock.findIndex(({ width, height }) => (width ?? 0) > x + 1e-3 || height > y + 1e-3);
}

function withStockOnBed(from: Work): Work {
  const index = oversizeStock(from);
  if (index < 0) return from;
  const [x, y] = bedOf(from.cutter!.setup.machine);
  const { width, height, outline } = from.stock[index];
  const fitsTurned = width !== null && !outline && height <= x && width <= y;
  const size: Point = fitsTurned ? [height, width] : [Math.min(width ?? x, x), Math.min(height, y)];
  tell(`The sheet is now ${sizeText(size)}, to fit the bed.`);
  return withStock(from, index, { name: "", width: size[0], height: size[1], outline: null, holes: [] });
}

export const fitStockToBed = (): Promise<void> =>
  editInTurn("the change of stock", async () => withStockOnBed(work.value));

/** The answer takes a moment, in which the nester may have gone on. */
function editCutter(make: (from: Work) => Promise<Work>): Promise<void> {
  return editInTurn("the change of machine", async () => {
    const { cutter, material, thickness } = await make(work.value);
    const isRouter = cutter?.setup.machine.process === "router";
    const hasDepths = !isRouter && work.value.parts.some((part) => part.depth || part.tab_height);
    if (hasDepths) tell("The parts' own depths and tab heights were cleared, since only a router has them.");
    const parts = hasDepths
      ? work.value.parts.map((part) => ({ ...part, depth: null, tab_height: null }))
      : work.value.parts;
    const next = withRoom({ ...work.value, parts, cutter, material, thickness });
    return next.isStockChosen ? next : withStockOnBed(next);
  });
}

export function chooseMachine(name: string, profile?: string): Promise<void> {
  const choice = { name, profile, tweaks: {} };
  return editCutter(async (from) => {
    if (!name) return { ...from, cutter: null };
    return withCutter(from, choice).catch(async () => {
      const next = await withCutter({ ...from, material: "", thickness: null }, choice);
      tell(`${name} has no settings for this ${from.material || "thickness"}. Check the material and thickness.`, true);
      return next;
    });
  });
}

export async function openProfile([file]: File[]): Promise<void> {
  return chooseMachine(file.name.replace(/\.toml$/i, ""), await file.text());
}

export function chooseMaterial(material: string): Promise<void> {
  return editCutter((from) =>
    withCutter({ ...from, material }, from.cutter!).catch(() =>
      withCutter({ ...from, material, thickness: null }, from.cutter!),
    ),
  );
}

export function setThickness(thickness: number): Promise<void> {
  return editCutter((from) => withCutter({ ...from, thickness }, from.cutter!));
}

export function tweak(setting: Setting, value: SettingValue): Promise<void> {
  return editCutter(async (from) => {
    const { setup, tweaks } = from.cutter!;
    const set = { [setting.key]: typed(setting, value) };
    const changed = await setUpMachine({ machine: setup.machine, options: { set } });
    return {
      ...from,
      cutter: { ...from.cutter!, tweaks: { ...tweaks, ...set }, setup: { ...changed, chart: setup.chart } },
    };
  });
}

export const resetTweaks = (): Promise<void> => editCutter((from) => withCutter(from, { ...from.cutter!, tweaks: {} }));
