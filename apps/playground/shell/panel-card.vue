<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'

const { name, mount } = defineProps<{ name: string; mount: (element: HTMLElement) => () => void }>()
const element = useTemplateRef('element')

let unmount: (() => void) | undefined
onMounted(() => (unmount = mount(element.value!)))
onBeforeUnmount(() => unmount?.())
</script>

<template>
  <section class="card" :aria-label="name" :style="{ '--accent': `var(--${name.toLowerCase()})` }">
    <h2>{{ name }}</h2>
    <div ref="element" class="panel" />
  </section>
</template>

<style scoped>
section {
  border-top: 3px solid var(--accent);
}
h2 {
  margin-bottom: 0.6rem;
  color: var(--accent);
}
</style>
