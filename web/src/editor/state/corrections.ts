// Reads drawings again when the user corrects how they are read.
import { readDrawings } from "../../api/editor";
import { boxOf } from "../../nest/contours";
import type { Part } from "../../nest/types";
import { notify } from "../../ui/notices";
import { edit, work } from "./history";
import { queueEdit } from "./nesting";
import { freeName, withoutParts, withoutSurplus } from "./parts";
import { type Drawing, readingOptions, type Work } from "./work";

/** If the drawing has as many different parts as before, they keep their names, quantities and places. */
export function withShapes(from: Work, file: string, drawing: Drawing, read: Part[]): Work {
  const before = from.drawings.get(file)?.shapes;
  const isAlike = before === read.length;
  if (before && !isAlike)
    notify(`${file} now has other parts, so quantities and rules start anew. Undo brings them back.`);
  const next = isAlike ? from : withoutParts(from, (part) => part.source?.file === file);
  const parts = next.parts.map((part) => {
    if (part.source?.file !== file) return part;
    const { outline, holes, marks, pens } = read[part.source.shape];
    const isResized = `${boxOf(outline)}` !== `${boxOf(part.outline)}`;
    return { ...part, outline, holes, marks, pens, ...(isResized && { starts: undefined, tab_places: undefined }) };
  });
  for (const [shape, part] of isAlike ? [] : read.entries())
    parts.push({ ...part, name: freeName(part.name, parts), source: { file, shape } });
  return withoutSurplus({
    ...next,
    parts,
    drawings: new Map(next.drawings).set(file, { ...drawing, shapes: read.length }),
  });
}

/** Reads a drawing with the user's corrections, and gives the change to make to the work. */
async function readAgain(file: string, drawing: Drawing, settings: Work): Promise<(from: Work) => Work> {
  const options = {
    ...readingOptions(settings, drawing.roles),
    ...drawing.options,
    units: drawing.units || undefined,
    text: drawing.text,
    lettering: drawing.lettering,
  };
  const { inputs, drawings } = await readDrawings([[file, drawing.bytes]], options);
  if (drawings.length === 0) throw new Error(inputs[0].error);
  const read = inputs[0].groups[0]?.parts.map((each) => each.part) ?? [];
  return (from) => withShapes(from, file, { ...drawing, findings: drawings[0] }, read);
}

export function correctDrawing(file: string, change: Partial<Drawing>): Promise<void> {
  return queueEdit("the correction of a drawing", async () => {
    const apply = await readAgain(file, { ...work.value.drawings.get(file)!, ...change }, work.value);
    return apply(work.value);
  });
}

/** The change that reading all of those drawings again makes. */
export async function readAllAgain(drawings: [string, Drawing][], settings: Work): Promise<(from: Work) => Work> {
  const changes: ((from: Work) => Work)[] = [];
  for (const [file, drawing] of drawings) changes.push(await readAgain(file, drawing, settings));
  return (from) => changes.reduce((next, apply) => apply(next), from);
}

export function setTolerance(tolerance: number): Promise<void> {
  return queueEdit("the change of tolerance", async () => {
    const apply = await readAllAgain([...work.value.drawings], { ...work.value, tolerance });
    return apply({ ...work.value, tolerance });
  });
}

/** In every drawing that has the colour. The rule comes last, and so prevails. */
export function setRoleOfColour(colour: string, role: string): Promise<void> {
  return queueEdit("the change of a colour's role", async () => {
    const drawings = [...work.value.drawings]
      .filter(([, { findings }]) => findings.pens.some((pen) => pen.colour === colour))
      .map(([file, drawing]): [string, Drawing] => {
        const others = Object.entries(drawing.roles).filter(([name]) => name !== colour);
        return [file, { ...drawing, roles: Object.fromEntries([...others, [colour, role]]) }];
      });
    const next = (await readAllAgain(drawings, work.value))(work.value);
    if (role === "cut" && next.parts.some(({ marks }) => marks?.some((mark) => mark.colour === colour && mark.text)))
      notify("Text in that colour stays text. Under Unit and layers, in the part's settings, it can become outlines.");
    return next;
  });
}

/** They hold for each drawing that is added from now on. */
export function saveRules(rules: Work["rules"]): void {
  edit("the change to the saved rules", { ...work.value, rules });
}
