// The cut plans of the layout, and what stands in their way.
import { computed, shallowRef, watch } from "vue";
import { isOnline, Unreachable } from "../../api/client";
import { type PlannedCuts, planCuts } from "../../api/editor";
import { counted } from "../../nest/units";
import { messageOf } from "../../ui/notices";
import { oversizeStock } from "./bed";
import { pendingEdits, work } from "./history";
import { running } from "./nesting";
import { conflicts, isChecked } from "./layoutCheck";
import { isSameLayout, nestOf, type Work } from "./work";

const known = shallowRef<{ of: Work; cuts?: PlannedCuts; error?: string }>();
const isSameJob = (a: Work, b: Work): boolean => isSameLayout(a, b) && a.cutter === b.cutter;

/** The plans or the failure to make them, if they are those of the present layout and machine. */
export const planned = computed(() => (known.value && isSameJob(known.value.of, work.value) ? known.value : undefined));

export const isChanging = computed(() => isOnline.value && (!isChecked.value || pendingEdits.value > 0));

/** Resolves when no edit is pending and the layout has been checked. */
export function settled(): Promise<void> {
  return new Promise((done) => (isChanging.value ? watch(isChanging, () => done(), { once: true }) : done()));
}

/** Why there can be no sheet files now, if so. */
export const whyNoSheets = computed(() => {
  if (!isOnline.value) return "The server does not answer.";
  if (running.value) return "Nesting…";
  if (work.value.sheets.length === 0) return "No parts are placed.";
  if (isChanging.value) return "Checking…";
  return conflicts.value.length > 0
    ? `Mend the ${counted(conflicts.value.length, "conflict")} first, or nest again.`
    : "";
});

/** Why no cuts can be planned now, if so. */
export const whyNoPrograms = computed(() => {
  if (!work.value.cutter) return "Choose a machine.";
  return oversizeStock(work.value) >= 0 ? "The sheet is larger than the machine's bed." : whyNoSheets.value;
});

/** The cuts of the present layout are yet to be planned. */
export const lacksPlans = computed(() => !whyNoPrograms.value && !planned.value);

async function planUntilCurrent(): Promise<void> {
  while (lacksPlans.value) {
    const of = work.value;
    try {
      known.value = { of, cuts: await planCuts(nestOf(of)) };
    } catch (error) {
      if (!(error instanceof Unreachable)) known.value = { of, error: messageOf(error) };
    }
  }
}

let planning: Promise<void> | undefined;

/** One request at a time, and then another if the work has changed meanwhile. */
export const plan = (): Promise<void> => (planning ??= planUntilCurrent().finally(() => (planning = undefined)));
