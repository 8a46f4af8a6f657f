<script setup lang="ts">
// A drawing as it was read, with its diagnostics marked on it, and fields to correct its unit and its layers' roles.
import { computed } from "vue";
import BoxPicture from "../../nest/BoxPicture.vue";
import { around, boxOf, pathOf, sizeOf } from "../../nest/contours";
import DiagnosticNote from "../../nest/DiagnosticNote.vue";
import type { Box } from "../../nest/types";
import { counted, sizeText } from "../../nest/units";
import IconButton from "../../ui/IconButton.vue";
import ModalDialog from "../../ui/ModalDialog.vue";
import SelectField from "../../ui/SelectField.vue";
import { correctDrawing, saveRules } from "../state/corrections";
import { work } from "../state/history";
import { drawingRemedies, UNITS } from "../state/problems";
import type { Drawing } from "../state/work";
import { ROLES } from "./roles";

const TEXT_FORMS = { keep: "Stays text", strokes: "Becomes single strokes", outlines: "Becomes outlines" };

const props = defineProps<{ file: string }>();
defineEmits<{ close: [] }>();
const drawing = computed(() => work.value.drawings.get(props.file)!);
const found = computed(() => drawing.value.findings);
const box = computed((): Box => {
  const contours = [...found.value.cuts, ...found.value.left_out];
  return contours.length > 0 ? around(contours.map(boxOf)) : [0, 0, 1, 1];
});
const dot = computed(() => Math.max(...sizeOf(box.value)) / 45);

const hasUnsavedRoles = computed(() =>
  Object.entries(drawing.value.roles).some(([name, role]) => work.value.rules[name] !== role),
);
const forgetRule = (name: string): void =>
  saveRules(Object.fromEntries(Object.entries(work.value.rules).filter(([each]) => each !== name)));

/** A rule names a layer, or a colour where one layer has several. */
const pens = computed(() => {
  const byLayer = Map.groupBy(found.value.pens, (pen) => pen.layer);
  const named = found.value.pens.map((pen) => {
    const isLayer = pen.layer && byLayer.get(pen.layer)!.every((each) => each.colour === pen.colour);
    return {
      ...pen,
      name: isLayer ? pen.layer : pen.colour,
      title: isLayer ? `Layer ${pen.layer}` : `Colour ${pen.colour}`,
    };
  });
  return [...new Map(named.map((pen) => [pen.name, pen])).values()];
});
</script>

<template>
  <ModalDialog :title="file" wide @close="$emit('close')">
    <div class="halves">
      <div class="stack">
        <BoxPicture class="picture" :box :label="`The drawing ${file}`">
          <path class="left-out" :d="pathOf(found.left_out)" />
          <g class="piece tint-0">
            <path class="body" :d="pathOf(found.cuts)" />
            <path class="marks" :d="pathOf(found.marks)" />
          </g>
          <template v-for="(diagnostic, i) in found.diagnostics" :key="i">
            <g
              v-for="(place, k) in diagnostic.at?.slice(0, 200)"
              :key="k"
              class="place"
              :transform="`translate(${place}) scale(${dot / 10} ${-dot / 10})`"
            >
              <circle r="12" />
              <text x="15" y="-10">{{ i + 1 }}</text>
            </g>
          </template>
        </BoxPicture>
        <p class="muted">
          {{ counted(drawing.shapes, "shape") }} within {{ sizeText(sizeOf(box)) }}. What is dashed is left out.
        </p>
      </div>
      <div class="stack">
        <template v-for="(diagnostic, i) in found.diagnostics" :key="i">
          <DiagnosticNote :diagnostic bare>
            <strong>{{ i + 1 }}.</strong>
          </DiagnosticNote>
          <button v-for="{ title, act } in drawingRemedies(file, diagnostic)" :key="title" @click="act()">
            {{ title }}
          </button>
        </template>
        <button v-if="drawing.lettering" @click="correctDrawing(file, { lettering: undefined })">
          Cut the lettering through
        </button>
        <SelectField
          label="Drawn in"
          :value="drawing.units"
          :choices="{ '': `As the file says (${found.units})`, ...UNITS }"
          @set="correctDrawing(file, { units: $event })"
        />
        <div v-for="pen in pens" :key="pen.name" class="row bottom">
          <SelectField
            class="grow"
            :label="pen.title"
            :value="pen.role.split(':')[0]"
            :choices="ROLES"
            @set="correctDrawing(file, { roles: { ...drawing.roles, [pen.name]: $event } })"
          />
          <span class="swatch" :style="{ background: pen.colour }" />
        </div>
        <SelectField
          label="Text"
          :value="`${drawing.text ?? 'keep'}`"
          :choices="TEXT_FORMS"
          @set="correctDrawing(file, { text: $event as Drawing['text'] })"
        />
        <button v-if="hasUnsavedRoles" @click="saveRules({ ...work.rules, ...drawing.roles })">
          Use these roles for all new drawings
        </button>
        <details v-if="Object.keys(work.rules).length > 0">
          <summary>Saved rules</summary>
          <div v-for="(role, name) in work.rules" :key="name" class="row">
            <span class="grow">{{ name }}: {{ role }}</span>
            <IconButton icon="trash" :label="`Forget the rule for ${name}`" @click="forgetRule(String(name))" />
          </div>
        </details>
        <button class="primary" @click="$emit('close')">Done</button>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.left-out {
  fill: none;
  stroke: var(--muted);
  stroke-dasharray: 5 3;
}
.place circle {
  fill: none;
  stroke: var(--danger);
  stroke-width: 2.5;
}
.place text {
  font-size: 16px;
  font-weight: 600;
  fill: var(--danger);
}
.swatch {
  width: var(--control);
  height: var(--control);
  border: 1px solid var(--edge);
  border-radius: 6px;
}
</style>
