<script setup lang="ts">
import { useMutation, useQuery, type RequestError } from '@tidewell/vue'
import { ref, shallowRef } from 'vue'
import type { Item } from '../endpoints.ts'
import { kitQuery, newItem, reasonOf, saveItem } from './api.ts'

const name = ref('')
const { data: kit, error } = useQuery(kitQuery)
// The state follows the latest write only, and `onError` hears of every one.
const refusal = shallowRef<RequestError | null>(null)
const { mutate, isPending } = useMutation({ ...saveItem, onError: (why) => (refusal.value = why) })

function save(item: Item) {
  refusal.value = null
  mutate(item)
}

function add() {
  save(newItem(name.value))
  name.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="add">
    <input v-model="name" aria-label="New item" placeholder="Something to pack" required />
    <button>Add</button>
  </form>
  <ul class="list kit">
    <li v-for="item in kit" :key="item.id">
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
  <p role="status" class="note">{{ isPending ? 'Saving…' : '' }}</p>
  <p role="alert">{{ reasonOf(refusal ?? error) }}</p>
</template>
