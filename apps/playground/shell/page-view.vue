<script setup lang="ts">
import { mountReact, mountVanilla, mountVue } from '../pages/setup.tsx'
import { loadPage } from './load-page.ts'
import NetworkControls from './network-controls.vue'
import PanelCard from './panel-card.vue'
import ServerLog from './server-log.vue'
import SourceView from './source-view.vue'
import { loadSources } from './sources.ts'

const { folder } = defineProps<{ folder: string }>()
const page = await loadPage(folder)
const sources = await loadSources(folder, page.routes)
</script>

<template>
  <div class="page">
    <div class="intro">
      <div>
        <h1>{{ page.title }}</h1>
        <p>{{ page.summary }}</p>
      </div>
      <ul aria-label="Things to try">
        <li v-for="hint in page.hints" :key="hint">{{ hint }}</li>
      </ul>
    </div>
    <div class="panels">
      <PanelCard name="React" :mount="(element) => mountReact(element, page)" />
      <PanelCard name="Vue" :mount="(element) => mountVue(element, page)" />
      <PanelCard name="Vanilla" :mount="(element) => mountVanilla(element, page)" />
    </div>
    <div class="behind">
      <div class="server">
        <NetworkControls />
        <ServerLog />
      </div>
      <SourceView :sources />
    </div>
  </div>
</template>

<style scoped>
.page,
.intro,
.panels,
.behind,
.server {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 1rem;
}
.intro {
  align-items: end;
}
.intro p {
  margin-top: 0.35rem;
  color: var(--muted);
}
.intro ul {
  padding: 0.65rem 1rem 0.65rem 1.9rem;
  border-radius: 0.75rem;
  background: var(--tint);
  font-size: 0.875rem;
}
.intro li::marker {
  color: var(--accent);
}
.server {
  grid-template-rows: auto 1fr;
}
@media (width >= 48rem) {
  .panels {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
}
@media (width >= 60rem) {
  .intro {
    grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
  }
  .behind {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
}
</style>
