<script setup lang="ts">
// The Nest tab: spacing, margins, rotations and the settings of the search.
import { computed } from "vue";
import type { Settings } from "../../nest/types";
import { figure } from "../../nest/units";
import CheckField from "../../ui/CheckField.vue";
import NumberField from "../../ui/NumberField.vue";
import SelectField from "../../ui/SelectField.vue";
import { ruleChoices, ruleName, RULES } from "../parts/rotations";
import { pinAll } from "../state/copies";
import { setTolerance } from "../state/corrections";
import { edit, work } from "../state/history";
import { nestSelection } from "../state/partialNesting";
import { changeParts } from "../state/parts";
import { selection } from "../state/selection";
import { changeSettings, setMargin, setSpacing } from "../state/stock";
import type { Work } from "../state/work";
import AreaForm from "./AreaForm.vue";

const ENGINES = { search: "Search (tightest)", blf: "Bottom-left (one pass)", genetic: "Genetic" };
const SIDES = { "": "Automatic", left: "Left", bottom: "Bottom", right: "Right", top: "Top" };

const rule = computed(() => {
  const names = new Set(work.value.parts.map((part) => ruleName(part.rotations)));
  return names.size > 1 ? "Each its own" : ([...names][0] ?? "Any angle");
});

function setSearch(change: Partial<Work["search"]>): void {
  edit("the change of settings", { ...work.value, search: { ...work.value.search, ...change } });
}
</script>

<template>
  <section class="stack" aria-label="Nest">
    <div class="pairs">
      <NumberField
        label="Spacing"
        length
        :most="1000"
        :blank="`Auto ${figure(work.settings.spacing, 1)}`"
        :value="work.spacing"
        @set="setSpacing"
        @clear="setSpacing(null)"
      />
      <NumberField
        label="Margin"
        length
        :most="1000"
        :blank="`Auto ${figure(work.settings.margins.left, 1)}`"
        :value="work.margin"
        @set="setMargin"
        @clear="setMargin(null)"
      />
      <SelectField
        label="Rotations"
        :value="rule"
        :choices="ruleChoices(rule)"
        :disabled="work.parts.length === 0"
        @set="changeParts(work.parts, () => ({ rotations: RULES[$event] }))"
      />
      <NumberField
        label="Time"
        suffix="s"
        :least="0.1"
        :most="86400"
        blank="Auto"
        :value="work.search.time"
        @set="setSearch({ time: $event })"
        @clear="setSearch({ time: null })"
      />
      <CheckField
        label="Put parts in the holes of others"
        :value="work.settings.parts_in_holes"
        @set="changeSettings({ parts_in_holes: $event })"
      />
      <button :disabled="work.sheets.length === 0" @click="pinAll(true)">Pin all</button>
      <button :disabled="work.sheets.length === 0" @click="pinAll(false)">Unpin all</button>
      <button class="span" :disabled="selection.length === 0" @click="nestSelection">Nest only the selection</button>
    </div>
    <AreaForm />
    <details>
      <summary>More settings</summary>
      <div class="pairs">
        <NumberField
          label="Curve tolerance"
          length
          :least="0.0001"
          :most="5"
          :value="work.tolerance"
          @set="setTolerance"
        />
        <SelectField
          label="Gather parts at"
          :value="work.settings.gravity ?? ''"
          :choices="SIDES"
          @set="changeSettings({ gravity: ($event || null) as Settings['gravity'] })"
        />
        <NumberField
          v-for="(margin, side) in work.settings.margins"
          :key="side"
          :label="`${SIDES[side]} margin`"
          length
          :most="1000"
          :value="margin"
          @set="changeSettings({ margins: { ...work.settings.margins, [side]: $event } })"
        />
        <NumberField
          label="Layout cost"
          suffix="sheets"
          :most="1000"
          blank="0.2"
          :value="work.search.layout_cost"
          @set="setSearch({ layout_cost: $event })"
          @clear="setSearch({ layout_cost: undefined })"
        />
        <SelectField
          label="Engine"
          :value="work.search.engine"
          :choices="ENGINES"
          @set="setSearch({ engine: $event })"
        />
        <NumberField label="Seed" whole :most="1e15" :value="work.search.seed" @set="setSearch({ seed: $event })" />
        <NumberField
          label="Population"
          whole
          :least="2"
          :most="1000"
          :disabled="work.search.engine !== 'genetic'"
          :value="work.search.population"
          @set="setSearch({ population: $event })"
        />
        <NumberField
          label="Mutation"
          whole
          suffix="%"
          :least="1"
          :most="100"
          :disabled="work.search.engine !== 'genetic'"
          :value="work.search.mutation"
          @set="setSearch({ mutation: $event })"
        />
      </div>
    </details>
  </section>
</template>
