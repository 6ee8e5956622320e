<script setup lang="ts">
import { useQuery } from '@tidewell/vue'
import { getHarbours } from '../../pages/endpoints.ts'

// A server waits for this by itself.
const { data, error, isFetching, refetch } = useQuery(getHarbours())
</script>

<template>
  <div class="row">
    <h2>Harbour report {{ data?.edition }}</h2>
    <button @click="refetch()">Refresh</button>
  </div>
  <ul class="list" :aria-busy="isFetching">
    <li v-for="{ name, boats } in data?.harbours" :key="name">
      {{ name }} <small>{{ boats }} boats</small>
    </li>
  </ul>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
