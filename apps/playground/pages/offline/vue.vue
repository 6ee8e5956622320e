<script setup lang="ts">
import { useMutation, useQuery } from '@tidewell/vue'
import { onScopeDispose, ref, shallowRef } from 'vue'
import { logbookQuery, unsent, writeNote } from './api.ts'

const draft = ref('')
const { data: notes } = useQuery(logbookQuery)
const { mutate: write, error } = useMutation(writeNote)
const writes = shallowRef(unsent.get())
onScopeDispose(unsent.listen((now) => (writes.value = now)))

function add() {
  write(draft.value)
  draft.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="add">
    <input v-model="draft" aria-label="New note" placeholder="Wind backing west" required />
    <button>Add</button>
  </form>
  <ul class="list" aria-label="Logbook">
    <li v-for="{ id, text } in notes" :key="id">{{ text }}</li>
  </ul>
  <ul class="list" aria-label="Queue">
    <li v-for="{ id, input, status, reason } in writes" :key="id">
      {{ input }} <span class="badge" :data-status="status">{{ status }}</span>
      <small v-if="reason">{{ reason }}</small>
    </li>
  </ul>
  <p role="alert">{{ error?.message }}</p>
</template>
