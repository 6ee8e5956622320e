import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'

export default {
  title: 'Write now, send later',
  summary:
    'A durable write is stored before it is sent, and goes out by itself when the network returns. The logbook is persisted, so it can be read meanwhile.',
  hints: [
    'Switch on Offline, and add some notes.',
    'Reload the page: the logbook and the queue are still there.',
    'Switch it off, and the notes go out in order.',
  ],
  routes: ['logbook'],
  react,
  vue,
  vanilla,
} satisfies Page
