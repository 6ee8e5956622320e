<script setup lang="ts">
import { useQuery } from '@tidewell/vue'
import { ref } from 'vue'
import { searchQuery } from './api.ts'

const term = ref('')
const { data, error, isFetching } = useQuery(() => searchQuery(term.value))
</script>

<template>
  <input
    v-model="term"
    type="search"
    aria-label="Search sea life"
    placeholder="Seal, crab, whale…"
  />
  <ul class="list" :aria-busy="isFetching">
    <li v-for="{ name, latin } in data" :key="name">{{ name }} <small>{{ latin }}</small></li>
  </ul>
  <p v-if="data?.length === 0" class="note">Nothing found.</p>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
