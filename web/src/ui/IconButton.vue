<script setup lang="ts">
import type { Icon } from "./icons";
import LineIcon from "./LineIcon.vue";

defineProps<{ icon: Icon; label: string }>();
</script>

<template>
  <button type="button" class="quiet icon" :aria-label="label" :title="label"><LineIcon :icon /></button>
</template>
