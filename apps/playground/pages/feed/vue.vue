<script setup lang="ts">
import { useInfiniteQuery } from '@tidewell/vue'
import { computed } from 'vue'
import { feedQuery } from './api.ts'
import { isNearEnd } from './scroll.ts'

const { data, error, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery(feedQuery)
const sightings = computed(() => data.value?.pages.flatMap((page) => page.sightings) ?? [])

function onScroll(event: Event) {
  if (isNearEnd(event.currentTarget as Element)) void fetchNextPage()
}
</script>

<template>
  <ul class="list feed" aria-label="Sightings" tabindex="0" @scroll="onScroll">
    <li v-for="{ id, name, place } in sightings" :key="id">
      {{ name }} <small>{{ place }}, no. {{ id }}</small>
    </li>
  </ul>
  <div class="row">
    <p role="status" class="note">
      {{ isFetching ? 'Loading…' : `${sightings.length} sightings` }}
    </p>
    <button :disabled="!hasNextPage" @click="fetchNextPage()">Load more</button>
  </div>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
