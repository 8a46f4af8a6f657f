<script setup lang="ts">
// What an empty bed shows. Until there is a machine, it also asks for one.
import { runsConverters } from "#transport";
import { ACCEPTED_FILES } from "../../api/orderFiles";
import FileButton from "../../ui/FileButton.vue";
import { addExamples } from "../state/drawings";
import { openFiles } from "../state/files";
import { pendingEdits, work } from "../state/history";
import ProcessButtons from "./ProcessButtons.vue";
</script>

<template>
  <div class="card stack welcome">
    <template v-if="!work.cutter">
      <h2>What do you cut with?</h2>
      <ProcessButtons class="first" />
    </template>
    <h2>Drop your drawings here</h2>
    <p class="muted">
      DXF and SVG files are nested at once. A whole order is shown for review first: a ZIP file or a folder, with
      <template v-if="runsConverters">spreadsheets, STEP models, DWG and PDF.</template>
      <template v-else>spreadsheets. Save STEP, DWG and PDF files as DXF or SVG first.</template>
    </p>
    <div class="row wrap">
      <FileButton
        class="primary"
        :accept="`${ACCEPTED_FILES},.json`"
        multiple
        :disabled="pendingEdits > 0"
        @pick="openFiles"
      >
        Choose files
      </FileButton>
      <button :disabled="pendingEdits > 0" @click="addExamples">Try the example parts</button>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  position: absolute;
  top: 50%;
  left: 50%;
  translate: -50% -50%;
  align-items: center;
  width: min(490px, 94%);
  max-height: 96%;
  padding: 22px;
  overflow: auto;
  text-align: center;
  box-shadow: var(--shadow);
}
.first {
  margin-bottom: 14px;
}
.row {
  justify-content: center;
}
</style>
