// The machine: a profile, the row of its chart for the material, and the user's own settings over both.
import { type Setting, setUpMachine, shippedMachines } from "../../api/editor";
import { folded } from "../../nest/names";
import type { Machine, Point, SettingValue } from "../../nest/types";
import { lengthText, unit } from "../../nest/units";
import { retract, notify } from "../../ui/notices";
import { withUsualSheet } from "./bed";
import { work } from "./history";
import { queueEdit } from "./nesting";
import { chartMaterial, ownMaterial, withTweaks } from "./tweaks";
import { type Cutter, type MachineChoice, type Tweaks, withMachineSpacing, type Work } from "./work";

/** These go with the user from one router to the next. */
const CARRIED = ["tool_diameter", "z_zero"];

const typed = (setting: Setting, value: SettingValue): string =>
  `${value}${setting.kind === "length" && typeof value === "number" ? "mm" : ""}`;

/**
 * The work with that machine, set up for the work's material and thickness. The server refuses stock that the machine
 * cannot cut.
 */
export async function withCutter(from: Work, choice: MachineChoice): Promise<Work> {
  const { name, base, profile, tweaks, materials = [] } = choice;
  const like = chartMaterial(choice, from.material);
  const own = ownMaterial(choice, from);
  const options = {
    machine: profile ? undefined : (base ?? name),
    material: like ?? (from.material || undefined),
    thickness: from.thickness ?? undefined,
    set: { ...tweaks, ...own?.tweaks, ...(base && { name }), ...(like && { material: from.material, grade: "" }) },
  };
  const setup = await setUpMachine({ profile, name, options });
  // The page shows which row was taken, so it needs no warning of that.
  setup.diagnostics = setup.diagnostics.filter((each) => each.code !== "stock_assumed");
  const material = from.material || `${setup.machine.material} ${setup.machine.grade}`.trim();
  const next = { ...from, material, thickness: +setup.machine.thickness, cutter: { ...choice, materials, setup } };
  // Where the chart has picked the stock, the user's settings for it are known only now.
  return !own && ownMaterial(choice, next) ? withCutter(next, choice) : withMachineSpacing(next);
}

/** The machine of a nest file, with how it differs from the user's own or the shipped profile of its name. */
export async function savedCutter(machine: Machine, nestMaterial: string): Promise<Cutter> {
  const name = String(machine.name);
  const setup = await setUpMachine({ machine, options: {} });
  const bare = { name, tweaks: {}, materials: [], isFromFile: true };
  const { base, profile = work.value.profiles.get(name), materials = [] } = work.value.machines.get(name) ?? {};
  if (!profile && !(await shippedMachines()).some((each) => each.name === (base ?? name))) return { ...bare, setup };
  const material = `${machine.material} ${machine.grade}`.trim();
  const stock = { material: nestMaterial || material, thickness: +machine.thickness };
  const named = materials.filter((each) => each.like).map((each) => ({ ...each, tweaks: {} }));
  const plain = { ...bare, base, profile, materials: named };
  const usual = await withCutter({ ...work.value, ...stock, material }, plain).catch(() => undefined);
  if (!usual) return { ...bare, setup };
  const { machine: shipped, chart } = usual.cutter!.setup;
  const changed = setup.settings.filter(({ key }) => shipped[key] !== machine[key]);
  const tweaks = Object.fromEntries(changed.map((each) => [each.key, typed(each, machine[each.key])]));
  return { ...withTweaks(plain, tweaks, stock), setup: { ...setup, chart } };
}

function remembering(machines: Work["machines"], cutter: Cutter | null): Work["machines"] {
  if (!cutter || cutter.isFromFile) return machines;
  const { name, base, profile, tweaks, materials = [] } = cutter;
  const isOwn = !!base || Object.keys(tweaks).length > 0 || materials.length > 0;
  return isOwn ? new Map(machines).set(name, { name, base, profile, tweaks, materials }) : without(machines, name);
}

function without<Value>(all: Map<string, Value>, name: string): Map<string, Value> {
  return new Map([...all].filter(([each]) => each !== name));
}

/** The answer takes a moment, in which the nester may have gone on. */
function editCutter(make: (from: Work) => Promise<Work>): Promise<void> {
  return queueEdit("the change of machine", async () => {
    retract("machine");
    const { cutter, material, thickness, isMaterialChosen, usualSheet, profiles, machines } = await make(work.value);
    const isRouter = cutter?.setup.machine.process === "router";
    const hasDepths = !isRouter && work.value.parts.some((part) => part.depth || part.tab_height);
    if (hasDepths) notify("The parts' own depths and tab heights were cleared, since only a router has them.");
    const parts = hasDepths
      ? work.value.parts.map((part) => ({ ...part, depth: null, tab_height: null }))
      : work.value.parts;
    const made = { parts, cutter, material, thickness, isMaterialChosen, usualSheet, profiles };
    const next = withMachineSpacing({ ...work.value, ...made, machines: remembering(machines, cutter) });
    return next.isStockChosen || (next.isArrangedByHand && next.sheets.length > 0) ? next : withUsualSheet(next);
  });
}

