<script setup lang="ts">
// The editor without a server, and so without the shop's pages.
import AppFrame from "../AppFrame.vue";
import EditorPage from "../editor/EditorPage.vue";
import { cores } from "../engine/transport";
import { install, offer } from "./installing";
import { applyUpdate, update } from "./offline";
</script>

<template>
  <AppFrame>
    <template #start>
      <p class="muted privacy">Your files stay on this computer.</p>
      <p v-if="!cores" class="muted">Here it nests on one core.</p>
    </template>
    <template #end>
      <button v-if="update" class="primary" @click="applyUpdate">Load the new version</button>
      <button v-if="offer" class="quiet" @click="install">Install</button>
      <a class="muted" href="NOTICES.txt" target="_blank">Licences</a>
    </template>
    <EditorPage />
  </AppFrame>
</template>

<style scoped>
@media (max-width: 700px) {
  .privacy {
    display: none;
  }
}
</style>
