<script setup lang="ts">
import { useMutation, useQuery } from '@tidewell/vue'
import { ref } from 'vue'
import { describeFailure, kitQuery, newItem, saveItem } from './api.ts'

const name = ref('')
const { data: kit, error } = useQuery(kitQuery)
// The state follows the latest write only, and `onError` hears of every one.
const failures = ref<string[]>([])
const { mutate: save, isPending } = useMutation({
  ...saveItem,
  onError: (why, item) => failures.value.push(describeFailure(why, item)),
})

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
  <p role="alert">{{ failures.join('\n') || error?.message }}</p>
  <button v-if="failures.length" @click="failures = []">Dismiss</button>
</template>
