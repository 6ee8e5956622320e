<script setup lang="ts">
import { useMutation } from '@tidewell/vue'
import { ref } from 'vue'
import { DIRECTIONS, megabytes, NOT_STARTED, transfer } from './api.ts'

const progress = ref(NOT_STARTED)
const { mutate, status, isPending, error } = useMutation(transfer((now) => (progress.value = now)))
</script>

<template>
  <p class="figure">{{ megabytes(progress.loaded) }}</p>
  <progress aria-label="Progress" :value="progress.loaded" :max="progress.total ?? 1" />
  <div class="row">
    <button
      v-for="direction in DIRECTIONS"
      :key="direction"
      :aria-disabled="isPending"
      @click="isPending || mutate(direction)"
    >
      {{ direction }}
    </button>
  </div>
  <p role="status" class="note">{{ status }}</p>
  <p role="alert">{{ error?.message }}</p>
</template>