function withOtherStockNotice(next: Work, asked: Work): Work {
  const named = ({ material, thickness }: Work): string =>
    `${material} ${thickness ? lengthText(thickness) : ""}`.trim();
  const text = `${next.cutter!.name} has no settings for ${named(asked)}, so it is set for ${named(next)}.`;
  notify(`${text} Check the material and thickness.`, true, "machine");
  return next;
}

/** If the machine cannot cut the chosen material, it takes its own first one and says so. */
async function withMachine(from: Work, choice: MachineChoice): Promise<Work> {
  const open = { ...from, material: "", thickness: null, isMaterialChosen: false };
  const asked = from.isMaterialChosen ? from : open;
  if (!choice.name) return { ...asked, cutter: null };
  return withCutter(asked, choice).catch(async () => withOtherStockNotice(await withCutter(open, choice), asked));
}

/** It comes back as the user left it. An empty name chooses no machine. */
export function chooseMachine(name: string): Promise<void> {
  return editCutter(async (from) => {
    const known = from.machines.get(name);
    const next = await withMachine(from, known ?? { name, profile: from.profiles.get(name), tweaks: {} });
    const carried = Object.entries(from.cutter?.tweaks ?? {}).filter(([key]) => CARRIED.includes(key));
    if (known || carried.length === 0 || next.cutter?.setup.machine.process !== "router") return next;
    notify(`${name} has the same tool diameter and Z zero as your last router.`, false, "machine");
    return withCutter(next, { ...next.cutter, tweaks: Object.fromEntries(carried) });
  });
}

/** A shipped machine with a bed of that size. */
export function setUpShipped(name: string, [x, y]: Point): Promise<void> {
  return editCutter((from) => {
    const known = from.machines.get(name) ?? { name, tweaks: {} };
    const usualSheet: Point = unit.value === "in" ? [1219.2, 2438.4] : from.usualSheet;
    return withMachine(
      { ...from, usualSheet },
      { ...known, tweaks: { ...known.tweaks, bed_x: `${x}mm`, bed_y: `${y}mm` } },
    );
  });
}

/** The file replaces a profile of its name, and the changes that were made to that. */
export async function openProfile([file]: File[]): Promise<void> {
  const [name, profile] = [file.name.replace(/\.toml$/i, ""), await file.text()];
  return editCutter((from) =>
    withMachine({ ...from, profiles: new Map(from.profiles).set(name, profile) }, { name, profile, tweaks: {} }),
  );
}

/** The machine as it now is goes on under that name. */
export async function saveMachineAs(name: string): Promise<void> {
  if ((await shippedMachines()).some((each) => each.name === name))
    throw new Error(`${name} is the name of a shipped machine, so choose another.`);
  return editCutter((from) => {
    const { base = from.cutter!.name } = from.cutter!;
    return withCutter(from, { ...from.cutter!, name, base, isFromFile: false });
  });
}

export function deleteMachine(): Promise<void> {
  return editCutter(async (from) => {
    const { name } = from.cutter!;
    return { ...from, cutter: null, machines: without(from.machines, name), profiles: without(from.profiles, name) };
  });
}

export function chooseStock(material: string, thickness: number): Promise<void> {
  return editCutter(async (from) => {
    const next = await withCutter({ ...from, material, thickness, isMaterialChosen: true }, from.cutter!);
    if (material === from.material && ownMaterial(from.cutter!, from) && !ownMaterial(from.cutter!, next))
      notify(`Your own feeds and powers are for ${lengthText(from.thickness!)}, so this thickness has the chart's.`);
    return next;
  });
}

/** The present feeds and powers become those of a material of that name. */
export function saveMaterialAs(material: string): Promise<void> {
  return editCutter((from) => {
    const cutter = from.cutter!;
    if (cutter.setup.chart.some((row) => folded(row.material) === folded(material)))
      throw new Error(`The machine's chart has ${material} already, so choose another name.`);
    const next = { ...from, material, isMaterialChosen: true };
    const like = chartMaterial(cutter, from.material) ?? from.material;
    const saved = { material, thickness: from.thickness!, like, tweaks: ownMaterial(cutter, from)?.tweaks ?? {} };
    const others = cutter.materials!.filter((each) => each !== ownMaterial(cutter, next));
    return withCutter(next, { ...cutter, materials: [...others, saved] });
  });
}

/** Changes one setting over the profile's. A length is a number of mm, or a text with its unit. */
export function tweak(key: string, value: SettingValue): Promise<void> {
  return editCutter(async (from) => {
    const { setup } = from.cutter!;
    const set: Tweaks = {
      [key]: typed(
        setup.settings.find((each) => each.key === key)!,
        value,
      ),
    };
    const choice = withTweaks(from.cutter!, set, from);
    if (setup.chart.length > 0) return withCutter(from, choice);
    return { ...from, cutter: { ...choice, setup: await setUpMachine({ machine: setup.machine, options: { set } }) } };
  });
}

/** Those for the present material. A material that the user has named is deleted. */
export function resetMaterial(): Promise<void> {
  return editCutter((from) => {
    const own = ownMaterial(from.cutter!, from);
    const materials = from.cutter!.materials!.filter((each) => each !== own);
    return withCutter({ ...from, material: own?.like ?? from.material }, { ...from.cutter!, materials });
  });
}

export const resetMachine = (): Promise<void> =>
  editCutter((from) => withCutter(from, { ...from.cutter!, tweaks: {} }));
