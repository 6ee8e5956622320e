<script setup lang="ts">
import { useQuery, useStream } from '@tidewell/vue'
import { reportQuery, tideStream } from './api.ts'

const { data: report, error, isFetching, refetch } = useQuery(reportQuery)
const { data: readings, status } = useStream(tideStream)
</script>

<template>
  <div class="row">
    <p class="figure">Tide {{ readings.at(-1)?.metres.toFixed(2) ?? '–' }} m</p>
    <span class="badge" :data-status="status">{{ status }}</span>
  </div>
  <div class="chart">
    <i
      v-for="{ id, metres } in readings"
      :key="id"
      :title="`Reading ${id}`"
      :style="{ height: `${metres}em` }"
    />
  </div>
  <div class="row">
    <h3>Harbour report {{ report?.edition }}</h3>
    <button @click="refetch()">Refresh</button>
  </div>
  <ul class="list" :aria-busy="isFetching">
    <li v-for="{ name, boats } in report?.harbours" :key="name">
      {{ name }} <small>{{ boats }} boats</small>
    </li>
  </ul>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
