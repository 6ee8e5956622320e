<script setup lang="ts">
import { mountDevtools } from '@tidewell/devtools'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { queue } from '../pages/offline/api.ts'
import { client } from '../pages/setup.tsx'

const container = useTemplateRef('container')

let unmount: (() => void) | undefined
onMounted(() => (unmount = mountDevtools(client, { container: container.value!, outbox: queue })))
onBeforeUnmount(() => unmount?.())
</script>

<template>
  <section ref="container" aria-label="Devtools" />
</template>

<style scoped>
section {
  height: 20rem;
  margin-top: 1rem;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 0.75rem;
}
</style>
