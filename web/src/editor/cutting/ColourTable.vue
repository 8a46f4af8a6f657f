<script setup lang="ts">
// Each colour of the drawings with its role, and on a laser with its power, speed and passes.
import { computed } from "vue";
import SelectField from "../../ui/SelectField.vue";
import { ROLES } from "../parts/roles";
import { setRoleOfColour } from "../state/corrections";
import { work } from "../state/history";
import BeamFields from "./BeamFields.vue";
import type { BeamUse } from "./laserLayers";

const isLaser = computed(() => work.value.cutter?.setup.machine.process === "laser");

/** Parts from a nest file have colours, but no drawing that could be read again. */
const colours = computed(() => {
  const { drawings, parts } = work.value;
  const read = [...drawings.values()].flatMap(({ findings }) => findings.pens);
  const kept = parts.flatMap(({ pens = [], marks = [] }) => [
    ...pens.map((pen) => ({ ...pen, role: "cut" })),
    ...marks,
  ]);
  return [...Map.groupBy([...read, ...kept], (pen) => pen.colour)].map(([colour, pens]) => {
    const roles = new Set(pens.map(({ role }) => role.split(":")[0]));
    const layers = [...new Set(pens.map(({ layer }) => layer))].filter((layer) => layer && layer !== "0").join(", ");
    const isFixed = !read.some((pen) => pen.colour === colour);
    const made = kept.filter((pen) => pen.colour === colour && !("text" in pen));
    const uses = [...new Set(made.map(({ role }): BeamUse => (role === "cut" ? "cuts" : "marks")))].sort();
    return { colour, layers, isFixed, uses, role: roles.size > 1 ? "" : [...roles][0] };
  });
});
</script>

<template>
  <div
    v-for="{ colour, layers, role, isFixed, uses } in colours"
    :key="colour"
    class="colour"
    role="group"
    :aria-label="`Colour ${colour}`"
  >
    <span class="swatch" :style="{ background: colour }" />
    <SelectField
      class="role"
      :label="`Role of ${colour}${layers && ` (${layers})`}`"
      :value="role"
      :choices="{ ...(!role && { '': 'Partly cut and partly not' }), ...ROLES }"
      :disabled="isFixed"
      @set="setRoleOfColour(colour, $event)"
    />
    <BeamFields v-for="use in isLaser ? uses : []" :key="use" class="span" :colour :use />
  </div>
</template>

<style scoped>
.colour {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: end;
  gap: 6px 8px;
  margin-bottom: 12px;
}
.swatch {
  width: var(--control);
  height: var(--control);
  border: 1px solid var(--edge);
  border-radius: 6px;
}
.span {
  grid-column: 1 / -1;
}
</style>
