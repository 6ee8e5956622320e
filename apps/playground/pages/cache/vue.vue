<script setup lang="ts">
import { useQuery } from '@tidewell/vue'
import { almanacQuery } from './api.ts'

const { data, error, isFetching, refetch } = useQuery(almanacQuery)
</script>

<template>
  <p class="figure">High water {{ data?.highWater ?? '–' }}</p>
  <p>Low water {{ data?.lowWater ?? '–' }}</p>
  <p role="status" class="note">{{ isFetching ? 'Checking…' : (error?.kind ?? 'Up to date') }}</p>
  <button @click="refetch()">Check again</button>
  <p role="alert">{{ error?.message }}</p>
</template>
