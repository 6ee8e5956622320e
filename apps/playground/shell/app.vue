<script setup lang="ts">
import { watchEffect } from 'vue'
import DevtoolsCard from './devtools-card.vue'
import PageView from './page-view.vue'
import { current } from './router.ts'
import SiteHeader from './site-header.vue'

watchEffect(() => {
  document.title = `${current.value?.label ?? 'Not found'} · Tidewell playground`
})
</script>

<template>
  <a class="skip" href="#main">Skip to the page</a>
  <div class="layout">
    <SiteHeader />
    <main id="main" tabindex="-1">
      <Suspense v-if="current">
        <PageView :key="current.folder" :folder="current.folder" />
      </Suspense>
      <h1 v-else>There is no such page</h1>
      <DevtoolsCard v-if="current" />
    </main>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  max-width: 110rem;
  margin: auto;
}
main {
  padding: 1rem;
  outline: none;
}
.skip {
  position: absolute;
  z-index: 1;
  padding: 0.75rem 1rem;
  background: var(--surface);
  color: var(--accent);
}
.skip:not(:focus) {
  clip-path: inset(50%);
}
@media (width >= 70rem) {
  .layout {
    grid-template-columns: 13rem minmax(0, 1fr);
  }
  main {
    padding: 1.5rem 1.5rem 2rem 0.5rem;
  }
}
</style>
