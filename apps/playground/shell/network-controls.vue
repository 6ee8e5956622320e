<script setup lang="ts">
import { queryOptions, useMutation, useQuery } from '@tidewell/vue'
import type { Conditions } from '../server/conditions.ts'

const ms = (value: number) => `${value} ms`
const percent = (rate: number) => `${Math.round(rate * 100)}%`
const perSecond = (rate: number) => `${percent(rate)} / s`

const SLIDERS = [
  { name: 'latency', label: 'Latency', max: 3000, step: 50, show: ms },
  { name: 'failureRate', label: 'Failure rate', max: 1, step: 0.05, show: percent },
  { name: 'dropRate', label: 'Stream drops', max: 1, step: 0.05, show: perSecond },
  { name: 'chunkGap', label: 'Chunk gap', max: 500, step: 10, show: ms },
] as const

const SWITCHES = [
  { name: 'isOffline', label: 'Offline' },
  { name: 'areStreamsHeld', label: 'Hold streams' },
] as const

const conditionsQuery = queryOptions<Conditions>('/conditions')
const { data: conditions } = useQuery(conditionsQuery)
const { mutate: change, error: changeError } = useMutation({
  request: (body: Partial<Conditions>) => ({ url: '/conditions', method: 'PATCH', body }),
  optimistic: (body, patch) => patch(conditionsQuery, (old) => ({ ...old, ...body })),
  queue: 'conditions',
  // As a browser does when its network returns.
  onSuccess: (_, { isOffline }) => isOffline === false && dispatchEvent(new Event('online')),
})
const { mutate: drop, error: dropError } = useMutation({
  request: () => ({ url: '/drop', method: 'POST' }),
})

function onInput(name: keyof Conditions, event: Event) {
  change({ [name]: (event.target as HTMLInputElement).valueAsNumber })
}
</script>

<template>
  <section class="card" aria-label="Network">
    <div class="row">
      <h2>Network</h2>
      <button @click="drop()">Drop streams now</button>
    </div>
    <div v-if="conditions" class="switches">
      <label v-for="{ name, label } in SWITCHES" :key="name" class="row">
        <input
          type="checkbox"
          role="switch"
          :checked="conditions[name]"
          @change="change({ [name]: !conditions[name] })"
        />
        {{ label }}
      </label>
    </div>
    <div v-if="conditions" class="sliders">
      <template v-for="{ name, label, max, step, show } in SLIDERS" :key="name">
        <label :for="name">{{ label }}</label>
        <input
          :id="name"
          type="range"
          :max
          :step
          :value="conditions[name]"
          :aria-valuetext="show(conditions[name])"
          @input="onInput(name, $event)"
        />
        <span aria-hidden="true">{{ show(conditions[name]) }}</span>
      </template>
    </div>
    <p v-if="changeError || dropError" role="alert">{{ (changeError ?? dropError)?.message }}</p>
  </section>
</template>

<style scoped>
.row {
  flex-wrap: wrap;
}
.switches {
  display: flex;
  gap: 1rem;
  margin-top: 0.25rem;
  font-size: 0.875rem;
}
.switches input {
  flex: none;
  width: auto;
}
.sliders {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 4.2rem;
  gap: 0.25rem 0.75rem;
  align-items: center;
  margin-top: 0.5rem;
  font-size: 0.875rem;
}
input {
  height: 1.5rem;
}
span {
  color: var(--muted);
  text-align: right;
}
</style>
