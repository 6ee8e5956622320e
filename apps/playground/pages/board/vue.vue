<script setup lang="ts">
import { useClient, useMutation, useQuery, useStream } from '@tidewell/vue'
import { computed, onScopeDispose, ref } from 'vue'
import type { Notice } from '../endpoints.ts'
import { addNotice, boardQuery, describeErrors, noticeQuery, toggleLike } from './api.ts'
import { chosenTransport, describeFeed, feeds, transports } from './api.ts'

const client = useClient()
const transport = ref(chosenTransport.get())
onScopeDispose(chosenTransport.listen((now) => (transport.value = now)))
const openId = ref(3)
const draft = ref('')
const { data: notices, error, isLive } = useQuery(() => boardQuery(transport.value))
const { data: detail, error: detailError } = useQuery(() =>
  noticeQuery(client, openId.value, transport.value),
)
const { status } = useStream(() => feeds[transport.value])
const { mutate: like, error: likeError } = useMutation(toggleLike)
const { mutate: add, error: addError } = useMutation(addNotice)
const failure = computed(() =>
  describeErrors([likeError.value, addError.value, error.value, detailError.value]),
)
const state = computed(() => describeFeed(status.value, isLive.value))

const likeButton = (notice: Notice) => ({
  class: 'like',
  'aria-label': `Like ${notice.title} (${notice.likes})`,
  'aria-pressed': notice.liked,
  onClick: () => like(notice),
})

function post() {
  add(draft.value, { onError: (_, title) => (draft.value ||= title) })
  draft.value = ''
}
</script>

<template>
  <div class="row">
    <select v-model="transport" aria-label="Connection" @change="chosenTransport.set(transport)">
      <option v-for="name in transports" :key="name">{{ name }}</option>
    </select>
    <span role="status" class="badge" :data-status="state">{{ state }}</span>
  </div>
  <ul class="list board" aria-label="Notices">
    <li v-for="notice in notices" :key="notice.id">
      <button :aria-current="notice.id === openId" @click="openId = notice.id">
        {{ notice.title }}
      </button>
      <button v-bind="likeButton(notice)">{{ notice.likes }}</button>
    </li>
  </ul>
  <article v-if="detail" class="notice" aria-label="Open notice">
    <h3>{{ detail.title }}</h3>
    <button v-bind="likeButton(detail)">{{ detail.likes }}</button>
    <p>{{ detail.text }}</p>
  </article>
  <form class="row" @submit.prevent="post">
    <input v-model="draft" aria-label="New notice" placeholder="Crew wanted" required />
    <button>Post</button>
  </form>
  <p v-if="failure" role="alert">{{ failure }}</p>
</template>
