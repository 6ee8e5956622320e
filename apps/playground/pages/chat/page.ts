import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'
import './style.css'

export default {
  title: 'Stream a chat answer',
  summary:
    'A POST answers with server-sent events, and a collector joins them into text. The answers are scripted: ask about tides, salt or waves.',
  hints: [
    'Stop an answer: the text stays and the connection closes.',
    'Drop the stream: a POST is never sent twice unasked.',
    'Widen the chunk gap to slow it down.',
  ],
  routes: ['chat'],
  react,
  vue,
  vanilla,
} satisfies Page
