<script setup lang="ts">
import { useInfiniteQuery, useMutation } from '@tidewell/vue'
import { computed } from 'vue'
import { feedQuery, likeSighting } from './api.ts'
import { isNearEnd } from './scroll.ts'

const { data, error, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery(feedQuery)
const { mutate: like, error: likeError } = useMutation(likeSighting)
const failure = computed(() => error.value ?? likeError.value)
const sightings = computed(() => data.value?.pages.flatMap((page) => page.sightings) ?? [])

function onScroll(event: Event) {
  if (isNearEnd(event.currentTarget as Element)) void fetchNextPage()
}
</script>

<template>
  <ul class="list feed" aria-label="Sightings" tabindex="0" @scroll="onScroll">
    <li v-for="{ id, name, place, liked } in sightings" :key="id">
      <label>
        <input
          type="checkbox"
          :aria-label="`Like no. ${id}`"
          :checked="liked"
          @change="like({ id, liked: !liked })"
        />
        {{ name }}
      </label>
      <small>{{ place }}, no. {{ id }}</small>
    </li>
  </ul>
  <div class="row">
    <p role="status" class="note">
      {{ isFetching ? 'Loading…' : `${sightings.length} sightings` }}
    </p>
    <button :disabled="!hasNextPage" @click="fetchNextPage()">Load more</button>
  </div>
  <p v-if="failure" role="alert">{{ failure.message }}</p>
</template>
