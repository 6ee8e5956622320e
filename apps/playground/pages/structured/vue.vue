<script setup lang="ts">
import { useStream } from '@tidewell/vue'
import { guideStream, guideTo, habitats } from './api.ts'

const { data: guide, error, isActive, start } = useStream(guideStream)
</script>

<template>
  <div class="choices">
    <button v-for="habitat in habitats" :key="habitat" @click="start(guideTo(habitat))">
      {{ habitat }}
    </button>
  </div>
  <article class="guide" :aria-busy="isActive">
    <h3>{{ guide?.title }}</h3>
    <p>{{ guide?.summary }}</p>
    <ul class="list">
      <li v-for="({ name, hint }, index) in guide?.finds" :key="index">
        {{ name }} <small>{{ hint }}</small>
      </li>
    </ul>
  </article>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
