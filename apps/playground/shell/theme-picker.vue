<script setup lang="ts">
import { ref, watchEffect } from 'vue'

const KEY = 'tidewell-theme'

const theme = ref(localStorage.getItem(KEY) ?? 'light dark')
watchEffect(() => {
  document.documentElement.style.colorScheme = theme.value
  localStorage.setItem(KEY, theme.value)
})
</script>

<template>
  <select v-model="theme" aria-label="Theme">
    <option value="light dark">System theme</option>
    <option value="light">Light</option>
    <option value="dark">Dark</option>
  </select>
</template>
