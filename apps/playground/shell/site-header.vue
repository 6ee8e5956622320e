<script setup lang="ts">
import { pages } from '../pages/index.ts'
import { current, navigate, pathOf } from './router.ts'
import ThemePicker from './theme-picker.vue'
</script>

<template>
  <header>
    <p class="brand"><img src="/icon.svg" alt="" width="30" height="30" /> Tidewell</p>
    <nav aria-label="Pages">
      <a
        v-for="link in pages"
        :key="link.folder"
        :href="pathOf(link)"
        :aria-current="link === current ? 'page' : undefined"
        @click="navigate($event, link)"
      >
        {{ link.label }}
      </a>
      <a href="/ssr/react">SSR: React</a>
      <a href="/ssr/vue">SSR: Vue</a>
    </nav>
    <ThemePicker />
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex-wrap: wrap;
  gap: 0.75rem;
  justify-content: space-between;
  padding: 1rem 1rem 0;
}
.brand {
  display: flex;
  gap: 0.6rem;
  align-items: center;
  font: 700 1.35rem var(--serif);
}
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 0.15rem;
  order: 1;
  width: 100%;
  font-size: 0.8125rem;
}
a {
  padding: 0.45rem 0.5rem;
  border-radius: 0.5rem;
  color: var(--muted);
  text-decoration: none;
}
a:hover,
a[aria-current] {
  background: var(--tint);
  color: var(--accent);
}
a[aria-current] {
  font-weight: 600;
}
@media (width >= 70rem) {
  header {
    position: sticky;
    top: 0;
    flex-flow: column;
    gap: 1.25rem;
    height: 100dvh;
    padding: 1.75rem 1rem;
    overflow-y: auto;
  }
  nav {
    flex: 1;
    flex-flow: column;
    order: 0;
    font-size: inherit;
  }
  a {
    padding-inline: 0.7rem;
  }
}
</style>
