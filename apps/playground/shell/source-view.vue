<script setup lang="ts">
import { parse } from 'sugar-high/core'
import * as typescript from 'sugar-high/lang/typescript'
import * as vue from 'sugar-high/lang/vue'
import { computed, ref } from 'vue'
import type { Source } from './sources.ts'

const { sources } = defineProps<{ sources: Source[] }>()

const chosen = ref(0)
const source = computed(() => sources[chosen.value]!)
const lines = computed(() => {
  const { path, text } = source.value
  return parse(text.trimEnd(), path.endsWith('.vue') ? vue : typescript).lines
})
</script>

<template>
  <section class="card" aria-label="Source">
    <div class="files" role="radiogroup" aria-label="File">
      <label v-for="({ name, path }, index) in sources" :key="path" :title="path">
        <input v-model="chosen" type="radio" name="file" :value="index" />
        {{ name }}
      </label>
    </div>
    <pre :key="source.path" tabindex="0"><code><span
      v-for="line in lines"
      :key="line.index"
    ><span
      v-for="(token, index) in line.tokens"
      :key="index"
      :data-token="token.type"
    >{{ token.value }}</span>{{ '\n' }}</span></code></pre>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  max-height: 32rem;
  padding: 0;
}
.files {
  display: flex;
  flex-wrap: wrap;
  padding: 0.25rem 0.5rem 0;
  border-bottom: 1px solid var(--line);
  font-size: 0.8125rem;
}
label {
  position: relative;
  padding: 0.6rem 0.55rem;
  color: var(--muted);
}
label:has(:checked) {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}
label:has(:focus-visible) {
  outline: var(--focus);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
pre {
  flex: 1;
  padding: 1rem;
  overflow: auto;
  outline-offset: -2px;
}
code {
  display: block;
  font: 0.75rem/1.6 var(--mono);
}
[data-token='keyword'] {
  color: light-dark(#b0307a, #f49ac8);
}
[data-token='string'] {
  color: var(--good);
}
[data-token='class'] {
  color: var(--warning);
}
[data-token='entity'],
[data-token='property'] {
  color: var(--react);
}
[data-token='sign'],
[data-token='comment'] {
  color: var(--muted);
}
/* As tall as the controls and the log beside it, so that the devtools below stay near. */
@media (width >= 60rem) {
  section {
    contain: size;
    min-height: 22rem;
    max-height: none;
  }
}
</style>
