// All that is wrong or doubtful in the drawings, the layout and the cut, as one list. Each has its place and its remedies.
import { computed } from "vue";
import type { Conflict } from "../../api/editor";
import type { Diagnostic } from "../../api/types";
import { centreOf } from "../../nest/contours";
import { diagnosticText } from "../../nest/diagnostics";
import { placedBox } from "../../nest/placements";
import type { Point } from "../../nest/types";
import { counted, inUsersUnit, lengthText, sizeText } from "../../nest/units";
import { capitalised, notify } from "../../ui/notices";
import { inPageWords } from "../cutting/titles";
import { chosenTab, drawingInDialog, machineTopic } from "../panels";
import { outsidePreferred } from "./areas";
import { planned } from "./cuts";
import { fitStockToBed, oversizeStock } from "./bed";
import { correctDrawing } from "./corrections";
import { tweak } from "./cutter";
import { resetHandles } from "./handCutting";
import { work } from "./history";
import { conflicts } from "./layoutCheck";
import { nestAll } from "./nesting";
import { mendLayout } from "./partialNesting";
import { allCopies } from "./selection";
import { setSpacing } from "./stock";
import { type Drawing, nestOf, type PlacementIndex } from "./work";

export interface Remedy {
  title: string;
  act(): unknown;
}

export interface Problem {
  topic: "Drawing" | "Layout" | "Cut";
  text: string;
  /** An error stops the files, or leaves something out of them. */
  isError: boolean;
  /** Where it is: in a drawing, or at places and copies on a sheet. */
  file?: string;
  sheet?: number;
  places?: Point[];
  spots?: PlacementIndex[];
  remedies: Remedy[];
  /** Problems with one code are listed as the first of them, with the others here. */
  code?: string;
  alike?: Problem[];
}

export const UNITS: Record<string, string> = {
  mm: "Millimetres",
  cm: "Centimetres",
  m: "Metres",
  in: "Inches",
  ft: "Feet",
};
const LOOK = "Open the drawing";
const ROLE_VERBS: Record<string, string> = { cut: "Cut", engrave: "Engrave", ignore: "Ignore", bend: "Bend at" };

export function drawingRemedies(file: string, { remedy }: Diagnostic): Remedy[] {
  if (!remedy) return [];
  const { roles, options } = work.value.drawings.get(file)!;
  const { option, value } = remedy;
  const [, pen, role] = /^(.*)=(.*)$/.exec(value) ?? [];
  const withOption = { options: { ...options, [option]: value } };
  const known: Record<string, [string, Partial<Drawing>] | undefined> = {
    units: UNITS[value] ? [`Read it in ${UNITS[value].toLowerCase()}`, { units: value }] : undefined,
    lettering: ["Engrave the lettering", { lettering: "engrave" }],
    text: ["Make outlines of the text", { text: value }],
    layer: [`${ROLE_VERBS[role] ?? "Make pockets of"} the curves of “${pen}”`, { roles: { ...roles, [pen]: role } }],
    join: ["Close the gap", withOption],
    frame: [value === "keep" ? "Keep it as a part" : "Leave the frame out", withOption],
    dpi: ["That size is right", withOption],
  };
  const [title, change] = known[option] ?? [];
  return title ? [{ title, act: () => correctDrawing(file, change!) }] : [];
}

const drawingProblems = computed((): Problem[] =>
  [...work.value.drawings].flatMap(([file, { findings, shapes }]): Problem | Problem[] => {
    const look = { title: LOOK, act: () => (drawingInDialog.value = file) };
    if (shapes === 0)
      return { topic: "Drawing", text: `${file} gives no parts`, isError: true, file, remedies: [look] };
    return findings.diagnostics
      .filter(({ severity }) => severity !== "info")
      .map((each) => ({
        topic: "Drawing",
        text: `${file}: ${diagnosticText(each, false)}`,
        code: each.code,
        isError: each.severity === "error",
        file,
        remedies: [...drawingRemedies(file, each), look].slice(0, 1),
      }));
  }),
);

const NEST_AGAIN = { title: "Nest again", act: () => nestAll() };

export function conflictProblem({ sheet, text, place, placements }: Conflict): Problem {
  return {
    topic: "Layout",
    text: capitalised(inUsersUnit(text)),
    isError: true,
    sheet,
    places: place ? [place] : [],
    spots: placements.map((index) => ({ sheet, index })),
    remedies: [{ title: "Move what does not fit", act: mendLayout }, NEST_AGAIN],
  };
}

/** A wider spacing, as another machine may need, sets many parts at odds for one cause. They are one problem. */
function conflictProblems(): Problem[] {
  const { near = [], others = [] } = Object.groupBy(conflicts.value, ({ kind }) =>
    kind === "too_near" ? "near" : "others",
  );
  if (near.length < 3) return conflicts.value.map(conflictProblem);
  const { spacing, margins } = work.value.settings;
  const count = new Set(near.flatMap(({ sheet, placements }) => placements.map((index) => `${sheet} ${index}`))).size;
  const room = `a spacing of ${lengthText(spacing, 1)} and a margin of ${lengthText(Math.max(...Object.values(margins)), 1)}`;
  const places = near.flatMap(({ sheet, place }) => (place && sheet === near[0].sheet ? [place] : []));
  const text = `The layout is too tight at ${counted(count, "part")} for ${room}`;
  return [...others.map(conflictProblem), { ...conflictProblem(near[0]), text, places, spots: [] }];
}

