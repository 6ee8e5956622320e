<script setup lang="ts">
import { useMutation, useQuery, useWrites } from '@tidewell/vue'
import { ref } from 'vue'
import type { Item } from '../endpoints.ts'
import { describeFailure, isSaving, kitQuery, newItem, saveItem } from './api.ts'

const name = ref('')
const { data: kit, error } = useQuery(kitQuery)
// The state follows the latest write only, and `onError` hears of every one.
const failures = ref<string[]>([])
const { mutate: save } = useMutation({
  ...saveItem,
  onError: (why, item) => failures.value.push(describeFailure(why, item)),
})
// The pending writes of all three panels.
const writes = useWrites<Item>({ key: ['kit'] })

function add() {
  save(newItem(name.value), { onError: (_, item) => (name.value ||= item.name) })
  name.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="add">
    <input v-model="name" aria-label="New item" placeholder="Something to pack" required />
    <button>Add</button>
  </form>
  <ul class="list kit">
    <li v-for="item in kit" :key="item.id" :aria-busy="isSaving(writes, item)">
      <label>
        <input
          type="checkbox"
          :checked="item.packed"
          @change="save({ ...item, packed: !item.packed })"
        />
        {{ item.name }}
      </label>
    </li>
  </ul>
  <p role="status" class="note">{{ writes.length ? 'Saving…' : '' }}</p>
  <p role="alert">{{ failures.join('\n') || error?.message }}</p>
  <button v-if="failures.length" @click="failures = []">Dismiss</button>
</template>
