<script setup lang="ts">
import { useMutation, useQuery } from '@tidewell/vue'
import { restartSurvey, surveyQuery } from './api.ts'

const { data, error } = useQuery(surveyQuery)
const { mutate: restart, error: restartError } = useMutation(restartSurvey)
</script>

<template>
  <p class="figure">{{ data?.percent ?? 0 }}%</p>
  <progress aria-label="Survey" max="100" :value="data?.percent ?? 0" />
  <p role="status">{{ data?.stage ?? 'Calling the boat…' }}</p>
  <button @click="restart()">Start again</button>
  <p role="alert">{{ (restartError ?? error)?.message }}</p>
</template>
