<script setup lang="ts">
import { useQuery } from '@tidewell/vue'
import { buoyQuery } from './api.ts'

const { data, error, isFetching, failureCount, refetch } = useQuery(buoyQuery)
</script>

<template>
  <p class="figure">Waves {{ data?.waveMetres ?? '–' }} m</p>
  <p>Wind {{ data?.windKnots ?? '–' }} knots</p>
  <p role="status" class="note">
    {{ isFetching ? `Attempt ${failureCount + 1}…` : error ? 'Gave up' : 'Up to date' }}
  </p>
  <button @click="refetch()">Call the buoy</button>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
