<script setup lang="ts">
import { useMutation, useStream } from '@tidewell/vue'
import { onUnmounted, ref } from 'vue'
import type { LogLine } from '../server/log.ts'

// A browser has six connections to a host for all its tabs, so a hidden tab gives this one back.
const isVisible = ref(!document.hidden)
const follow = () => (isVisible.value = !document.hidden)
document.addEventListener('visibilitychange', follow)
onUnmounted(() => document.removeEventListener('visibilitychange', follow))

const { data: lines, status } = useStream<LogLine[]>(() => ({
  url: '/log',
  enabled: isVisible.value,
}))
const { mutate: clear } = useMutation({ request: () => ({ url: '/log', method: 'DELETE' }) })

const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' })

const resultOf = (line: LogLine) => (line.outcome === 'answered' ? line.status : line.outcome)
const hasFailed = (line: LogLine) => line.outcome === 'dropped' || (line.status ?? 0) >= 400
const showDuration = (ms: number) => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`)
</script>

<template>
  <section class="card" aria-label="Server log">
    <div class="row">
      <h2>What reached the server</h2>
      <button @click="clear()">Clear</button>
    </div>
    <p v-if="status === 'reconnecting'" role="alert">The server is not answering.</p>
    <ol v-if="lines?.length" tabindex="0" aria-label="Requests, newest first">
      <li v-for="line in lines" :key="line.id">
        <time>{{ clock.format(line.arrivedAt) }}</time>
        <span>
          <code>{{ line.method }} {{ line.path }}</code>
          <mark v-if="line.lastEventId">Last-Event-ID: {{ line.lastEventId }}</mark>
        </span>
        <b class="badge" :data-status="hasFailed(line) ? 'error' : line.outcome">
          {{ resultOf(line) }}
        </b>
        <small>{{ line.duration === undefined ? '' : showDuration(line.duration) }}</small>
      </li>
    </ol>
    <p v-else class="note">No requests yet.</p>
  </section>
</template>

<style scoped>
ol {
  container-type: inline-size;
  max-height: 13rem;
  margin-top: 0.5rem;
  padding: 0;
  overflow-y: auto;
  font: 0.75rem/1.5 var(--mono);
}
li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto 3rem;
  gap: 0.5rem;
  align-items: baseline;
  padding: 0.3rem 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
time,
small {
  color: var(--muted);
  font: inherit;
  text-align: right;
  white-space: nowrap;
}
code {
  font: inherit;
}
mark {
  display: block;
  background: none;
  color: var(--accent);
}
@container (width < 24rem) {
  li {
    grid-template-columns: minmax(0, 1fr) auto 3rem;
  }
  time {
    display: none;
  }
}
</style>
