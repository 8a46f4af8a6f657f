// Brings drawings and parts lists in.
import { exampleFiles, type Group, type ReadDrawings, readDrawings } from "../../api/editor";
import { uploadName } from "../../api/orderFiles";
import { around, boxOf, sizeOf } from "../../nest/contours";
import { diagnosticText } from "../../nest/diagnostics";
import { distinctNames, folded } from "../../nest/names";
import type { Part } from "../../nest/types";
import { counted, MM_PER, rounded, unit } from "../../nest/units";
import { choose } from "../../ui/dialogs";
import { errorText, notify } from "../../ui/notices";
import { readAllAgain, withShapes } from "./corrections";
import { edit, work } from "./history";
import { stockTitle, withMaterial } from "./material";
import { queueEdit } from "./nesting";
import { openOrder } from "./order";
import { freeName, withoutSurplus } from "./parts";
import { withStock } from "./stock";
import { readingOptions, type Work } from "./work";

const isList = (name: string): boolean => /\.(csv|tsv|txt)$/i.test(name);

/** What a list says of a drawing's parts, without their shapes. */
function withRules(from: Work, file: string, read: Part[]): Work {
  const parts = from.parts.slice();
  for (const [index, { source, outline, holes, marks, pens }] of from.parts.entries()) {
    if (source?.file !== file) continue;
    const name = freeName(read[source.shape].name, parts.toSpliced(index, 1));
    parts[index] = { ...read[source.shape], name, source, outline, holes, marks, pens };
  }
  return withoutSurplus({ ...from, parts });
}

/** A nest is of one material, so the user picks one if the lists name several. */
async function groupsToTake({ inputs }: ReadDrawings): Promise<Group[] | undefined> {
  const groups = inputs.flatMap((input) => input.groups);
  const titles = distinctNames(groups.map(stockTitle)).filter(Boolean);
  const text =
    "A nest is cut from one material. For the next, press New and add the list again; or make it a project to nest them all.";
  const answer = titles.length > 1 ? await choose("Which material?", text, titles) : 0;
  if (answer === undefined) return undefined;
  return groups.filter((group) => !stockTitle(group) || folded(stockTitle(group)) === folded(titles[answer]));
}

/**
 * The work with the files' parts added, or nothing if they add none or the user backs out. `from` is a function because
 * the work may change while the server reads.
 */
async function withFiles(
  from: () => Work,
  files: Map<string, Blob>,
  onNamedValues?: () => void,
): Promise<Work | undefined> {
  // A list may name drawings that are here already.
  const earlier = [...files.keys()].some(isList)
    ? [...from().drawings].map(([name, { bytes }]) => [name, bytes] as const)
    : [];
  const sent = new Map([...earlier, ...files]);
  const reading = await readDrawings([...sent], readingOptions(from()));
  reading.inputs = reading.inputs.filter((input) => files.has(input.file));
  if (
    onNamedValues &&
    reading.inputs.some(({ diagnostics }) => diagnostics.some(({ code }) => code === "names_unread"))
  )
    return void onNamedValues();
  for (const { error, diagnostics } of reading.inputs) {
    for (const each of diagnostics) notify(diagnosticText(each), true);
    if (error) notify(errorText(error), true);
  }
  const groups = await groupsToTake(reading);
  if (!groups) return undefined;

  const before = from();
  const byFile = Map.groupBy(
    groups.flatMap((group) => group.parts),
    (each) => each.source,
  );
  let next = before;
  for (const findings of reading.drawings) {
    const { file, mm_per_unit } = findings;
    const read = byFile.get(file)?.map((each) => each.part) ?? [];
    const isListed = !reading.inputs.some((input) => input.file === file);
    if (isListed && read.length === 0) continue;
    const known = files.has(file) ? undefined : before.drawings.get(file);
    if (
      known &&
      (known.units || known.text || known.lettering || known.options || Object.keys(known.roles).length > 0)
    ) {
      // The user's corrections hold, and the list was read without them.
      if (known.shapes === read.length) next = withRules(next, file, read);
      else
        notify(`The list's row for ${file} was left out, since your corrections give that drawing other parts.`, true);
      continue;
    }
    // What a list says of the unit has to hold when the drawing is read again without it.
    const units = isListed
      ? (Object.keys(MM_PER).find((name) => MM_PER[name] === mm_per_unit && name !== findings.units) ?? "")
      : "";
    if (files.has(file) && before.drawings.has(file))
      notify(`${file} took the place of the earlier drawing of that name.`);
    next = withShapes(
      next,
      file,
      { bytes: sent.get(file)!, units: /\.svgz?$/i.test(file) ? "" : units, roles: {}, findings, shapes: 0 },
      read,
    );
    if (isListed) next = withRules(next, file, read);
  }
  const stock = groups.find(stockTitle);
  const list = [...files.keys()].find(isList);
  if (next !== before && list && !next.name) next = { ...next, name: list.replace(/\.\w+$/, "") };
  return next === before ? undefined : stock ? withMaterial(next, stock, before.parts.length > 0) : next;
}