function stockProblems(): Problem[] {
  const { stock, cutter } = work.value;
  const found: Problem[] = [];
  const oversize = stock[oversizeStock(work.value)];
  if (oversize) {
    const bed = sizeText([+cutter!.setup.machine.bed_x, +cutter!.setup.machine.bed_y]);
    const remedies = [{ title: "Fit the sheet to the bed", act: fitStockToBed }];
    found.push({
      topic: "Layout",
      text: `The sheet is larger than the bed of ${bed}`,
      isError: true,
      sheet: 0,
      remedies,
    });
  }
  const outside = outsidePreferred(work.value);
  if (outside.length > 0) {
    const [{ sheet }] = outside;
    const spots = outside.filter((spot) => spot.sheet === sheet);
    const text = `The preferred area does not hold ${counted(outside.length, "part")}`;
    found.push({ topic: "Layout", text, isError: false, sheet, spots, remedies: [NEST_AGAIN] });
  }
  return found;
}

function unplacedProblems(): Problem[] {
  const remedies = [NEST_AGAIN, { title: "Change the stock", act: () => (chosenTab.value = "Stock") }];
  return nestOf(work.value).unplaced.map(({ part, quantity, reason }) => ({
    topic: "Layout",
    text: `${quantity} of ${work.value.parts[part].name} found no place: ${inUsersUnit(reason)}`,
    isError: true,
    remedies,
  }));
}

function widerSpacing(): Remedy {
  const { settings, cutter } = work.value;
  const needed = cutter!.setup.spacing;
  const spacing = settings.spacing < needed ? null : Math.ceil(1.5 * Math.max(settings.spacing, 1));
  return {
    title: `Nest ${lengthText(spacing ?? needed, 1)} apart`,
    async act() {
      await setSpacing(spacing);
      if (work.value.isArrangedByHand) await nestAll();
    },
  };
}

function cutRemedies({ code, remedy, part }: Diagnostic): Remedy[] {
  const { machine } = work.value.cutter!.setup;
  const settings = (title: string, topic: string): Remedy => ({ title, act: () => (machineTopic.value = topic) });
  const index = work.value.parts.findIndex(({ name }) => name === part);
  const ownTabs = { title: "Let the planner place its tabs", act: () => resetHandles(index) };
  const smaller = settings(machine.process === "router" ? "Choose a thinner tool" : "Check the kerf", "Cutting");
  const spots = {
    title: "Only mark small round holes",
    async act() {
      await tweak("spot_below", 1.5 * +machine.thickness);
      notify("That is now a setting of this material, for later jobs too. Slots and square holes are still cut.");
    },
  };
  const { source, marks } = work.value.parts[index] ?? {};
  const hasText = source && machine["marks.engrave"] && marks?.some(({ text }) => text);
  const strokes = { title: "Make strokes of its text", act: () => correctDrawing(source!.file, { text: "strokes" }) };
  const [, key, value] = (remedy?.option === "set" && /^(.*?)=(.*)$/.exec(remedy.value)) || [];
  if (key) return [{ title: key === "marks.engrave" ? "Engrave" : `Take ${value}`, act: () => tweak(key, value) }];
  const known: Record<string, Remedy[]> = {
    hole_too_small: [smaller],
    feature_too_narrow: [smaller],
    hole_rough:
      machine.process === "plasma" && +machine.spot_below < 1.5 * +machine.thickness
        ? [spots]
        : [settings("Slow down for small holes", "Cutting")],
    marks_not_cut: [...(hasText ? [strokes] : []), settings("Set up the marks", "Marks")],
    no_lead_in: [widerSpacing(), settings("Shorten the leads", "Outline leads")],
    too_few_tabs: [settings("Change the tabs", "Tabs")],
    tab_moved: [ownTabs],
    no_program: [...(allCopies.value.length > 1 ? [widerSpacing()] : []), settings("Check the settings", "")],
  };
  return known[code] ?? [settings("Check the settings", "Cutting")];
}

function cutProblem(diagnostic: Diagnostic): Problem {
  const sheet = diagnostic.sheet && diagnostic.sheet - 1;
  const copy = allCopies.value.find(({ spot, part }) => spot.sheet === sheet && part.name === diagnostic.part);
  return {
    topic: "Cut",
    text: capitalised(inPageWords(diagnosticText(diagnostic), work.value.cutter!.setup.settings)),
    code: diagnostic.code,
    isError: diagnostic.severity === "error",
    sheet,
    places: diagnostic.at ?? (copy && [centreOf(placedBox(copy.part, copy.placement))]),
    remedies: cutRemedies(diagnostic),
  };
}

const cutProblems = computed((): Problem[] => {
  const { cutter } = work.value;
  if (!cutter) return [];
  const diagnostics = [...(planned.value?.cuts?.manifest.diagnostics ?? []), ...cutter.setup.diagnostics];
  const found = diagnostics.map(cutProblem);
  if (!planned.value?.error) return found;
  return [
    { topic: "Cut", text: inUsersUnit(planned.value.error), isError: true, remedies: [widerSpacing()] },
    ...found,
  ];
});

/** The first one's remedy is taken for each that has the same. */
function grouped(all: Problem[]): Problem[] {
  return [...Map.groupBy(all, (each) => each.code ?? each).values()].map(([first, ...alike]) => {
    if (alike.length === 0) return first;
    const [{ title }] = first.remedies;
    if (first.topic !== "Drawing" || title === LOOK) return { ...first, alike };
    const same = [first, ...alike].flatMap(({ remedies }) => remedies.filter((each) => each.title === title));
    return { ...first, alike, remedies: [{ title, act: () => Promise.all(same.map(({ act }) => act())) }] };
  });
}

/** Errors come first. */
export const problems = computed((): Problem[] =>
  [
    ...stockProblems(),
    ...conflictProblems(),
    ...unplacedProblems(),
    ...grouped(cutProblems.value),
    ...grouped(drawingProblems.value),
  ].sort((a, b) => +b.isError - +a.isError),
);
