<script setup lang="ts">
import { useStream } from '@tidewell/vue'
import { ref } from 'vue'
import { chatStream, question } from './api.ts'

const prompt = ref('Why is the sea salty?')
const { data, error, status, isActive, start, stop } = useStream(chatStream)
</script>

<template>
  <form class="row" @submit.prevent="start(question(prompt))">
    <input v-model="prompt" aria-label="Question" required />
    <button>Ask</button>
  </form>
  <output class="answer" :aria-busy="isActive">{{ data }}</output>
  <p v-if="error" role="alert">{{ error.message }}</p>
  <div class="row">
    <span class="badge" :data-status="status">{{ status }}</span>
    <button :disabled="!isActive" @click="stop">Stop</button>
  </div>
</template>