/** A drawing that declares no unit is read in mm, which someone who works in inches would not expect. */
async function withUnitsAsked(from: Work, files: string[]): Promise<Work | undefined> {
  const bare = files.flatMap((file) => {
    const drawing = from.drawings.get(file);
    return drawing?.shapes && drawing.findings.units === "unspecified" && !drawing.units ? { file, drawing } : [];
  });
  if (unit.value !== "in" || bare.length === 0) return from;
  const sides = sizeOf(around(bare[0].drawing.findings.cuts.map(boxOf)));
  const inInches = (mm: number): string => `${sides.map((side) => rounded((side * mm) / 25.4, 2)).join(" × ")} in`;
  const more = bare.length > 1 ? ` Your answer also holds for ${counted(bare.length - 1, "other such drawing")}.` : "";
  const answer = await choose("Inches or millimetres?", `${bare[0].file} does not say which it is drawn in.${more}`, [
    `Inches, so it is ${inInches(25.4)}`,
    `Millimetres, so it is ${inInches(1)}`,
  ]);
  if (answer === undefined) return undefined;
  const units = answer === 0 ? "in" : "mm";
  const apply = await readAllAgain(
    bare.map(({ file, drawing }) => [file, { ...drawing, units }]),
    from,
  );
  return apply(from);
}

/** Files whose names seem to give quantities go to the review of an order instead. */
export async function addDrawings(files: File[]): Promise<void> {
  let hasNamedValues = false;
  await queueEdit("adding drawings", async () => {
    const copies = new Map<string, Blob>();
    for (const file of files) {
      // macOS encodes accents in its own way, and the file must still replace the one of its name.
      const known = [...work.value.drawings.keys(), ...copies.keys()];
      const name = known.find((each) => each.normalize() === uploadName(file).normalize()) ?? uploadName(file);
      if (copies.has(name)) notify(`Two files are named ${name}, and only the first was read.`, true);
      else copies.set(name, new Blob([await file.arrayBuffer()]));
    }
    const next = await withFiles(
      () => work.value,
      copies,
      () => (hasNamedValues = true),
    );
    return next && withUnitsAsked(next, [...copies.keys()]);
  });
  if (hasNamedValues) await openOrder(files);
}

export function addExamples(): Promise<void> {
  return queueEdit("adding the examples", async () => {
    const files = Object.entries(await exampleFiles()).map(([name, text]) => [name, new Blob([text])] as const);
    return withFiles(
      () =>
        work.value.isStockChosen
          ? work.value
          : withStock({ ...work.value, usualSheet: [1250, 900] }, 0, { width: 1250, height: 900 }),
      new Map(files),
    );
  });
}

export function forgetDrawing(file: string): void {
  edit("removing a drawing", {
    ...work.value,
    drawings: new Map([...work.value.drawings].filter(([name]) => name !== file)),
  });
}
